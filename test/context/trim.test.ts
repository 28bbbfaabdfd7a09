import { existsSync, lstatSync, readFileSync, renameSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { decodeText, encodeText } from "../../src/disk/encoding.ts";
import { filesUnder, read } from "../support/world.ts";
import { CLAUDE_MD, HISTORY, PLAN, put, shop } from "./support.ts";

const at = (world, file) => join(world.root, file);

test("a dry run needs no yes and writes nothing; the change needs one, loses no line, and can be undone", async () => {
  const world = shop();
  const preview = await world.run("trim-config", { ...PLAN, dryRun: true }, { hasYes: false });
  expect(preview.diff).toContain("-## Releasing");
  await expect(world.run("trim-config", PLAN, { hasYes: false })).rejects.toThrow(/needs the user's yes/);
  expect(world.git("status", "--porcelain")).toBe("");

  expect((await world.run("trim-config", PLAN)).diff).toBe(preview.diff);
  const written = [at(world, "CLAUDE.md"), ...filesUnder(at(world, ".claude")), ...filesUnder(world.path())];
  const everything = written.map(read).join("\n");
  expect(CLAUDE_MD.split("\n").filter((line) => !everything.includes(line))).toEqual(
    ["test:unit", "docs/errors.md", "@docs/release.md"].map((changed) => expect.stringContaining(changed)),
  );
  for (const kept of ["pnpm run test:unit", "(../../docs/errors.md)", "[docs/release.md](../../../docs/release.md)."])
    expect(everything).toContain(kept);
  expect(read(at(world, "CLAUDE.local.md"))).toBe("- My sandbox is on port 4001.\n");
  expect(await world.ids("Black Friday outage")).toEqual(["background"]);
  const after = await world.run("audit-config");
  expect([after.occasional, after.generated]).toEqual([[], []]);
  expect(after.findings.map(({ check }) => check).sort()).toEqual(["command", "path"]);

  await world.run("undo");
  expect(world.git("status", "--porcelain")).toBe("");
});

test.each([
  ["utf-8", true, "\r\n"],
  ["utf-16le", true, "\r\n"],
  ["windows-1252", false, "\n"],
])("%s keeps its encoding and line ends", async (encoding, bom, newline) => {
  const style = { encoding, bom, newline };
  const settings = '{\n\t"model": "café",\n\t"permissions": {\n\t\t"deny": [\n\t\t\t"Bash(rm *)"\n\t\t]\n\t}\n}\n';
  const world = shop({
    "CLAUDE.md": encodeText(CLAUDE_MD, style),
    ".claude/settings.json": encodeText(settings, style),
  });
  await world.run("trim-config", { moves: [PLAN.moves[2]], deny: ["dist/**"] });
  expect(readFileSync(at(world, "CLAUDE.md"))).toEqual(encodeText(CLAUDE_MD.replace(`\n${HISTORY}`, ""), style));
  expect(decodeText(readFileSync(at(world, ".claude/settings.json")))).toEqual({
    style,
    text: settings.replace('*)"', '*)",\n\t\t\t"Read(/dist/**)"'),
  });
  expect((await world.run("trim-config", { deny: ["dist/**"] })).files).toEqual([]);
});

test("a linked CLAUDE.md stays a link, and the user's own sections stay the user's", async () => {
  const world = shop({ "~/.claude/CLAUDE.md": "## Python\n\nUse uv.\n" });
  renameSync(at(world, "CLAUDE.md"), at(world, "AGENTS.md"));
  symlinkSync("AGENTS.md", at(world, "CLAUDE.md"));
  const python = { file: "~/.claude/CLAUDE.md", section: "python", to: "rule", paths: ["**/*.py"] };
  await world.run("trim-config", { moves: [PLAN.moves[1], python] });
  expect(lstatSync(at(world, "CLAUDE.md")).isSymbolicLink()).toBe(true);
  expect(read(at(world, "AGENTS.md"))).not.toContain("Releasing");
  expect(read(join(world.home, ".claude/rules/python.md"))).toContain("Use uv.");
});

test("a line picks one of two namesakes, even after an edit above it", async () => {
  const world = shop({ "CLAUDE.md": "- x\n- x\n\n## Notes\n\nFirst.\n\n## Notes\n\nSecond.\n" });
  await world.run("trim-config", {
    edits: [{ file: "CLAUDE.md", old: "x", new: "", line: 2 }],
    moves: [{ file: "CLAUDE.md", section: "Notes", line: 8, to: "note" }],
  });
  expect(read(at(world, "CLAUDE.md"))).toBe("- x\n\n## Notes\n\nFirst.\n");
});

const move = (section, to, more) => ({ moves: [{ file: "CLAUDE.md", section, to, ...more }] });

test.each([
  [move("Nope", "note"), /no section "Nope".*"Commands"/],
  [move("Releasing", "rule"), /Give paths/],
  [move("Releasing", "skill"), /description/],
  [move("Releasing", "rule", { paths: ["a"], name: "taken" }), /taken.md exists/],
  [move("Mine", "skill", { file: "CLAUDE.local.md", description: "x" }), /private/],
  [move("Mine", "note", { file: "CLAUDE.local.md" }), /holds a secret/],
  [move("Hm", "skill", { file: ".claude/rules/taken.md", description: "x" }), /would run/],
  [move("Up", "note", { file: "../CLAUDE.md" }), /serves other projects/],
  [{ moves: [PLAN.moves[0], ...move("Status codes", "note").moves] }, /overlaps/],
  [{ edits: [{ file: "package.json", old: "tsc", new: "x" }] }, /does not load package.json/],
  [{ edits: [{ file: "CLAUDE.md", old: "pnpm", new: "npm" }] }, /at lines 7, 7/],
  [{ edits: [{ file: "CLAUDE.md", old: "yarn", new: "npm" }] }, /nowhere/],
  [{ ...move("Releasing", "note"), deny: ["**"] }, /not a part of this project/],
  [move("Hi", "note", { file: ".claude/CLAUDE.md" }), /cannot be decoded/],
  [{}, /nothing to change/],
])("%j is refused, and nothing is written", async (plan, message) => {
  const world = shop({
    ".claude/rules/taken.md": "## Hm\n\nRun !`date` first.\n",
    "CLAUDE.local.md": "## Mine\n\n<private>I am at the clinic on Fridays</private>\n",
    ".claude/CLAUDE.md": Buffer.from("## Hi\n\n\xc4\xe3\xba\xc3\xca\xc0\xbd\xe7\n", "latin1"),
    "~/CLAUDE.md": "## Up\n\nText.\n",
  });
  await expect(world.run("trim-config", plan)).rejects.toThrow(message);
  expect(world.git("status", "--porcelain")).toBe("");
  expect(existsSync(world.path("knowledge"))).toBe(false);
});

test("settings that are not JSON are left as they are", async () => {
  const world = put(shop(), { ".claude/settings.local.json": '{"a": 1\n"b": 2}' });
  await expect(world.run("trim-config", { deny: ["dist/**"], local: true })).rejects.toThrow(
    /line 2 is not valid JSON/,
  );
});
