import { existsSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { validatePfm } from "../../src/pfm/index.ts";
import { filesUnder, read } from "../support/world.ts";
import { git, historyOf, settle, shelvesOf, textOf, twoMachines } from "./support.ts";

const FACT = "The landlord lives on Quince Street";
const ID = "the-landlord-lives-on-quince-street";
const knowingIt = () => twoMachines((world) => world.remember(FACT));

test.each([true, false])(
  "what was forgotten stays so though seen again and promoted (sent first: %s)",
  async (isFirst) => {
    const { a, b } = await knowingIt();
    await a.run("forget", { things: [ID] });
    await b.on("2026-03-04").remember(FACT);
    await b.run("promote", { ids: [ID], as: "article", shelf: "user" });
    await (isFirst ? settle(a, b) : settle(b, a).then(() => a.run("sync")));
    for (const world of [a, b]) expect(JSON.stringify(shelvesOf(world))).not.toMatch(/quince/i);
  },
);

test("the other machine can undo it, with its own edit, and then it travels again", async () => {
  const { a, b } = await knowingIt();
  await a.run("forget", { things: [ID] });
  await b.remember(FACT, { why: "the rent is paid by hand" });
  expect((await settle(a, b)).forgotten).toBe(1);
  await b.run("undo");
  await settle(b, a);
  expect(textOf(a)).toContain("the rent is paid by hand");
});

test("an undo after the sync brings it back on both", async () => {
  const { a, b } = await knowingIt();
  await a.run("forget", { things: [ID] });
  await settle(a, b);
  await a.run("undo");
  await settle(a, b);
  expect(await b.ids("landlord")).toEqual([ID]);
});

test.each([true, false])("said again after it was forgotten, it is kept (synced between: %s)", async (isSynced) => {
  const { a, b } = await knowingIt();
  await a.run("forget", { things: [ID] });
  if (isSynced) await settle(a, b);
  await a.remember(FACT);
  await settle(a, b);
  expect([await a.ids("landlord"), await b.ids("landlord")]).toEqual([[ID], [ID]]);
});

test.each([
  ["2026-03-01", []],
  ["2026-03-09", [ID]],
])("a copy that was never synced, from %s, leaves %j", async (day, left) => {
  const { a, b } = await twoMachines();
  await a.remember(FACT);
  await a.run("forget", { things: [ID] });
  await b.on(day).remember(FACT);
  await settle(a, b);
  expect(await a.ids("landlord")).toEqual(left);
});

test("a purge reaches the other machine's archives and journal, and says what the remote's history keeps", async () => {
  const { a, b, remote } = await knowingIt();
  const talk = b.conversation();
  talk.say(`${FACT}. Now fix the footer.`);
  talk.end();
  await b.on("2026-03-03").remember(FACT);
  const text = await a.text("forget", { things: [ID], purge: true });
  expect(text).toContain(`it stays in the git history of ${remote}`);
  expect(existsSync(join(a.store.home, "cache", "sync.git"))).toBe(false);
  await settle(a, b);
  expect(b.holding("quince").filter((path) => !path.includes("sync.git"))).toEqual([]);
  expect(await b.ids("footer")).toHaveLength(1);
  expect(historyOf(remote)).toContain(FACT);

  // The way out that the text gives.
  rmSync(remote, { recursive: true });
  git(a.home, ["init", "-q", "--bare", remote]);
  await settle(a, b);
  expect(historyOf(remote)).not.toMatch(/quince/i);
  expect(shelvesOf(a)).toEqual(shelvesOf(b));
  for (const world of [a, b]) {
    await world.run("sync");
    const objects = git(join(world.store.home, "cache", "sync.git"), ["cat-file", "--batch", "--batch-all-objects"]);
    expect(objects).toContain("project.json");
    expect(objects).not.toMatch(/quince/i);
  }
});

test("a forgotten sentence comes back neither by a merge nor in a conflict copy, and its neighbours stay", async () => {
  const page = "# Office\n\nThe spare key is under the blue pot by the door. Post comes at nine.\n";
  const { a, b } = await twoMachines(async (world) => {
    world.note("knowledge/office.md", page);
    await world.run("log", { summary: "Moved the blue pot to the porch.", made: ["a sign by the blue pot"] });
  });
  await a.run("forget", { things: ["blue pot"] });
  b.note("knowledge/office.md", page.replace("nine", "ten").replace("the door", "the front door"));
  await b.run("log", { summary: "Moved the blue pot to the porch. Painted it.", made: ["a shelf"] });
  expect((await settle(a, b)).conflicts).toEqual([]);
  expect(textOf(b)).not.toContain("blue pot");
  expect(read(a.path("knowledge/office.md"))).toBe("# Office\n\n[forgotten] Post comes at ten.\n");
  expect(read(a.path("daily/2026-03-02.md"))).toMatch(/Painted it[\s\S]*- a shelf/);
});

test("an archive that each machine scrubbed loses both sentences and stays valid", async () => {
  const { a, b } = await twoMachines();
  const talk = a.conversation();
  talk.say("The gate code is in the quince drawer. Fix the footer.");
  talk.say("The medlar supplier owes us money.");
  talk.end();
  for (const world of [a, b]) await world.run("sync", { archives: true });
  await a.run("forget", { things: ["quince drawer"] });
  await b.run("forget", { things: ["medlar supplier"] });
  expect((await settle(a, b)).conflicts).toEqual([]);
  const [archive] = filesUnder(a.path("sessions")).map(read);
  expect(archive).toContain("User: [forgotten] Fix the footer.");
  expect(archive).not.toMatch(/quince|medlar/);
  expect(validatePfm(Buffer.from(archive))).toEqual({ valid: true });
});

test.each([
  ["renamed", (world) => renameSync(world.path(`memories/${ID}.md`), world.path("memories/home.md")), "home"],
  ["moved to the user shelf", (world) => world.run("promote", { ids: [ID], as: "rule", shelf: "user" }), ID],
])("a note that was %s and then forgotten goes on the machine that saw it again", async (_, move, id) => {
  const { a, b } = await knowingIt();
  await move(a);
  await a.run("forget", { things: [id] });
  await b.on("2026-03-04").remember(FACT);
  expect((await settle(a, b)).forgotten).toBe(1);
  expect(textOf(a)).not.toMatch(/quince/i);
});

test("a copy that the other machine renamed and added to goes too", async () => {
  const { a, b } = await knowingIt();
  await a.run("forget", { things: [ID] });
  b.note("memories/home.md", `${read(b.path(`memories/${ID}.md`))}\nRing twice.\n`);
  rmSync(b.path(`memories/${ID}.md`));
  expect((await settle(a, b)).forgotten).toBe(1);
  expect(textOf(a)).not.toMatch(/quince/i);
});

test("decisions that only open like a forgotten one stay, on both machines", async () => {
  const decision = (title) =>
    `---\ndate: 2026-03-01\n---\n# ${title}\n\nStatus: accepted\n\nWe run ${title} ourselves.\n`;
  const { a, b } = await twoMachines((world) => {
    for (const name of ["Postgres", "Kafka"]) world.note(`decisions/${name}.md`, decision(name));
  });
  b.note("decisions/Redis.md", decision("Redis"));
  expect(await a.run("forget", { things: ["Postgres"] })).toMatchObject({ removed: ["Postgres"], scrubbed: [] });
  await settle(a, b);
  for (const world of [a, b]) expect(textOf(world).match(/Status: accepted/g)).toHaveLength(2);
  for (const world of [a, b])
    expect(
      textOf(world)
        .match(/(?<=We run )\w+/g)
        .sort(),
    ).toEqual(["Kafka", "Redis"]);
});
