import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { validatePfm } from "../../src/pfm/index.ts";
import { filesUnder, read, World } from "../support/world.ts";

async function told() {
  const world = new World();
  const talk = world.conversation();
  talk.start();
  talk.say(
    "Build the cart. Always remember that the Zanzibar contract ends in May.",
    "Noted: the Zanzibar contract ends in May.",
    { edit: "a.ts" },
  );
  const { id } = await talk.run("remember", { text: "The Zanzibar contract ends in May", type: "project" });
  await talk.run("log", {
    summary: "The Zanzibar contract ends in May.",
    made: ["A cart"],
    objective: "A cart",
    next: "Tax",
  });
  world.note("knowledge/clients.md", `# Clients\n\nWe have three. See [[${id}]].\n`);
  await talk.run("assess", { files: ["a.ts"], change: "The Zanzibar contract ends in May.", alternatives: ["Wait"] });
  world.conversation().start();
  await world.ids("zanzibar");
  return { world, talk, id };
}
const outsideJournal = (world) => world.holding("zanzibar").filter((path) => !path.includes("/journal/"));

test.each(["an id", "a phrase"])(
  "forgetting %s clears notes, index and archives, keeps the rest, and can be undone",
  async (way) => {
    const { world, talk, id } = await told();
    const things = [way === "an id" ? id : "zanzibar"];
    const before = outsideJournal(world);
    expect(await world.text("forget", { things, dryRun: true }, { hasYes: false })).toContain(`Would remove: ${id}`);
    expect((await world.run("forget", { things, dryRun: true })).sentences).toContain(
      "Noted: the Zanzibar contract ends in May.",
    );
    expect(outsideJournal(world)).toEqual(before);

    expect(await world.text("forget", { things })).toContain("`undo` can bring it back");
    talk.say("Go on.");
    talk.end();
    await world.run("backfill");
    expect(outsideJournal(world)).toEqual([]);
    const archives = filesUnder(world.path("sessions")).sort();
    expect(archives.map((path) => validatePfm(readFileSync(path)).valid)).toEqual([true, true]);
    expect(read(archives[0])).toContain("User: Build the cart. [forgotten]\n\nAssistant: [forgotten]");
    expect(read(world.path("knowledge/clients.md"))).toContain("We have three.");

    await world.run("undo");
    expect(await world.ids("zanzibar", { type: "memory" })).toEqual([id]);
    expect(read(archives[0])).toContain("Zanzibar");
  },
);

test.each([false, true])(
  "a purge leaves no byte, and nothing for undo (forgotten before: %s)",
  async (wasForgotten) => {
    const { world, id } = await told();
    const kept = await world.remember("Use pnpm");
    if (wasForgotten) await world.run("forget", { things: [id] });
    expect(await world.text("forget", { things: [id], purge: true })).toContain("`undo` cannot bring it back");
    expect(world.holding("zanzibar")).toEqual([]);
    expect((await world.run("history")).changes.map(({ label }) => label)).toEqual(['remember "Use pnpm"']);
    expect(await world.ids("pnpm")).toEqual([kept.id]);
  },
);

test("a phrase takes whole words only, and one that matches nothing is an error", async () => {
  const world = new World();
  await world.remember("Planning is on Mondays");
  await expect(world.run("forget", { things: ["Ann"] })).rejects.toThrow(/nothing stored has/);
  await expect(world.run("forget", { things: ["on"] })).rejects.toThrow(/too short/);
});

test("the brief shows no husk of what was forgotten", async () => {
  const world = new World();
  await world.remember("Invoices print on Fridays", { why: "the Zanzibar office wants it" });
  const saved = { objective: "Close Zanzibar", next: "Call Zanzibar", summary: "Zanzibar is late" };
  await world.run("save", { ...saved, decisions: ["Bill Zanzibar", "Use cents"], questions: ["Is Zanzibar open?"] });
  await world.run("forget", { things: ["Zanzibar"] });
  const brief = world.conversation().brief();
  expect(brief).toMatch(/\)\nDecisions:\n- Use cents\n## Memories.*\n- Invoices print on Fridays\. \(/);
  expect(brief).not.toMatch(/forgotten|Objective|Summary|questions/);

  await world.run("forget", { things: ["Use cents"] });
  expect(world.conversation().brief()).not.toContain("Working state");
});

test("a twin of a forgotten note goes with it, and one that says more loses only that sentence", async () => {
  const world = new World();
  const { id } = await world.remember("The Zanzibar contract ends in May");
  world.note(`archive/memories/${id}-2.md`, "The Zanzibar contract ends in May.\n");
  world.note("memories/may.md", "The Zanzibar contract ends in May. Holidays start in June.\n");
  expect(await world.run("forget", { things: [id], purge: true })).toMatchObject({ removed: [id, `${id}-2`] });
  expect(world.holding("zanzibar")).toEqual([]);
  expect(read(world.path("memories/may.md"))).toBe("[forgotten] Holidays start in June.\n");
});

test("a protection loses its reason and still holds; an attachment and a file's name are reported", async () => {
  const world = new World();
  await world.run("protect", { file: "README.md", reason: "Zanzibar wrote it" });
  const left = [world.note("knowledge/zanzibar-notes.md", "# Clients\n"), world.note("knowledge/a.csv", "Zanzibar,4")];
  const { unread } = await world.run("forget", { things: ["Zanzibar"] });
  expect(read(world.path("files.ini"))).toContain("[/README.md]\nprotected = [forgotten]\n");
  expect(unread.map((line) => line.split(": ")[0])).toEqual(left);
  await expect(world.run("forget", { things: ["Zanzibar"] })).rejects.toThrow(/a\.csv: it has the words/);
});

test("a note that has grown since it was said still takes that sentence with it", async () => {
  const { world, id } = await told();
  const file = `memories/${id}.md`;
  world.note(file, `${read(world.path(file))}\nLegal keeps the signed copy upstairs, beside the renewal forms.\n`);
  await world.run("forget", { things: [id] });
  expect(outsideJournal(world)).toEqual([]);
});
