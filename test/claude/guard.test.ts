import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { calls, runs, uses } from "../../scripts/host/steps.ts";
import { lookUp } from "../../src/code/lookup.ts";
import { assessment, MONEY, shop } from "../guard/support.ts";
import { read, write } from "../support/world.ts";

function movesIn({ root }) {
  return {
    reads: (file) => uses("Read", { file_path: join(root, file) }),
    edits: (file, old_string, new_string) => uses("Edit", { file_path: join(root, file), old_string, new_string }),
    textOf: (file) => read(join(root, file)),
  };
}

test("in a new project a plain edit passes, a risky one waits for assess, and a removed export is reported", async () => {
  const world = await shop({}, { graph: false });
  const { reads, edits, textOf } = movesIn(world);
  const claude = await world.claude();
  await claude.say("Hello.");
  await vi.waitUntil(() => lookUp(world.store, "src/money.ts").status === "known", { timeout: 40_000 });

  const plain = await claude.say("Go.", reads("src/plain.ts"), edits("src/plain.ts", "1", "2"));
  expect(plain.sent).not.toContain("<daybook>");
  expect(textOf("src/plain.ts")).toContain("2");

  const rename = edits("src/money.ts", "round", "nearest");
  const denied = await claude.say("Rename it.", reads("src/money.ts"), rename, rename);
  expect(denied.sent).toMatch(/10 direct dependents.*src\/use9.ts \(round\)/s);
  expect(denied.denied).toEqual(["Edit", "Edit"]);
  expect(textOf("src/money.ts")).toBe(MONEY);

  const looked = await claude.say("Look.", runs("impact", { file: "src/money.ts" }), runs("code", { symbol: "round" }));
  expect(looked.sent).toMatch(/10 dependents, 10 direct.*src\/money.ts:1-4/s);
  const assessed = await claude.say("Go on.", calls("assess", assessment("src/money.ts", "src/use0.ts")), rename);
  expect([...looked.denied, ...assessed.denied]).toEqual([]);
  expect(textOf("src/money.ts")).toContain("nearest");
  expect(assessed.sent).toContain("no longer exports round, which is still imported by src/use0.ts");

  await claude.say("/clear");
  const next = await claude.say("Again.", reads("src/money.ts"), edits("src/money.ts", "nearest", "round"));
  await claude.end();
  expect(next.requests[0].text).toContain("(1 of 2 files done): Round half to even; pending: src/use0.ts");
  expect(next.denied).toEqual(["Edit"]);
});

test("a protected file holds after an assessment, also against the shell, though both tools are allowed", async () => {
  const world = await shop();
  await world.run("protect", { file: "src/money.ts", reason: "Audited in May" });
  const { reads, edits, textOf } = movesIn(world);
  const claude = await world.claude({ args: ["--allowedTools", "Bash,Edit"] });
  const turn = await claude.say(
    "Go.",
    reads("src/money.ts"),
    calls("assess", assessment("src/money.ts", "src/plain.ts")),
    edits("src/money.ts", "round", "nearest"),
    uses("Bash", { command: "echo x > src/money.ts" }),
  );
  await claude.end();
  expect(turn.denied).toEqual(["Edit", "Bash"]);
  expect(turn.requests.at(-1).fresh).toContain("Audited in May");
  expect(textOf("src/money.ts")).toBe(MONEY);
});

test("an export removed in the shell is reported", async () => {
  const world = await shop({ "a.py": "def f(): pass\n", "b.py": "from a import f\n" });
  const claude = await world.claude({ args: ["--allowedTools", "Bash"] });
  const turn = await claude.say("Go.", uses("Bash", { command: "rm a.py" }));
  await claude.end();
  expect(turn.sent).toContain("a.py no longer exports f, which is still imported by b.py");
});

