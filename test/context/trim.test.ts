import { appendFileSync, existsSync, lstatSync, readFileSync, renameSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { decodeText, encodeText } from "../../src/disk/encoding.ts";
import { filesUnder, read, World } from "../support/world.ts";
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
    ["docs/errors.md", "@docs/release.md"].map((changed) => expect.stringContaining(changed)),
  );
  for (const kept of ["(../../docs/errors.md)", "[docs/release.md](../../../docs/release.md)."])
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
  [{ deny: ["../other/**"] }, /not a part of this project/],
  [move("Inside", "note", { file: "CLAUDE.local.md" }), /holds a secret/],
  [{}, /nothing to change/],
])("%j is refused, and nothing is written", async (plan, message) => {
  const world = shop({
    ".claude/rules/taken.md": "## Hm\n\nRun !`date` first.\n",
    "CLAUDE.local.md":
      "## Mine\n\n<private>I am at the clinic on Fridays</private>\n\n## Also\n<private>\n## Inside\nMy medlar.\n## End\n</private>\n",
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

const archiveOf = (world) => read(world.path("archive/knowledge/instructions-edited-2026-03-02.md"));

test("the archive has an edited line whole, with its headings and the line above it", async () => {
  const world = shop();
  const old = "Check that the staging deploy of the last commit is green, and that support knows of the release.";
  await world.run("trim-config", {
    edits: [
      { file: "CLAUDE.md", old: "409", new: "412" },
      { file: "CLAUDE.md", old, new: "" },
    ],
  });
  expect(read(at(world, "CLAUDE.md"))).toContain("## Releasing\n\n2. Bump");
  expect(
    archiveOf(world)
      .replace(/\n+/g, "\n")
      .split(/\n## (?=CLAUDE)/)
      .slice(1),
  ).toEqual([
    "CLAUDE.md, line 21\nUnder: Shop > API handlers > Status codes\nAfter this line:\n```\n### Status codes\n```\nIt read:\n```\nA conflict is 409, and a failed validation 422.\n```\nThe new words were:\n```\n412\n```",
    `CLAUDE.md, line 25\nUnder: Shop > Releasing\nAfter this line:\n\`\`\`\n## Releasing\n\`\`\`\nIt read:\n\`\`\`\n1. ${old}\n\`\`\`\nThe text was taken out.\n`,
  ]);
});

test("an edit reaches the file as it was given, and no secret or private line reaches the archive", async () => {
  const world = put(new World(), {
    "CLAUDE.local.md":
      "Use postgres://app:hunter2quince@db/shop\n<private>\nMy medlar.\nMy loquat.\n</private>\nDev: x\n",
  });
  const edits = [
    ["postgres://app:hunter2quince@db/shop", "$DATABASE_URL"],
    ["My loquat.", "My sloe."],
    ["Dev: x", "Dev: postgres://app:devpass123@db/shop"],
  ].map(([old, wording]) => ({ file: "CLAUDE.local.md", old, new: wording }));
  const { cautions } = await world.run("trim-config", { edits });
  expect(read(at(world, "CLAUDE.local.md"))).toBe(
    "Use $DATABASE_URL\n<private>\nMy medlar.\nMy sloe.\n</private>\nDev: postgres://app:devpass123@db/shop\n",
  );
  expect(archiveOf(world)).not.toMatch(/hunter2|medlar|loquat|sloe|devpass/);
  expect(cautions).toEqual([1, 4].map((line) => expect.stringContaining(`CLAUDE.local.md:${line} holds a secret`)));
});

test("the block that connect wrote stays whole when the section above it moves, and is not edited", async () => {
  const world = shop();
  await world.run("rule add", { text: "Never force-push to shared branches" });
  await world.run("connect", { targets: ["claude"], private: true });
  const [block] = /<!-- daybook:begin.*/s.exec(read(at(world, "CLAUDE.md")));
  await world.run("trim-config", move("Background", "note"));
  expect(read(at(world, "CLAUDE.md")).endsWith(block)).toBe(true);
  const edits = [{ file: "CLAUDE.md", old: "force-push", new: "push" }];
  await expect(world.run("trim-config", { edits })).rejects.toThrow("Change the note, then run `connect`");
});

test("a hand edit at any moment of a trim is kept", async () => {
  let refusals = 0;
  for (let moment = 1, ticks = Infinity; moment <= ticks; moment++) {
    const world = put(new World({ git: false }), { "CLAUDE.md": CLAUDE_MD });
    ticks = 0;
    const now = () => {
      if (++ticks === moment) appendFileSync(at(world, "CLAUDE.md"), "\n## Mine\n\nBy hand.\n");
      return world.time;
    };
    await world.run("trim-config", { edits: [PLAN.edits[0]] }, { now }).catch(({ message }) => {
      expect(message).toContain("was edited meanwhile");
      refusals++;
      ticks = Infinity;
    });
    if (moment <= ticks) expect(read(at(world, "CLAUDE.md"))).toContain("By hand.");
  }
  expect(refusals).toBeGreaterThan(1);
});

test("moved links hold, whichever folder they were written from, and a subfolder's rule is scoped from there", async () => {
  const world = put(new World(), {
    ".claude/CLAUDE.md": "Top.\n## A\n[root](docs/a.md) [beside](../docs/a.md#x) [ref][r]\n\n[r]: docs/a.md\n",
    "my wéb/CLAUDE.md": "## B\n[b](b.md)\n## C\nC.\n",
    "~/.claude/CLAUDE.md": "## D\n@~/d.md [e](e.md)\n",
    ...{ "docs/a.md": "", "my wéb/b.md": "", "~/d.md": "", "~/.claude/e.md": "" },
  });
  await world.run("trim-config", {
    moves: [
      { file: ".claude/CLAUDE.md", section: "A", to: "rule", paths: ["docs/**"] },
      { file: "my wéb/CLAUDE.md", section: "B", to: "note" },
      { file: "my wéb/CLAUDE.md", section: "C", to: "rule", paths: ["my wéb/*.md"] },
      { file: "~/.claude/CLAUDE.md", section: "D", to: "note" },
    ],
  });
  expect(read(at(world, ".claude/CLAUDE.md"))).toBe("Top.\n");
  expect(read(at(world, ".claude/rules/a.md"))).toContain(
    "[root](../../docs/a.md) [beside](../../docs/a.md#x) [ref][r]\n\n[r]: ../../docs/a.md\n",
  );
  expect(read(world.path("knowledge/b.md"))).toContain("[b](my%20wéb/b.md)");
  expect(read(join(world.store.user.path, "knowledge/d.md"))).toContain(
    `[~/d.md](~/d.md) [e](${world.home.replaceAll("\\", "/")}/.claude/e.md)`,
  );
  expect((await world.run("audit-config")).findings).toEqual([]);
});

test("the user's rules folder may be a link into their dotfiles", async () => {
  const world = put(new World(), { "~/.claude/CLAUDE.md": "## Python\n\nUse uv.\n", "~/dotfiles/rules/.keep": "" });
  symlinkSync(join(world.home, "dotfiles/rules"), join(world.home, ".claude/rules"));
  await world.run("trim-config", move("Python", "rule", { file: "~/.claude/CLAUDE.md", paths: ["**/*.py"] }));
  expect(read(join(world.home, "dotfiles/rules/python.md"))).toContain("Use uv.");
});

test("a glob is denied as it was meant: with backslashes, whole, with brackets, or from a subfolder", async () => {
  const world = put(new World(), { "app/[...id]/gen.ts": "", "web/a.ts": "" });
  const denied = (folder) => JSON.parse(read(at(world, `${folder}/.claude/settings.json`))).permissions.deny;
  await world.run("trim-config", { deny: ["dist\\**", at(world, "out/**"), "app/[...id]/gen.ts", "*.[ch]"] });
  expect(denied(".")).toEqual(["Read(/dist/**)", "Read(/out/**)", "Read(/app/\\[...id\\]/gen.ts)", "Read(/*.[ch])"]);
  const cwd = at(world, "web");
  await world.run("trim-config", { deny: ["web/dist/**", "**/*.lock"] }, { cwd });
  expect(denied("web")).toEqual(["Read(/dist/**)", "Read(/**/*.lock)"]);
  await expect(world.run("trim-config", { deny: ["out/**"] }, { cwd })).rejects.toThrow("lies outside web");
});

test("the user is told of settings that have no effect, and of line ends that change", async () => {
  const world = put(new World(), { ".claude/settings.json": "// mine\n{}", "CLAUDE.md": "One\r\nTwo\nThree\r\n" });
  const edits = [{ file: "CLAUDE.md", old: "One\r\nTwo", new: "Two" }];
  expect((await world.run("trim-config", { edits, deny: ["dist/**"] })).cautions).toEqual([
    "The line ends of CLAUDE.md all become CRLF.",
    expect.stringMatching(/^Nothing in .claude\/settings.json has any effect yet/),
  ]);
});

test("an edit finds its text though the file has other spaces, quotes or composition of accents", async () => {
  const world = put(new World(), { "CLAUDE.md": "😀 The cafe\u0301’s\u00a0tax is 7 – for now.\nThé.\n" });
  const edit = (old) => world.run("trim-config", { edits: [{ file: "CLAUDE.md", old, new: "VAT" }] });
  await edit("The café's tax");
  await expect(edit("The")).rejects.toThrow("nowhere");
  expect(read(at(world, "CLAUDE.md"))).toBe("😀 VAT is 7 – for now.\nThé.\n");
});
