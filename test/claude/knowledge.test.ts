import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { applies, calls, runs, USER_SAYS_YES, uses } from "../../scripts/host/steps.ts";
import { World, write } from "../support/world.ts";

const FACT = "The Stripe webhook signature is checked against the raw request body";

test("a fact goes from /extract through promotion to its unasked return", async () => {
  const world = new World();
  const claude = await world.claude({ args: USER_SAYS_YES });
  await claude.say("Why do webhooks fail?", { text: "The JSON parser changes the body before the signature check." });
  await claude.say("/compact");
  const opensArchive = ({ fresh }) => calls("read", { id: /dropped is in: \[\[(.+?)\]\]/.exec(fresh)[1] });
  const extracted = await claude.say(
    "/extract",
    opensArchive,
    runs("stage", { items: [{ type: "insight", text: FACT }] }),
  );
  expect(extracted.sent).toContain("Assistant: The JSON parser changes the body");
  expect(extracted.sent).toContain("Staged 1 note in the inbox, unreviewed");
  const accepts = ({ fresh }) => {
    const id = /unreviewed\.\s+## \w+\n- \[\[(.+?)\]\]/.exec(fresh)[1];
    return applies("review", { verdicts: [{ id, action: "accept", as: "article" }] });
  };
  expect((await claude.say("/audit-knowledge", accepts)).sent).toContain("is an article on the project shelf");
  await claude.end();

  const later = await world.claude();
  expect((await later.say("Rename the footer component.")).sent).not.toContain(FACT);
  expect((await later.say("The Stripe webhook signature fails in staging, can you look?")).sent).toContain(FACT);
  expect((await later.say("Is the Stripe webhook signature right now?")).sent).not.toContain(FACT);
  await later.end();
});

test("a deny rule stops a command and an edit, with its reason, and lets others through", async () => {
  const world = new World();
  await world.run("rule add", {
    text: "Do not make marker files",
    why: "they confuse the deploy",
    commands: ["touch"],
    paths: ["*.lock"],
    deny: true,
  });
  const claude = await world.claude({ args: ["--allowedTools", "Bash"] });
  const turn = await claude.say(
    "Go.",
    uses("Bash", { command: "cd . && touch stopped.txt" }),
    uses("Write", { file_path: join(world.root, "a.lock"), content: "x" }),
    uses("Bash", { command: "echo touch > passed.txt" }),
  );
  await claude.end();
  expect(turn.requests[0].text).not.toContain("marker files");
  expect(turn.sent.match(/Stopped by a Daybook rule.*they confuse the deploy/g)).toHaveLength(2);
  expect(["stopped.txt", "a.lock", "passed.txt"].map((file) => existsSync(join(world.root, file)))).toEqual([
    false,
    false,
    true,
  ]);
  expect((await world.run("rules")).rules[0].lastUsed).toMatch(/^\d{4}-/);
});

test("a scoped rule arrives when its file is read, and a note when a task is created", async () => {
  const world = new World();
  const file = write(join(world.root, "db/001.sql"), "select 1;\n");
  await world.run("rule add", { text: "Applied SQL files are never edited", paths: ["db/**"] });
  await world.run("article", { articles: [{ title: "Webhooks", summary: FACT }] });
  const claude = await world.claude({ env: { CLAUDE_CODE_ENABLE_TODO_TOOLS: "1" } });
  const task = { subject: "Fix the Stripe webhook signature", description: "It fails in staging" };
  const { requests } = await claude.say("Go.", uses("Read", { file_path: file }), uses("TaskCreate", task));
  await claude.end();
  expect(requests.map(({ fresh }) => [fresh.includes("never edited"), fresh.includes(FACT)])).toEqual([
    [false, false],
    [true, false],
    [false, true],
  ]);
});

test("backfill archives what Claude Code wrote before the plugin was there, once", async () => {
  const world = new World({ name: "my shop_é" });
  const before = await world.claude({ plugin: null });
  await before.say("The staging password rotates each solstice.", { text: "Understood." });
  await before.end();
  const fork = await world.claude({ plugin: null, args: ["--resume", before.sessionId, "--fork-session"] });
  await fork.say("And the equinox?");
  await fork.end();
  expect(await world.run("backfill")).toEqual({ archived: 2, known: 0, failed: [] });
  expect(await world.run("backfill")).toEqual({ archived: 0, known: 2, failed: [] });
  expect(await world.ids("solstice")).toHaveLength(1);
});

test.each(["general-purpose", "Explore"])("the subagent %s starts with the rules, and no memories", async (type) => {
  const world = new World();
  await world.run("rule add", { text: "Never use any in TypeScript" });
  await world.remember(FACT);
  const claude = await world.claude({ env: { CLAUDE_CODE_DISABLE_BACKGROUND_TASKS: "1" } });
  const turn = await claude.say("Go.", uses("Agent", { subagent_type: type, description: "Look", prompt: "Look." }));
  await claude.end();
  const [own, subagent] = turn.requests.map(({ text }) => text);
  expect(own).toContain(FACT);
  expect(subagent).not.toContain(FACT);
  expect(subagent.match(/Never use any in TypeScript/g)).toHaveLength(1);
});
