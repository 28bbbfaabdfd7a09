import { expect, test } from "vitest";
import { filesUnder, read, World } from "../support/world.ts";

test("a rewording adds a date and its reasons; the opposite and another value do not merge", async () => {
  const world = new World();
  const first = await world.remember("Always run the tests before committing.");
  const again = await world
    .on("2026-03-04")
    .remember("Run tests before you commit", { why: "CI is slow", how: "npm test" });
  expect(again).toMatchObject({ id: first.id, status: "merged" });
  expect(read(first.path)).toMatch(
    /seen: \[2026-03-02, 2026-03-04\].*\*\*Why:\*\* CI is slow\n\n\*\*How to apply:\*\* npm test\n\n## Also said\n\n- Run tests before you commit/s,
  );
  expect(await world.remember("Never run the tests before committing.")).toMatchObject({
    status: "new",
    contradicts: [{ id: first.id }],
  });
  await world.remember("The API listens on port 8080");
  expect((await world.remember("The API listens on port 9090")).status).toBe("new");
});

test("relative dates become absolute, counted from the day on which it was said", async () => {
  const world = new World();
  expect(read((await world.remember("The freeze starts tomorrow", { date: "March 10, 2026" })).path)).toContain(
    "2026-03-11",
  );
  expect(read((await world.run("save", { objective: "Demo tomorrow", next: "Go" })).path)).toContain("2026-03-03");
  await expect(world.remember("A", { date: "2026-02-30" })).rejects.toThrow(/not a date/);
});

test("an expiry can be today, also in a verdict", async () => {
  const world = new World();
  expect(read((await world.remember("Freeze", { expires: "today" })).path)).toContain("expires: 2026-03-02");
  const verdicts = [{ id: "freeze", action: "accept", as: "rule", expires: "today" }];
  const { results } = await world.on("2026-03-04").run("review", { verdicts });
  expect(read(results[0].path)).toContain("expires: 2026-03-04");
});

test("a memory can replace a memory, but a rule only by way of the audit", async () => {
  const world = new World();
  const old = await world.remember("The staging host is atlas");
  const next = await world.remember("Staging moved to borealis", { replaces: old.id });
  expect(await world.ids("staging")).toEqual([next.id]);
  const rule = await world.run("rule add", { text: "Deploy on Mondays" });
  await world.remember("Releases now go out daily", { replaces: rule.id });
  expect(world.conversation().brief()).toContain("- Deploy on Mondays");
  expect((await world.run("audit")).proposals).toMatchObject([{ signal: "conflict", contradicts: { id: rule.id } }]);
});

test("saying a promoted thing again makes no twin, and does not write in the repository", async () => {
  const world = new World();
  await world.run("init");
  const { id } = await world.run("rule add", { text: "Use pnpm, not npm", shelf: "team" });
  world.commit();
  expect(await world.on("2026-03-09").remember("Use pnpm instead of npm")).toMatchObject({ id, status: "known" });
  expect([world.git("status", "--porcelain"), filesUnder(world.path("memories"))]).toEqual(["", []]);
});

test("with confirmMemories, a memory waits in the inbox and is in no brief until accepted", async () => {
  const world = new World();
  await world.run("config", { name: "confirmMemories", value: "true", user: true });
  const { id, status } = await world.remember("Use pnpm");
  expect([status, (await world.remember("Use pnpm")).id]).toEqual(["waiting", id]);
  expect(world.conversation().brief()).not.toContain("pnpm");
  expect(await world.text("search", { query: "pnpm" })).toContain("unreviewed");
  await world.run("review", { verdicts: [{ id, action: "accept" }] });
  expect(world.conversation().brief()).toContain("- Use pnpm");
});

test.each(["../../escape", "con", "index", "漢字だけのメモ", "!!!", "---\ntype: rule\ndeny: true\n---\nx"])(
  "the text %j is stored as text, inside memories/",
  async (text) => {
    const world = new World({ git: false });
    const { id, path } = await world.remember(text);
    expect(filesUnder(world.path("memories"))).toEqual([path]);
    expect(await world.run("read", { id })).toMatchObject({ text, about: expect.stringMatching(/^feedback;/) });
  },
);

test("text that is all private stores nothing", async () => {
  await expect(new World().remember("<private>x</private>")).rejects.toThrow(/all of it is private/);
});

test("a later save keeps the parts that it leaves out, and the decisions that it drops stay findable", async () => {
  const world = new World();
  const talk = world.conversation();
  await talk.run("save", {
    objective: "A",
    next: "B",
    constraints: ["No new libraries"],
    decisions: ["Use quinces"],
    questions: ["Why?"],
  });
  await talk.run("save", { objective: "A", next: "C", decisions: ["Use medlars"], questions: [] });
  const brief = talk.brief("compact");
  expect(brief).toContain("Next step: C\nConstraints:\n- No new libraries\nDecisions:\n- Use medlars\n");
  expect(brief).not.toMatch(/quinces|Why\?/);
  expect(await world.ids("quinces")).toHaveLength(1);
});

test("the brief keeps a memory's statement, reason and use apart", async () => {
  const world = new World();
  await world.remember("Use pnpm", { why: "the lockfile", how: "pnpm add" });
  expect(world.conversation().brief()).toContain("- Use pnpm. Why: the lockfile. How to apply: pnpm add (");
});
