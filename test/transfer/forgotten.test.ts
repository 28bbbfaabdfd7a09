import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../support/scratch.ts";
import { filesUnder, read, World, write } from "../support/world.ts";

const FACT = "The landlord lives on Quince Street";
const ID = "the-landlord-lives-on-quince-street";

async function exported() {
  const world = new World();
  const talk = world.conversation();
  talk.say(`${FACT}. Now fix the footer.`);
  talk.end();
  await world.remember(FACT);
  await world.remember("Use pnpm");
  await world.run("log", { summary: `${FACT}.`, made: ["a footer"] });
  await world.run("protect", { file: "README.md", reason: `${FACT}.` });
  world.note("knowledge/office.md", `# Office\n\nPost comes at nine. ${FACT}.\n`);
  return { world, source: (await world.run("export", { output: join(scratch(), "old.json") })).path };
}

test.each([ID, "Quince Street"])(
  "an old export brings back nothing of %s, and says so in other words",
  async (thing) => {
    const { world, source } = await exported();
    await world.on("2026-03-05").run("promote", { ids: [ID], as: "rule", shelf: "user" });
    await world.run("retire", { ids: ["office"] });
    await world.run("forget", { things: [thing], purge: true });
    rmSync(world.path("memories/use-pnpm.md"));
    const { text, failed, output } = await world.perform("import", { source });
    expect(world.holding("quince")).toEqual([]);
    expect([failed, output.added.map(({ from }) => from)]).toEqual([false, ["project/memories/use-pnpm.md"]]);
    expect(text).toContain("it was forgotten on 2026-03-05. To take it in anyway, add --with-forgotten.");
    expect(text).not.toMatch(/quince|landlord/i);

    await world.run("import", { source, withForgotten: true });
    expect(await world.ids("landlord", { type: "memory" })).toEqual([ID]);
  },
);

test("files that are not here come in without the sentences of a forgotten note", async () => {
  const { world, source } = await exported();
  await world.run("forget", { things: [ID], purge: true });
  for (const folder of ["sessions", "daily", "knowledge"]) rmSync(world.path(folder), { recursive: true });
  expect((await world.run("import", { source })).added).toHaveLength(3);
  expect(world.holding("quince")).toEqual([]);
  expect(filesUnder(world.path("sessions")).map(read).join()).toContain("[forgotten] Now fix the footer.");
  expect((await world.run("import", { source })).added).toEqual([]);
});

test("what was said again after it was forgotten comes in", async () => {
  const { world } = await exported();
  await world.run("forget", { things: [ID] });
  await world.on("2026-03-09").remember(FACT);
  const { path: source } = await world.run("export", { output: join(scratch(), "new.pfm") });
  rmSync(world.path(`memories/${ID}.md`));
  expect((await world.run("import", { source })).added.map(({ from }) => from)).toEqual([`project/memories/${ID}.md`]);
});

test("another tool's notes stay forgotten, even if they were edited here, but not an entry of a later day", async () => {
  const [world, source] = [new World(), scratch()];
  const memories = (date) => write(join(source, "a.json"), JSON.stringify({ date, memories: [{ content: FACT }] }));
  memories("2026-01-05");
  write(join(source, "lease.md"), "# Lease\n\nIt ends in May.\n");
  await world.run("import", { source });
  world.note("knowledge/lease.md", read(world.path("knowledge/lease.md")).replace("May", "June"));
  await world.run("forget", { things: [ID, "lease"] });
  expect(await world.run("import", { source })).toMatchObject({ added: [], skipped: [{}, {}] });
  memories("2026-04-01");
  expect((await world.run("import", { source })).added.map(({ kind }) => kind)).toEqual(["memory"]);
});

const decision = (title, text) => `# ${title}\n\nStatus: accepted\n\n${text}\n`;

test("notes that only share a forgotten one's name or opening come in", async () => {
  const world = new World();
  for (const name of ["api", "web"]) world.note(`knowledge/${name}/README.md`, `# ${name}\n\nAll about the ${name}.\n`);
  write(join(world.store.user.path, "knowledge/api/README.md"), "# APIs\n\nVersion each one.\n");
  world.note("decisions/database.md", decision("Database", "Postgres, for its transactions."));
  world.note("decisions/queue.md", decision("Queue", "Kafka, for its replay."));
  const { path: source } = await world.run("export", { output: join(scratch(), "old.json") });
  const forgotten = [world.note("knowledge/api/README.md", "# api\n\nIt was rewritten since.\n"), "database"];
  for (const file of ["knowledge/web", "decisions/queue.md"]) rmSync(world.path(file), { recursive: true });
  rmSync(join(world.store.user.path, "knowledge/api/README.md"));
  await world.run("forget", { things: forgotten });

  const { added, skipped } = await world.run("import", { source });
  expect(added.map(({ from }) => from).sort()).toEqual([
    "project/decisions/queue.md",
    "project/knowledge/web/README.md",
    "user/knowledge/api/README.md",
  ]);
  expect(skipped.map(({ from }) => from).sort()).toEqual([
    expect.stringMatching(/^project (decision|article), entry \d of the export$/),
    expect.stringMatching(/^project (decision|article), entry \d of the export$/),
  ]);
});

test("another tool's entry that only opens like a forgotten note comes in", async () => {
  const [world, source] = [new World(), scratch()];
  world.note("decisions/database.md", decision("Database", "Postgres, for its transactions."));
  await world.run("forget", { things: ["database"] });
  const memories = [{ content: decision("Queue", "Kafka, for its replay.") }];
  write(join(source, "a.json"), JSON.stringify({ date: "2026-01-05", memories }));
  expect(await world.run("import", { source })).toMatchObject({ added: [{ kind: "memory" }], skipped: [] });
});
