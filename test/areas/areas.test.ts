import { expect, test } from "vitest";
import { World } from "../support/world.ts";

test("an area keeps the others' notes, states, talk and days out, and the common notes in", async () => {
  const world = new World();
  await world.remember("Invoices are in euros");
  const talk = world.conversation();
  talk.start();
  await expect(talk.run("switch", { area: "Acme" })).rejects.toThrow(/no area "Acme".*--create/);
  await talk.run("switch", { area: "Acme", create: true });
  talk.say("Never bill the quince invoices twice.", "Done.", { edit: "quince.ts" });
  await talk.run("remember", { text: "Quince invoices go out monthly", type: "project" });
  await talk.run("log", { summary: "Quince invoices.", objective: "Quince invoices", next: "Send" });

  await talk.run("switch", { area: "Bolt", create: true });
  talk.say("Medlar invoices now.", "Done.", { edit: "medlar.ts" });
  await talk.run("save", { objective: "Medlar invoices", next: "Draft" });
  const fresh = world.conversation();
  const seen = [
    fresh.brief(),
    talk.brief("compact"),
    await world.text("search", { query: "invoices" }),
    await world.text("day"),
    await world.text("read"),
  ];
  for (const text of seen) expect(text).toMatch(/medlar/i);
  for (const text of [...seen, fresh.say("Are invoices monthly?").offered ?? ""]) expect(text).not.toMatch(/quince/i);
  expect(seen[0]).toContain("euros");
  expect(await world.ids("quince", { area: "acme" })).not.toEqual([]);

  expect((await world.run("switch", { area: "acme" }, { conversation: fresh.id })).brief).toContain(
    "Objective: Quince invoices",
  );
  expect(talk.brief("compact")).toContain("[[bolt]]");
  expect(await fresh.run("switch", { area: "none" })).toMatchObject({ area: null, areas: ["acme", "bolt"] });
});

test("each area has its own task list", async () => {
  const world = new World();
  await expect(world.run("tasks")).rejects.toThrow(/none is chosen/);
  await world.run("switch", { area: "acme", create: true });
  await world.run("tasks", { add: ["Send the estimate", "Send the invoice"] });
  await expect(world.run("tasks", { done: ["send"] })).rejects.toThrow(/2 open tasks/);
  expect(await world.text("tasks", { done: ["estimate"] })).toBe("Tasks of acme:\n- [ ] Send the invoice");
  await world.run("switch", { area: "bolt", create: true });
  expect((await world.run("tasks")).tasks).toEqual([]);
  expect(await world.text("switch", { area: "acme" })).toContain("- [ ] Send the invoice");
});

test("a conversation's state waits in the area that it leaves, and comes back with it", async () => {
  const world = new World();
  const talk = world.conversation();
  talk.say("Never touch the quince.", "Done.", { edit: "quince.ts" });
  await talk.run("save", { objective: "Quinces", next: "More" });
  expect((await talk.run("switch", { area: "acme", create: true })).brief).toBe("");
  expect(await world.run("day", { area: "acme" })).toMatchObject({
    conversations: [],
    states: [],
    otherAreas: ["none"],
  });
  await talk.run("switch", { area: "none" });
  talk.say("Go on.");
  expect(talk.brief("compact")).toMatch(/Objective: Quinces.*Never touch the quince.*quince\.ts/s);
  expect((await world.run("day")).states).toHaveLength(1);
});

test("/clear keeps a terminal's area, whatever another has chosen since", async () => {
  const world = new World();
  const [first, second] = [world.conversation(), world.conversation()];
  for (const talk of [first, second]) talk.start();
  await first.run("switch", { area: "acme", create: true });
  await second.run("switch", { area: "globex", create: true });
  first.hook("SessionEnd", { reason: "clear" });
  const cleared = world.conversation();
  expect(cleared.brief("clear")).toContain("The area is [[acme]]");
  expect(world.conversation().brief()).toContain("The area is [[globex]]");

  await cleared.run("switch", { area: "globex" });
  cleared.hook("SessionEnd", { reason: "clear" });
  expect(world.conversation().brief("clear")).toContain("The area is [[globex]]");
});

test("with no area chosen, a state says whose it is", async () => {
  const world = new World();
  await world.run("switch", { area: "acme", create: true });
  await world.conversation().run("save", { objective: "Export", next: "Bill them" });
  await world.run("switch", { area: "none" });
  expect(world.conversation().brief()).toMatch(/Working state .*area acme/);
});

test("the inbox reminder counts only what the area's review will show", async () => {
  const world = new World();
  await world.run("switch", { area: "acme", create: true });
  await world.run("clip", { text: "Acme pays late" });
  await world.on("2026-04-02").run("switch", { area: "globex", create: true });
  expect(world.conversation().brief()).not.toContain("unreviewed");
  await world.run("switch", { area: "acme" });
  expect(world.conversation().brief()).toContain("1 unreviewed note");
});

test("a log for an area that does not exist says that it began one", async () => {
  const world = new World();
  await world.run("switch", { area: "acme", create: true });
  await world.run("switch", { area: "none" });
  expect(await world.text("log", { summary: "A day.", area: "acmee" })).toContain('a new area, "acmee"');
  expect(await world.text("log", { summary: "A day.", area: "acme" })).not.toContain("new area");
});
