import { statSync } from "node:fs";
import { expect, test } from "vitest";
import { answer } from "../../hooks/run.ts";
import { keyOf, recordFile } from "../../src/conversation/record.ts";
import { noteShown, recordInjection, shownIn, shownLog } from "../../src/conversation/shown.ts";
import { read, World } from "../support/world.ts";

const FACT = "The Stripe webhook signature is checked against the raw request body";

test("each character that a hook tells the model is logged once, with its event and reason, and no text", async () => {
  const world = new World();
  await world.run("config", { name: "checkpointPrompts", value: 2 });
  await world.run("article", { articles: [{ title: "Webhooks", summary: FACT }] });
  await world.run("rule add", { text: "Staging is shared", keywords: ["staging"] });
  await world.run("rule add", { text: "No markers", commands: ["touch"], deny: true });
  const talk = world.conversation();
  const said = [
    talk.brief(),
    talk.say("The Stripe webhook signature fails in staging, can you look?").offered,
    talk.say("Thanks.").asked,
    talk.tool("Bash", { command: "touch a" }).permissionDecisionReason,
    talk.compact("auto").plain,
    talk.brief("compact"),
  ];
  const { chars, injections } = await talk.run("why");
  expect(chars).toBe(said.join("").length);
  expect(injections.map(({ event, reason, ids, isInContext }) => [event, reason, ids.join(), isInContext])).toEqual([
    ["SessionStart", "brief", "", false],
    ["UserPromptSubmit", "rule", "staging-is-shared", false],
    ["UserPromptSubmit", "related", "webhooks", false],
    ["Stop", "save", "", false],
    ["PreToolUse", "rule", "no-markers", false],
    ["PreCompact", "compaction", "", false],
    ["SessionStart", "brief", "", true],
  ]);
  expect(injections.every((entry) => entry.chars > 20)).toBe(true);
  expect(read(recordFile(world.store, keyOf(talk.id), "shown"))).not.toMatch(/Stripe|touch/);
  expect(await world.text("why", { note: "webhooks" })).toMatch(
    /UserPromptSubmit: notes that bear.*\n {2}\[\[webhooks/,
  );

  await world.run("forget", { things: ["webhooks"], purge: true });
  expect(await world.text("why")).not.toMatch(/webhooks/i);
});

test("forgetting reaches a file's name in the log, and spares an id that only begins alike", async () => {
  const world = new World();
  const talk = world.conversation();
  talk.start();
  await world.remember("Use pnpm");
  await world.remember("The bakery account is late");
  noteShown(world.store, { conversation: talk.id }, ["use-pnpm", "use-pnpmx", "guard:clients/bakery.ts"], "guard");
  await world.run("forget", { things: ["use-pnpm"] });
  await world.run("forget", { things: ["bakery"] });
  expect([...shownIn(world.store, { conversation: talk.id })]).toEqual(["forgotten", "use-pnpmx"]);
});

test("what a failing hook never said does not count as shown", () => {
  const world = new World();
  const handler = (event, store) => {
    noteShown(store, event, ["a"], "rule");
    expect(shownIn(store, event)).toEqual(new Set(["a"]));
    throw new Error("late");
  };
  expect(answer("Stop", handler, '{"session_id":"s"}', world.surroundings)).toBe("");
  expect(world.holding("Stop hook: late")).toHaveLength(1);
  expect(shownLog(world.store, { conversation: "s" })).toEqual([]);
});

test("the log stays bounded, and keeps its sum and what the context has had", () => {
  const { store } = new World();
  const context = { conversation: "long" };
  recordInjection(store, context, "SessionStart", [{ reason: "brief", ids: ["first"], isNewContext: true }], "x");
  for (let at = 0; at < 9000; at++)
    recordInjection(store, context, "PreToolUse", [{ reason: "rule", ids: [`rule-${at % 50}`] }], "0123456789");
  expect(statSync(recordFile(store, keyOf("long"), "shown")).size).toBeLessThan(257 << 10);
  expect(shownLog(store, context).reduce((sum, { chars }) => sum + chars, 0)).toBe(90_001);
  expect(shownIn(store, context).size).toBe(51);
});

test("the status line follows saves, the inbox and what is due", async () => {
  const world = new World();
  const talk = world.conversation();
  const line = () => world.text("statusline", {}, { conversation: talk.id });
  expect(await line()).toBe("Daybook: nothing due");
  talk.start();
  talk.say("Fix it.", "Done.", { edit: "a.ts" });
  await world.run("clip", { text: "A snippet worth a look" });
  expect(await line()).toBe("Daybook: 1 edit unsaved · inbox 1");
  await talk.run("save", { objective: "A", next: "B" });
  world.on("2026-03-03").conversation().start();
  expect(await line()).toBe("Daybook: saved · inbox 1 · due /close-day");
  await world.run("snooze");
  expect(await line()).toBe("Daybook: saved · inbox 1");
  await world.run("config", { name: "enabled", value: false });
  expect(await line()).toBe("Daybook: off");
});

test("a decision is found where it came up for what it rejected", async () => {
  const world = new World();
  world.note("decisions/queue.md", "Jobs wait in Postgres\n\n## Rejected alternatives\n\n- Redis: one more service\n");
  const talk = world.conversation();
  talk.start();
  expect(talk.say("Let us bring in Redis.").offered).toContain("rejected");
  const { injections } = await talk.run("why", { note: "queue" });
  expect(injections.at(-1)).toMatchObject({ event: "UserPromptSubmit", notes: [{ id: "queue" }] });
});
