import { join } from "node:path";
import { expect, test } from "vitest";
import { openChangesets } from "../../src/guard/changesets.ts";
import { write } from "../support/world.ts";
import { assessment, shop, talkIn } from "./support.ts";

test("a changeset tracks its files, is in the next brief with its blocker, and ends when they are done", async () => {
  const world = await shop();
  const talk = talkIn(world);
  const { id } = (await talk.assess("src/plain.ts", "src/auth.ts", "src/use0.ts")).changeset;
  expect(talk.writes("src/plain.ts")).toBeUndefined();
  await talk.run("changeset update", { id, blocker: "Waiting for a key", drop: ["src/use0.ts"] });
  const next = talkIn(world);
  expect(next.brief()).toContain(
    `${id} (1 of 2 files done): Round half to even; pending: src/auth.ts; blocker: Waiting for a key`,
  );

  expect(next.tries("src/auth.ts").permissionDecision).toBe("deny");
  expect((await next.assess("src/auth.ts")).changeset.id).toBe(id);
  next.writes("src/auth.ts");
  expect(openChangesets(world.store)).toMatchObject([{ pending: [], done: ["src/plain.ts", "src/auth.ts"] }]);
  await next.run("changeset update", { id, unblock: true });
  expect(talkIn(world).brief()).not.toContain("changeset");
  expect(await world.text("changesets", { all: true })).toContain("finished, 2 of 2 files done");
});

test("a closed changeset leaves the brief, and many open ones keep within it", async () => {
  const world = await shop({}, { briefChars: 1500 });
  for (let n = 0; n < 6; n++)
    await world.run("assess", { ...assessment("a.ts"), change: `${n} ${"long ".repeat(300)}` });
  const brief = talkIn(world).brief();
  expect(brief).toMatch(/: 5 long.*\n- and 5 more/);
  expect(brief.length).toBeLessThanOrEqual(1500);
  await world.run("changeset close", { ids: openChangesets(world.store).map(({ id }) => id) });
  expect(await world.text("changesets")).toBe("No changeset is unfinished.");
});

test("an edit outside the scope is named once, until the changeset is finished and the turn is over", async () => {
  const talk = talkIn(await shop());
  expect(talk.writes("src/before.ts")).toBeUndefined();
  await talk.assess("src/plain.ts");
  expect(talk.writes("src/other.ts")).toMatch(/src\/other.ts is outside the scope.*src\/plain.ts/);
  expect(talk.writes("src/other.ts")).toBeUndefined();
  talk.writes("src/plain.ts");
  expect(talk.writes("src/third.ts")).toContain("outside the scope");
  talk.say("Change the rounding.");
  expect(talk.writes("src/fourth.ts")).toBeUndefined();
});

test("a shell line ticks off only the files that it changed", async () => {
  const world = await shop();
  const talk = talkIn(world);
  await talk.assess("src/use0.ts", "src/use1.ts");
  const call = { tool_use_id: "sed", tool_name: "Bash", tool_input: { command: "sed -i s/a/b/ src/use*.ts" } };
  talk.hook("PreToolUse", call);
  write(join(world.root, "src/use0.ts"), "changed");
  expect(talk.hook("PostToolBatch", { tool_calls: [call] })).toEqual({});
  expect(openChangesets(world.store)).toMatchObject([{ done: ["src/use0.ts"], pending: ["src/use1.ts"] }]);
});

test("an assessment made before any denial gives the facts, and names files that do not exist", async () => {
  const world = await shop();
  const text = await world.text("assess", assessment("src/money.ts", "src/mony.ts"), { conversation: "one" });
  expect(text).toContain("Imported by: src/use0.ts (round)");
  expect(text).toContain("Not there yet: src/mony.ts");
  expect(await world.text("assess", assessment("src/money.ts"))).toContain("outside a conversation");
});

test("bad input names its cause, and records nothing", async () => {
  const world = await shop();
  const refused = [
    [{ alternatives: [] }, "give at least one"],
    [{ alternatives: [" "] }, "it is empty"],
    [{ change: "" }, "it is empty"],
    [{ files: [] }, "name at least one file"],
    [{ files: ["src/money.ts", "src"] }, "src is a folder"],
    [{ files: ["src/*.ts"] }, "is a glob"],
    [{ files: ["../other.ts"] }, "outside this project"],
  ];
  for (const [input, cause] of refused)
    await expect(world.run("assess", { ...assessment("a.ts"), ...input })).rejects.toThrow(cause);
  expect(openChangesets(world.store)).toEqual([]);
  await expect(world.run("changeset close", { ids: ["nope"] })).rejects.toThrow('no changeset "nope"');
  write(join(world.store.state, "changesets.json"), '[null, {"id": 1}]');
  const { id } = (await world.run("assess", assessment("a.ts"))).changeset;
  await expect(world.run("changeset update", { id })).rejects.toThrow("nothing was asked for");
  await expect(world.run("changeset update", { id, done: ["b.ts"] })).rejects.toThrow("not pending");
});