test("an assessment does not skip the user's own permissions", async () => {
  const world = await shop();
  const { reads, edits, textOf } = movesIn(world);
  const claude = await world.claude({ args: ["--permission-mode", "default"] });
  const steps = [
    calls("assess", assessment("src/money.ts")),
    reads("src/money.ts"),
    edits("src/money.ts", "= 0", "= 1"),
  ];
  const turn = await claude.say("Go.", ...steps);
  await claude.end();
  expect(turn.denied).toEqual(["Edit"]);
  expect(turn.sent).not.toContain("edit guard stopped");
  expect(textOf("src/money.ts")).toBe(MONEY);
});

test("with no server, the edit is denied once and then goes through", async () => {
  const world = await shop();
  const { reads, edits, textOf } = movesIn(world);
  const claude = await world.claude({ args: ["--strict-mcp-config"] });
  const edit = edits("src/money.ts", "= 0", "= 1");
  const turn = await claude.say("Go.", reads("src/money.ts"), edit, edit);
  await claude.end();
  expect(turn.sent).toContain("server is not running");
  expect(turn.denied).toEqual(["Edit"]);
  expect(textOf("src/money.ts")).toContain("ZERO = 1");
});

test("with the tool forbidden, the command that a denial names opens the gate", async () => {
  const world = await shop();
  const { reads, edits, textOf } = movesIn(world);
  const claude = await world.claude({
    args: ["--allowedTools", "Bash", "--disallowedTools", "mcp__plugin_daybook_memory__assess"],
  });
  const edit = edits("src/money.ts", "= 0", "= 1");
  const inShell = ({ fresh }) =>
    uses("Bash", {
      command: `${/Without that tool: (.* assess) /.exec(fresh)[1]} src/money.ts --change A --alternative B`,
    });
  await claude.say("Go.", reads("src/money.ts"), edit, edit, inShell, edit);
  await claude.end();
  expect(textOf("src/money.ts")).toContain("ZERO = 1");
});

test("a subagent without assess is not trapped", async () => {
  const world = await shop();
  write(
    join(world.root, ".claude/agents/fixer.md"),
    "---\nname: fixer\ndescription: Fixes\ntools: Read, Edit\n---\nFix.\n",
  );
  const { reads, edits, textOf } = movesIn(world);
  const claude = await world.claude({ env: { CLAUDE_CODE_DISABLE_BACKGROUND_TASKS: "1" } });
  const edit = edits("src/money.ts", "= 0", "= 1");
  const task = uses("Agent", { subagent_type: "fixer", description: "Fix", prompt: "Fix it." });
  const turn = await claude.say("Go.", task, reads("src/money.ts"), edit, edit);
  await claude.end();
  expect(turn.sent).toContain("An agent that has no such tool");
  expect(textOf("src/money.ts")).toContain("ZERO = 1");
});

test("a subagent that has assess is held until it calls it", async () => {
  const world = await shop();
  const { reads, edits, textOf } = movesIn(world);
  const claude = await world.claude({ env: { CLAUDE_CODE_DISABLE_BACKGROUND_TASKS: "1" } });
  const edit = edits("src/money.ts", "= 0", "= 1");
  const task = uses("Agent", { subagent_type: "general-purpose", description: "Fix", prompt: "Fix it." });
  await claude.say("Go.", task, reads("src/money.ts"), edit, edit, edit);
  expect(textOf("src/money.ts")).toBe(MONEY);
  await claude.say("Again.", task, reads("src/money.ts"), calls("assess", assessment("src/money.ts")), edit);
  await claude.end();
  expect(textOf("src/money.ts")).toContain("ZERO = 1");
});

test("a subagent whose assess the user has forbidden is not trapped, with nobody to ask", async () => {
  const world = await shop();
  const { reads, edits, textOf } = movesIn(world);
  const claude = await world.claude({
    args: ["--disallowedTools", "mcp__plugin_daybook_memory__assess"],
    env: { CLAUDE_CODE_DISABLE_BACKGROUND_TASKS: "1" },
  });
  const edit = edits("src/money.ts", "= 0", "= 1");
  const task = uses("Agent", { subagent_type: "general-purpose", description: "Fix", prompt: "Fix it." });
  await claude.say("Go.", task, reads("src/money.ts"), edit, edit, edit, edit);
  await claude.end();
  expect(textOf("src/money.ts")).toContain("ZERO = 1");
});
