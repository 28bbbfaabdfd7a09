import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { read, World } from "../support/world.ts";
import { settle, shelvesOf, textOf, twoMachines } from "./support.ts";

const ARTICLE = "---\ndate: 2026-03-01\n---\n# Refunds\n\nAbout refunds.\n\n## Limits\n\nOne a day.\n";

/** The second machine has just taken in an addition, a sighting, a promotion, a log, a rewording and a deletion. */
async function arrived() {
  const { a, b } = await twoMachines(async (world) => {
    for (const text of ["Use pnpm", "Staging lives in Dublin", "Invoices print on Fridays"]) await world.remember(text);
    await world.run("log", { summary: "Began.", made: ["a cart"] });
    world.note("knowledge/refunds.md", ARTICLE);
  });
  await a.run("log", { summary: "Began.", made: ["a footer"] });
  await a.on("2026-03-04").remember("Amounts are integer cents");
  await a.remember("Staging lives in Dublin");
  await a.run("promote", { ids: ["use-pnpm"], as: "rule" });
  a.note("knowledge/refunds.md", ARTICLE.replace("One", "Two"));
  rmSync(a.path("memories/invoices-print-on-fridays.md"));
  await a.run("sync");
  await b.remember("Deploys go out on Tuesdays");
  const before = shelvesOf(b);
  expect(await b.text("sync")).toContain("`undo` takes back what changed here");
  return { a, b, before };
}

test("undo puts the files back as they were before the sync, and then goes on to the change before it", async () => {
  const { b, before } = await arrived();
  expect((await b.run("undo")).undone).toMatch(/^sync/);
  expect(shelvesOf(b)).toEqual(before);
  expect([await b.ids("invoices"), await b.ids("cents")]).toEqual([["invoices-print-on-fridays"], []]);
  expect((await b.run("undo")).undone).toContain("Deploys");
});

test("the sync after an undo takes nothing from the other machine, and keeps the text that was got back", async () => {
  const { a, b } = await arrived();
  await a.run("sync");
  const theirs = shelvesOf(a);
  await b.run("undo");
  await b.run("sync", { dryRun: true });
  const { conflicts } = await b.run("sync");
  await a.run("sync");
  expect(shelvesOf(a)).toEqual(shelvesOf(b));
  expect(shelvesOf(a)).toMatchObject(theirs);
  expect(Object.keys(shelvesOf(a)).filter((path) => !theirs[path])).toEqual([
    expect.stringMatching(/^project\/knowledge\/refunds\.conflict-/),
    "project/memories/invoices-print-on-fridays.md",
  ]);
  expect(conflicts.map((path) => read(`${b.store.home}/${path}`))).toEqual([ARTICLE]);

  // Later deletions count again.
  rmSync(b.path("memories/amounts-are-integer-cents.md"));
  await settle(b, a);
  expect(await a.ids("cents")).toEqual([]);
});

test("undoing a machine's first sync empties no other machine", async () => {
  const { a, b } = await twoMachines((world) => world.remember("Use pnpm"));
  await b.run("undo");
  expect(await b.ids("pnpm")).toEqual([]);
  await settle(b, a);
  expect([await a.ids("pnpm"), await b.ids("pnpm")]).toEqual([["use-pnpm"], ["use-pnpm"]]);
});

test("what is forgotten after an undo stays so", async () => {
  const { a, b } = await arrived();
  await b.run("undo");
  await b.run("forget", { things: ["staging-lives-in-dublin", "a cart"] });
  await settle(b, a);
  expect(textOf(a)).not.toMatch(/dublin|a cart/i);
});

test("a sync leaves no copy in the journal of what either machine purges", async () => {
  const { a, b } = await twoMachines((world) => world.note("knowledge/office.md", "# Office\n\nAsk at the desk.\n"));
  await b.run("log", { summary: "Found the blue pot. Went home." });
  await settle(b, a);
  await a.remember("The landlord lives on Quince Street");
  await a.run("forget", { things: ["blue pot"], purge: true });
  await a.run("sync");
  await new World({ home: b.home, name: "blog" }).run("sync");
  const kept = (text) => b.holding(text).filter((path) => !path.includes("sync.git"));
  // Only the entry of the log that this machine wrote itself.
  expect(kept("blue pot")).toHaveLength(1);
  await b.run("forget", { things: ["Quince Street"], purge: true });
  expect(kept("quince")).toEqual([]);
});

test.each(["here", "there"])(
  "a sentence forgotten %s after an undo stays so, and takes no other along",
  async (where) => {
    const { a, b } = await arrived();
    await b.run("undo");
    await (where === "here" ? b : a).run("forget", { things: ["a cart", "About refunds"] });
    await settle(a, b);
    expect(shelvesOf(a)).toEqual(shelvesOf(b));
    expect(textOf(a)).not.toMatch(/a cart|About refunds/);
    for (const kept of ["a footer", "Two a day", "One a day"]) expect(textOf(a)).toContain(kept);
  },
);

test("a reworded rule that was got back is a conflict, and links to it stay as they are", async () => {
  const { a, b } = await twoMachines((world) => {
    world.note("rules/deploys.md", "Deploy on Tuesdays.\n");
    world.note("knowledge/releases.md", "# Releases\n\nSee [[deploys]].\n");
  });
  a.note("rules/deploys.md", "Ask the release manager before anything ships.\n");
  await settle(a, b);
  await b.run("undo");
  expect((await settle(a, b)).conflicts).toEqual([expect.stringContaining("rules/deploys.conflict-")]);
  expect(read(a.path("knowledge/releases.md"))).toContain("[[deploys]]");
});

test("a sync offers undo only if that would take back the sync, and not the change before it", async () => {
  const { a, b } = await twoMachines((world) => world.remember("Use pnpm"));
  a.note("knowledge/manual.md", "A long manual.\n".repeat(5000));
  await a.run("sync");
  const { text, output } = await b.perform("sync");
  expect(output).toMatchObject({ received: [expect.stringContaining("manual.md")], canUndo: false });
  expect(text).not.toContain("undo");
});

test("undo does not bring back a purged sentence with a note that was also moved", async () => {
  const { a, b } = await twoMachines((world) => world.remember("Use pnpm"));
  b.note("knowledge/office.md", "# Office\n\nPost comes at nine. The key is under the blue pot.\n");
  await settle(b, a);
  await a.run("forget", { things: ["blue pot"], purge: true });
  await a.run("retire", { ids: ["office"] });
  await a.remember("Amounts are integer cents");
  await settle(a, b);
  await b.run("undo");
  expect(textOf(b)).not.toContain("blue pot");
  expect(textOf(b)).toContain("Post comes at nine");
});

test("a sync is undone by the conversation that ran it, and not by another open one", async () => {
  const { a, b } = await twoMachines((world) => world.remember("Use pnpm"));
  await a.remember("Amounts are integer cents");
  await a.run("sync");
  const [mine, other] = [b.conversation(), b.conversation()];
  for (const talk of [mine, other]) talk.start();
  await other.run("remember", { text: "Use tabs", type: "feedback" });
  await mine.run("sync");
  expect((await other.run("undo")).undone).toContain("Use tabs");
  expect((await mine.run("undo")).undone).toMatch(/^sync/);
});
