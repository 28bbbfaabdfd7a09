import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PLUGIN } from "../../scripts/host/claude.ts";
import { filesUnder, World, write } from "../support/world.ts";

const STATE = { objective: "Refunds", next: "Test" };

test("/compact is blocked by three prompts or one edit since this conversation's own save", async () => {
  const world = new World();
  const [talk, other] = [world.conversation(), world.conversation()];
  talk.say("One.");
  talk.say("Two.");
  expect(talk.compact().plain).toMatch(/^Keep the user's corrections/);
  talk.say("Three.");
  await other.run("save", STATE);
  expect(talk.compact()).toMatchObject({ decision: "block", reason: expect.stringContaining("3 prompts") });
  await talk.run("save", STATE);
  expect(talk.compact().decision).toBeUndefined();
  talk.edit("src/a.ts");
  expect(talk.compact().reason).toContain("1 edit (src/a.ts)");
  expect(talk.compact("manual", "keep the workforce notes").decision).toBe("block");
  expect([talk.compact("manual", "force").decision, talk.compact("auto").decision]).toEqual([undefined, undefined]);
  await world.run("config", { name: "blockCompact", value: "off" });
  expect(talk.compact().decision).toBeUndefined();
});

test("a save from a terminal counts for the one conversation that is open", async () => {
  const world = new World();
  const talk = world.conversation();
  talk.say("One.", "Done.", { edit: "a.ts" });
  await world.run("save", STATE);
  expect(talk.compact().decision).toBeUndefined();
});

test("a past day's log is not a save", async () => {
  const world = new World();
  const talk = world.conversation();
  for (const prompt of ["One.", "Two.", "Three."]) talk.say(prompt);
  const input = { date: "2026-02-27", summary: "Friday.", ...STATE };
  talk.row("assistant", [
    { type: "tool_use", id: "1", name: "mcp__plugin_daybook_memory__run", input: { verb: "log", input } },
  ]);
  talk.row("user", [
    { type: "tool_result", tool_use_id: "1", content: await world.text("log", input, { conversation: talk.id }) },
  ]);
  expect(talk.compact().decision).toBe("block");
});

test("Stop asks at 25 prompts, then once in 10, and not again after a save", async () => {
  const talk = new World().conversation();
  const asked = [];
  for (let prompt = 1; prompt <= 62; prompt++) {
    if (talk.say(`Question ${prompt}?`).asked) asked.push(prompt);
    if (prompt === 36) await talk.run("save", STATE);
  }
  expect(asked).toEqual([25, 35, 61]);
});

test("Stop asks at 20 edits, but never on a first prompt and never twice in a row", () => {
  const talk = new World().conversation();
  for (let edit = 0; edit < 20; edit++) talk.edit(`f${edit}.ts`);
  expect(talk.say("Do it all.").asked).toBeUndefined();
  talk.row("user", "Thanks.");
  expect(talk.hook("Stop", { stop_hook_active: true })).toEqual({});
  expect(talk.hook("Stop").additionalContext).toContain("20 edits");
});

test("a filling context is mentioned once, and again only in the next context", () => {
  const talk = new World().conversation();
  const warnings = (tokens) =>
    Object.values(talk.say("Go on.", "Done.", { tokens })).filter((text) => text?.includes("filling up")).length;
  expect([1000, 100_000, 160_000, 170_000].map(warnings)).toEqual([0, 0, 1, 0]);
  talk.start("compact");
  // Stop has asked within ten prompts, so this time the next prompt brings it.
  expect([20_000, 160_000, 170_000, 180_000].map(warnings)).toEqual([0, 0, 1, 0]);
});

const HOOKS = readdirSync(join(PLUGIN, "hooks")).filter((name) => name.endsWith(".cjs"));
const runHook = (world, name, input, env) =>
  spawnSync(process.execPath, [join(PLUGIN, "hooks", name)], {
    cwd: world.root,
    env: { ...world.env, ...env },
    input,
    encoding: "utf8",
  });

test.each(HOOKS)("%s exits 0 in silence on bad input, and the next start says so once", (name) => {
  const world = new World({ git: false });
  for (const input of ["", "{", '{"session_id": 7, "cwd": []}']) {
    expect(runHook(world, name, input)).toMatchObject({ status: 0, stdout: "", stderr: "" });
  }
  expect(
    world
      .conversation()
      .start()
      .systemMessage.match(/empty or malformed/g),
  ).toHaveLength(1);
  expect(world.conversation().start().systemMessage).toBeUndefined();
});

test("with a home that cannot be made, no hook fails or blocks, and the cause is told once", () => {
  const world = new World({ git: false });
  const talk = world.conversation();
  for (const prompt of ["One.", "Two.", "Three."]) talk.row("user", prompt);
  const env = { DAYBOOK_HOME: join(write(join(world.home, "file"), ""), "store") };
  const input = JSON.stringify({
    session_id: talk.id,
    transcript_path: talk.transcript,
    cwd: world.root,
    trigger: "manual",
  });
  const outputs = [...HOOKS, "session-start.cjs"].map((name) => runHook(world, name, input, env));
  expect(outputs.map(({ status, stderr }) => [status, stderr])).toEqual(outputs.map(() => [0, ""]));
  expect(outputs.filter(({ stdout }) => stdout.includes('"block"'))).toEqual([]);
  expect(outputs.filter(({ stdout }) => stdout.includes("a file stands where a folder is needed"))).toHaveLength(1);
});

test("a hook whose compiled code is damaged anywhere still runs", () => {
  const world = new World({ git: false });
  const input = JSON.stringify({ session_id: "a", cwd: world.root, trigger: "auto" });
  const { stdout } = runHook(world, "pre-compact.cjs", input);
  const [cache] = filesUnder(join(world.home, ".daybook/cache/compiled"));
  const bytes = readFileSync(cache);
  for (const damaged of [bytes.subarray(0, 999), Buffer.from(bytes).fill(7, 5000, 9000), Buffer.alloc(bytes.length)]) {
    write(cache, damaged);
    expect(runHook(world, "pre-compact.cjs", input)).toMatchObject({ status: 0, stdout });
  }
});

test("turned off for a project, Daybook says and keeps nothing there", async () => {
  const world = new World();
  await world.remember("Use pnpm");
  await world.run("config", { name: "enabled", value: "false" });
  const talk = world.conversation();
  expect([talk.start(), talk.say("A quince, with pnpm.", "Done.", { edit: "a.ts" }), talk.compact()]).toEqual([
    {},
    {},
    {},
  ]);
  await expect(world.remember("A quince")).rejects.toThrow(/turned off.*config enabled true/);
  expect(world.holding("quince")).toEqual([]);
  expect(new World({ home: world.home, name: "other" }).conversation().brief()).toContain("Daybook is");
});
