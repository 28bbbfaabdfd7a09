import { rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { bundle, CODE_PROGRAM, removeWorkFolders } from "../../scripts/bench/graph-support.ts";
import { staleness } from "../../src/code/cache/state.ts";
import { afterEdit, afterShell } from "../../src/guard/after-edit.ts";
import { hasShrunk, surfaceOf } from "../../src/guard/surface.ts";
import { MONEY, shop, talkIn, writeAll } from "./support.ts";

const program = await bundle(CODE_PROGRAM.replaceAll("CODE_VERBS", "GUARD_VERBS").replace("verbs/code", "verbs/guard"));
afterAll(removeWorkFolders);

/** Plays one edit, and gives a function that runs what follows it. */
function edit(world, file, text) {
  const [talk, path] = [talkIn(world), join(world.root, file)];
  talk.hook("PreToolUse", { tool_use_id: "edit", tool_name: "Write", tool_input: { file_path: path } });
  writeAll(world, { [file]: text });
  return (parser = program) => afterEdit(world.store, { conversation: talk.id }, "edit", path, parser).join("\n");
}

test("a renamed export is reported with its importers, even if the graph was refreshed in between", async () => {
  const world = await shop({}, { guard: "advise" });
  const after = edit(world, "src/money.ts", MONEY.replace("round", "nearest"));
  await world.run("graph");
  expect(after()).toMatch(
    /^src\/money.ts no longer exports round, which is still imported by src\/use0.ts, .*use9.ts\.$/,
  );
  for (let n = 1; n < 10; n++) writeAll(world, { [`src/use${n}.ts`]: `import { nearest } from "./money";` });
  expect((await world.run("broken")).broken).toEqual([
    { path: "src/money.ts", name: "round", importers: ["src/use0.ts"] },
  ]);
});

test("an edit to a body, or to an export that nobody imports, is not reported", async () => {
  const world = await shop({}, { guard: "advise" });
  expect(edit(world, "src/money.ts", MONEY.replace("return n", "return n + 1"))("no parser is started")).toBe("");
  expect(edit(world, "src/money.ts", MONEY.replace("export const", "const"))()).toBe("");
});

test.each([
  ["src/plain.ts", "export const plain = 2;", undefined],
  ["src/plain.ts", 'import { ZERO } from "./money";', "edited"],
  ["src/list.ts", 'import {\n  round,\n  ZERO,\n} from "./money";', "edited"],
  ["src/new.ts", "", "edited"],
  ["tsconfig.json", "{}", "edited"],
  ["README.md", "import this", undefined],
])("writing %s as %j leaves the graph %s", async (file, text, stale) => {
  const world = await shop({ "src/list.ts": 'import {\n  round,\n} from "./money";' });
  edit(world, file, text)();
  expect(staleness(world.store)).toBe(stale);
});

test("a parser that cannot run gives 'not known', not silence", async () => {
  const world = await shop({}, { guard: "advise" });
  expect(edit(world, "src/money.ts", "")(join(world.root, "missing.cjs"))).toContain("is not known");
});

test("a file removed in the shell is reported", async () => {
  const world = await shop({ "a.py": "def f(): pass\n", "b.py": "from a import f\n" });
  const talk = talkIn(world);
  talk.hook("PreToolUse", { tool_use_id: "rm", tool_name: "Bash", tool_input: { command: "rm a*.py" } });
  rmSync(join(world.root, "a.py"));
  expect(afterShell(world.store, { conversation: talk.id }, "rm", program)).toEqual([
    "a.py no longer exports f, which is still imported by b.py.",
  ]);
});

test.each([
  ["export const a = 1;", "const a = 1;"],
  ["export const a = 1;", "export const ab = 1;"],
  ["export const a = 1;", "// export const a = 1;"],
  ["export const a = 1;", "/*\nexport const a = 1;\n*/"],
  ["export {\n  a,\n};", "export {\n  a as b,\n};"],
  ["export {\n  a,\n};", "const all = {\n  a,\n};"],
  ['export * from "./a1";', 'export * from "./a2";'],
  ['const g = "x/*";\nexport const a = 1;', 'const g = "x/*";'],
  ["module.exports = {\n  a,\n};", "module.exports = {\n};"],
  ["def a(): pass", "class B:\n  def a(): pass"],
  ["def a(): pass", '"""\ndef a(): pass\n"""'],
  ["from x import *", "from y import *"],
  ["pub fn a() {}", "fn a() {}"],
  ["pub use x::*;", "pub use y::*;"],
  ["func a() {}", "func (t T) a() {}"],
  ["public static int a() {}", "private static int a() {}"],
])("going from %j to %j calls for a parse", (before, after) => {
  expect(hasShrunk(surfaceOf(before, ["a"]), surfaceOf(after, ["a"]))).toBe(true);
});
