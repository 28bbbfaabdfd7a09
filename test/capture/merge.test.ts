import { expect, test } from "vitest";
import { read, World } from "../support/world.ts";

const enter = (world, area) => world.run("switch", { area, create: area !== "none" });
const brief = (world) => world.conversation().brief();
const accept = async (world, id, more) =>
  (await world.run("review", { verdicts: [{ id, action: "accept", ...more }] })).results[0];

test.each([
  ["No deploys on Fridays", { why: "Acme lost 40k" }],
  ["No deploys on Fridays because Acme lost 40k", {}],
])("one area's reason stays out of a common twin: %s", async (text, more) => {
  const world = new World();
  const common = await world.remember("No deploys on Fridays");
  await enter(world, "acme");
  expect(await world.remember("No deploys on Fridays", { expires: "2026-03-03" })).toMatchObject({ id: common.id });
  expect((await world.remember(text, more)).status).toBe("new");
  expect(brief(world)).toContain("Acme lost");
  expect(read(common.path)).not.toMatch(/Acme|expires/);
});

test("a promoted note keeps a new reason out of the brief, and a new alternative beside it", async () => {
  const world = new World();
  const { id, path } = await world.run("decide", { text: "Queues use Postgres" });
  expect(await world.remember("Queues use Postgres", { why: "one backup" })).toMatchObject({ id, status: "merged" });
  expect([read(path).includes("one backup"), brief(world).includes("one backup")]).toEqual([true, false]);
  await world.remember("Queues use Postgres", { type: "decision", rejected: ["Kafka: too heavy"] });
  expect(brief(world)).toContain("Kafka");
  await world.run("tidy", { twins: true });
  expect([read(path).includes("- Kafka: too heavy"), await world.ids("queues")]).toEqual([true, [id]]);
});

test("a decision's twin adds the alternative that its words name", async () => {
  const world = new World();
  const { path } = await world.remember("Queues use Postgres", { type: "decision" });
  await world.remember("Queues use Postgres, not Redis", { type: "decision" });
  expect(read(path)).toContain("## Rejected alternatives\n\n- Redis");
});

test("a memory is replaced by what the team shelf already says", async () => {
  const world = new World();
  await world.run("init");
  await world.run("rule add", { text: "Deploy to Fly", shelf: "team" });
  const { id } = await world.remember("Deploy to Heroku");
  expect((await world.remember("Deploy to Fly", { replaces: id })).status).toBe("known");
  expect(brief(world)).not.toContain("Heroku");
});

test("an accepted inbox twin brings its reasons and sections, and is not narrowed to an area", async () => {
  const world = new World();
  await enter(world, "acme");
  const { id, path } = await world.remember("Round tax per line");
  const body =
    "Round tax per line\n\n**Why:** the auditor\ninsists\n\n**How to apply:** round first\n\n## Proof\n\nLetter 12\n";
  world.note("inbox/common.md", body);
  world.note("inbox/own.md", `---\narea: acme\n---\n${body}`);
  expect(await accept(world, "own")).toEqual({ id, outcome: "merged" });
  expect(read(path)).toMatch(
    /\*\*Why:\*\* the auditor insists\n\n\*\*How to apply:\*\* round first\n\n## Proof\n\nLetter 12/,
  );
  expect((await accept(world, "common")).outcome).toBe("promoted");
  await enter(world, "globex");
  expect(brief(world)).toContain("Round tax");
});

test("other wordings match until the statement is corrected by hand", async () => {
  const world = new World();
  const { id, path } = await world.remember("Deploy the app to Heroku");
  await world.remember("Releases ship through the dyno pipeline", { same: id });
  await world.remember("Always deploy the application to Heroku");
  expect((await world.remember("Releases ship through the dyno pipeline")).id).toBe(id);
  world.note(`memories/${id}.md`, read(path).replace("the app to Heroku", "the app to Fly"));
  expect((await world.remember("Deploy the app to Heroku")).status).toBe("new");
});

test("the first wording still matches a note that was reworded when it was promoted", async () => {
  const world = new World();
  const { id } = await world.remember("Stop mocking the database");
  await world.run("promote", { ids: [id], as: "rule", text: "Tests run against a real Postgres" });
  expect((await world.remember("Stop mocking the database")).id).toBe(id);
});

test("the same words with no expiry make a memory last, whether said or merged", async () => {
  const world = new World();
  await world.remember("Ask before deploying", { expires: "2026-03-06" });
  await world.remember("Always ask before deploying");
  world.note("memories/a.md", "---\nseen: 2026-01-01\nexpires: 2026-03-06\n---\nUse pnpm\n");
  world.note("memories/b.md", "---\nseen: 2026-02-01\n---\nUse pnpm\n");
  expect((await world.run("tidy", { twins: true })).merged).toBe(1);
  expect(brief(world.on("2026-03-07"))).toMatch(/deploying.*pnpm/s);
});

test("a deny is never merged away, and two that deny add up", async () => {
  const world = new World();
  const text = "Never force-push";
  const plain = await world.run("rule add", { text });
  const long = await world.on("2026-03-03").run("rule add", { text, commands: ["git push --force"], deny: true });
  await world.on("2026-03-04").run("rule add", { text, commands: ["git push -f"], deny: true });
  await world.run("tidy", { twins: true });
  const named = await world.run("tidy", { merge: [{ keep: plain.id, drop: [long.id] }] });
  const denies = ["git push --force", "git push -f"];
  expect(named).toMatchObject({ merged: 0, standing: [{ id: long.id, limit: "deny", denies }] });
  expect((await world.run("rules")).rules).toHaveLength(2);
});

test("a deadline that is mentioned again still expires", async () => {
  const world = new World();
  await world.remember("Merges are frozen for the release", { type: "project", expires: "2026-03-06" });
  const again = await world.on("2026-03-04").remember("Merges are frozen for the release", { type: "project" });
  expect(again.status).toBe("merged");
  expect(brief(world.on("2026-03-07"))).not.toContain("frozen");
});
