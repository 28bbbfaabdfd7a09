import { expect, test } from "vitest";
import { World } from "../support/world.ts";

async function contested() {
  const world = new World();
  const rule = await world.run("rule add", { text: "Store every time in UTC", paths: ["api/**"], deny: true });
  const { id } = await world.remember("Store every time in local time, not UTC");
  expect((await world.run("audit")).proposals).toMatchObject([{ id, signal: "conflict" }]);
  return { world, id, rule: rule.id };
}

test("a no to a conflict takes the memory out of the brief, until it is said again or undone", async () => {
  const { world, id, rule } = await contested();
  expect(await world.text("decline", { ids: [id] }, { hasYes: false })).toContain(`[[${rule}]] stands`);
  expect(world.conversation().brief()).not.toContain("local time");
  expect((await world.run("audit")).proposals).toEqual([]);
  await world.on("2026-03-05").remember("Store every time in local time, not UTC");
  expect((await world.run("audit")).proposals).toMatchObject([{ signal: "conflict", evidence: ["2026-03-05"] }]);
  await world.run("undo");
  await world.run("undo");
  expect(world.conversation().brief()).toContain("local time");
});

test("a declined conflict that is remembered again that day stays declined", async () => {
  const { world, id, rule } = await contested();
  await world.on("2026-03-04").run("decline", { ids: [id] });
  expect(await world.remember("Store every time in local time, not UTC")).toMatchObject({ id, overruledBy: rule });
  expect((await world.run("audit")).proposals).toEqual([]);
  expect(world.conversation().brief()).not.toContain("local time");
});

test("a no to a conflict with an article takes the memory out, and a yes says that the article is unchanged", async () => {
  const world = new World();
  world.note("knowledge/time.md", "# Time\n\nStore every time in UTC.\n");
  const { id } = await world.remember("Store every time in local time, not UTC");
  expect((await world.run("decline", { ids: [id] })).results[0].overruledBy).toBe("time");
  expect(world.conversation().brief()).not.toContain("local time");
  await world.run("undo");
  expect(await world.text("promote", { ids: [id], as: "rule" })).toContain("[[time]] still holds");
});

test("a deny that a yes would end is named before and after, unless it is kept", async () => {
  const { world, id } = await contested();
  expect(await world.text("audit")).toContain('That rule denies "api/**"');
  expect(await world.text("promote", { ids: [id], as: "rule" })).toContain('That ends the deny on "api/**"');
  await world.run("undo");
  expect(await world.text("promote", { ids: [id], as: "rule", deny: true })).not.toContain("ends the deny");
});

test("a no to a memory that goes against nothing leaves it in the brief", async () => {
  const world = new World();
  await world.run("decline", { ids: [(await world.remember("NEVER use npm")).id] });
  expect(world.conversation().brief()).toContain("NEVER use npm");
});

test("a yes gives the new rule the old one's scope, and not its deny", async () => {
  const { world, id } = await contested();
  await world.run("promote", { ids: [id], as: "rule" });
  expect((await world.run("rules")).rules).toMatchObject([{ id, paths: ["api/**"], deny: false }]);
});

test.each([
  [{ text: "Reminders use Postgres LISTEN, not Redis" }, "Should we switch to redis?", "rejected: Redis"],
  [{ text: "Dates go through Temporal instead of `moment`" }, "add moment", "rejected: moment"],
  [{ text: "Queues use Postgres, not Redis", rejected: ["Kafka: heavy"] }, "try redis", "Kafka: heavy; Redis"],
  [{ text: "Auth uses sessions instead of API keys" }, "give them an API key", "rejected: API keys"],
  [{ text: "Reminders go by SMS", rejected: ["WhatsApp: privacy"] }, "try whatsapp", "rejected: WhatsApp: privacy"],
])("a decision that was only remembered comes back when what it rejected does: %j", async (given, prompt, says) => {
  const world = new World();
  await world.remember(given.text, { ...given, type: "decision" });
  const talk = world.conversation();
  talk.start();
  expect(talk.say(prompt).offered).toContain(says);
});

test("ordinary words after a decision's not name no alternative, and its lists read as a sentence", async () => {
  const world = new World();
  await world.remember("Totals are added on the server, not in the browser", { type: "decision" });
  await world.remember("Reminders go by SMS", { type: "decision", why: "mail is ignored", rejected: ["Fax", "Post"] });
  const talk = world.conversation();
  expect(talk.brief()).toContain("Why: mail is ignored. Rejected alternatives: Fax; Post (");
  expect(talk.say("open it in the browser").offered).toBeUndefined();
});

test("a merge keeps the alternatives that the dropped note rejected", async () => {
  const world = new World();
  const keep = await world.remember("Reminders go by SMS", { type: "decision" });
  const drop = await world.remember("Patients are texted", { type: "decision", rejected: ["Fax: nobody has one"] });
  await world.run("tidy", { merge: [{ keep: keep.id, drop: [drop.id] }] });
  expect((await world.run("read", { id: keep.id })).text).toContain("- Fax: nobody has one");
});
