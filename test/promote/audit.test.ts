import { expect, test } from "vitest";
import { World } from "../support/world.ts";

const signals = async (world, input) => (await world.run("audit", input)).proposals.map(({ signal }) => signal);
async function seenOn(world, text, dates, more) {
  let note = {};
  for (const date of dates) note = await world.remember(text, { date: `2026-${date}`, ...more });
  return note.id;
}

test.each([
  [["02-01", "02-07", "02-14"], ["repeated"]],
  [["02-01", "02-07", "02-15"], []],
  [["02-01", "02-01", "02-02"], []],
  [["01-01", "02-20", "02-21", "02-22"], ["repeated"]],
])("a memory seen on %j gives %j", async (dates, expected) => {
  const world = new World({ git: false });
  await seenOn(world, "Use pnpm", dates);
  expect(await signals(world)).toEqual(expected);
});

test("a memory gives one proposal however many signals it has, and four are shown", async () => {
  const world = new World({ git: false });
  await seenOn(world, "NEVER mock Kafka!!", ["02-01", "02-02", "02-03", "02-04", "02-05"], { tags: ["kafka"] });
  expect(await signals(world)).toEqual(["repeated"]);
  for (const thing of ["tabs", "emoji", "globals", "sleeps", "casts"]) await world.remember(`I really hate ${thing}`);
  await world.remember("Prefer small functions");
  expect(await world.run("audit")).toMatchObject({ proposals: { length: 4 }, more: 2 });
});

test("a declined proposal returns only with new evidence", async () => {
  const world = new World({ git: false });
  const id = await seenOn(world, "NEVER use npm", ["02-01", "02-02", "02-03"]);
  await world.run("decline", { ids: [id] }, { hasYes: false });
  await seenOn(world, "NEVER use npm", ["02-03"]);
  expect(await signals(world.on("2027-01-01"))).toEqual([]);
  await seenOn(world, "NEVER use npm", ["12-30"]);
  expect(await signals(world)).toEqual(["repeated"]);
});

test("a conflict shows both sides, and promoting it supersedes the old rule", async () => {
  const world = new World({ git: false });
  const old = await world.run("rule add", { text: "Always squash commits before merging" });
  await world.run("article", {
    articles: [
      {
        title: "Orders",
        summary: "How orders work.",
        sections: [{ heading: "Ids", text: "Many things. Order ids are exposed in URLs." }],
      },
    ],
  });
  const { id } = await world.remember("Do not squash commits before merging");
  await world.remember("Order ids are never exposed in URLs");
  const { proposals } = await world.run("audit");
  expect(proposals.map(({ contradicts }) => contradicts.id).sort()).toEqual([old.id, "orders"]);
  expect((await world.run("promote", { ids: [id], as: "rule" })).results[0].superseded).toEqual([old.id]);
  expect(world.conversation().brief()).not.toContain("Always squash");
});

test("a topic of five days becomes an article that names its sources, and is not raised again", async () => {
  const world = new World({ git: false });
  const texts = [
    "Kafka retains a week",
    "Consumers of Kafka commit late",
    "Kafka keys are order ids",
    "Lag in Kafka pages us",
  ];
  for (const [at, text] of texts.entries()) await seenOn(world, text, [`01-0${at + 1}`]);
  expect(await signals(world)).toEqual([]);
  await world.run("log", { summary: "Moved brokers.", topics: ["Kafka"] });
  expect((await world.run("audit")).proposals).toMatchObject([{ id: "topic:kafka", evidence: { length: 5 } }]);
  await world.run("promote", { ids: ["topic:kafka"], as: "article", text: "How we run Kafka." });
  expect((await world.run("read", { id: "kafka" })).text).toMatch(
    /^# kafka\n\nHow we run Kafka\..*- Kafka retains a week.*## Sources.*\[\[2026-03-02\]\]/s,
  );
  await world.on("2026-03-03").run("log", { summary: "More.", topics: ["kafka"] });
  expect(await signals(world)).toEqual([]);
});

test("each no to a topic doubles the days that it needs", async () => {
  const world = new World({ git: false });
  const asked = [];
  for (let day = 1; day <= 21; day++) {
    await world.on(`2026-03-${String(day).padStart(2, "0")}`).run("log", { summary: "Work.", topics: ["refunds"] });
    if ((await signals(world)).length === 0) continue;
    asked.push(day);
    await world.run("decline", { ids: ["topic:refunds"] });
  }
  expect(asked).toEqual([5, 10, 20]);
});

test("a rule comes up for review after 90 days, and either answer starts the wait again", async () => {
  const world = new World({ git: false });
  const { id } = await world.on("2026-01-01").run("rule add", { text: "Use pnpm" });
  expect([await signals(world.on("2026-03-31")), await signals(world.on("2026-04-01"))]).toEqual([[], ["review"]]);
  await world.run("review", { verdicts: [{ id, action: "accept" }] });
  expect([await signals(world.on("2026-06-29")), await signals(world.on("2026-06-30"))]).toEqual([[], ["review"]]);
  await world.run("decline", { ids: [id] });
  expect([await signals(world.on("2026-09-27")), await signals(world.on("2026-09-28"))]).toEqual([[], ["review"]]);
});

test("an experiment's notes do not become rules until it closes into lessons", async () => {
  const world = new World({ git: false });
  const experiment = (await world.on("2026-02-01").run("experiment start", { title: "Trunk work" })).id;
  const id = await seenOn(world, "Merge within a day", ["02-01", "02-02", "02-03"], { experiment });
  expect([await signals(world.on("2026-03-02")), await signals(world.on("2026-03-03"))]).toEqual([[], ["experiment"]]);
  await expect(world.run("promote", { ids: [id], as: "rule" })).rejects.toThrow(/open experiment/);
  const { lessons } = await world.run("experiment close", {
    id: experiment,
    lessons: ["Short branches halve review time"],
  });
  expect(await world.ids("", { type: "lesson" })).toEqual(lessons);
  expect(await signals(world)).toEqual(["repeated"]);
  await world.run("promote", { ids: [id], as: "rule" });
});
