import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parse, parseDocument } from "yaml";
import { blankNote, parseNote, reviseNote } from "../../src/store/note.ts";
import { parsePlain } from "../../src/store/plain-yaml.ts";
import { read, World } from "../support/world.ts";

const CLEAN = "---\ntype: feedback\ntags: [cafe, menu]\nseen: [2026-03-01]\n---\nThe café’s menu is fixed\n";
const utf16 = Buffer.from(`\ufeff${CLEAN}`, "utf16le");

test.each(
  Object.entries({
    clean: CLEAN,
    "a BOM": `\ufeff${CLEAN}`,
    CRLF: CLEAN.replaceAll("\n", "\r\n"),
    "UTF-16": utf16,
    "UTF-16, big-endian": Buffer.from(utf16).swap16(),
    "UTF-16 with no BOM": utf16.subarray(2),
    "Windows-1252": Buffer.from(CLEAN.replace("’", "\x92"), "latin1"),
    "blank lines above": `\n\n${CLEAN}`,
    "keys in another case": CLEAN.replace("type", "Type").replace("tags", "TAGS"),
    "tags as a string": CLEAN.replace("[cafe, menu]", "Cafe, menu"),
    "tags as words": CLEAN.replace("[cafe, menu]", '"#cafe #menu"'),
    "a date in words": CLEAN.replace("seen: [2026-03-01]", "date: March 1, 2026"),
    "a date with slashes": CLEAN.replace("[2026-03-01]", "2026/03/01"),
  }),
)("a note saved with %s is found and edited like a clean one", async (_, bytes) => {
  const world = new World({ git: false });
  const path = world.note("memories/menu.md", bytes);
  const { results } = await world.run("search", { query: "cafe", tags: ["menu"], until: "2026-03-01" });
  expect(results).toMatchObject([
    { id: "menu", type: "feedback", date: "2026-03-01", snippet: "The café’s menu is fixed" },
  ]);
  const { style } = parseNote(path, Buffer.from(bytes));
  expect(await world.remember("The café’s menu is fixed")).toMatchObject({ id: "menu", status: "merged" });
  const after = parseNote(path, readFileSync(path));
  expect([after.style, after.fields.days("seen")]).toEqual([style, ["2026-03-01", "2026-03-02"]]);
});

test("unknown keys, comments and prose survive our edits", async () => {
  const world = new World({ git: false });
  const kept = "# mine\nowner:\n  name: x # who\nseen: [2026-03-01]\n";
  world.note("memories/a.md", `---\n${kept}---\nUse pnpm\n\nSome *prose*.\n\n<!-- aside -->\n`);
  await world.run("promote", { ids: ["a"], as: "rule" });
  expect(read(world.path("rules/a.md"))).toBe(
    `---\n${kept}type: rule\npromoted: 2026-03-02\n---\nUse pnpm\n\nSome *prose*.\n\n<!-- aside -->\n`,
  );
});

test("a broken note hides no other, is named once, and is never overwritten", async () => {
  const world = new World({ git: false });
  const broken = "---\ntags: [open\n  : :\n---\nUse pnpm\n";
  const path = world.note("memories/use-pnpm.md", broken);
  world.note("memories/binary.md", Buffer.from([0, 1, 2, 0, 0, 255, 0]));
  world.note("rules/plain.md", "Indent with tabs\n");
  const { additionalContext, systemMessage } = world.conversation().start();
  expect(additionalContext).toContain("- Indent with tabs");
  expect(systemMessage).toMatch(/binary\.md: it is binary.*use-pnpm\.md: its frontmatter is not valid YAML/s);
  expect(world.conversation().start().systemMessage).toBeUndefined();
  expect((await world.remember("Use pnpm")).id).toBe("use-pnpm-2");
  await expect(world.run("promote", { ids: ["use-pnpm"], as: "rule" })).rejects.toThrow(/left as it is/);
  expect(read(path)).toBe(broken);
});

test("frontmatter in another language is not run", () => {
  const note = parseNote("a.md", Buffer.from("---js\n{ a: (globalThis.ran = true) }\n---\nText\n"));
  expect([globalThis.ran, note.yaml]).toEqual([undefined, undefined]);
});

const value = fc
  .string({ unit: "binary", minLength: 1, maxLength: 40 })
  .filter((text) => text === text.trim() && !/^(~|null)$/.test(text));

test("any fields that we write read back the same, by our reader and by the YAML library", () => {
  fc.assert(
    fc.property(value, fc.array(value, { minLength: 1, maxLength: 3 }), (title, tags) => {
      const note = parseNote("a.md", reviseNote(blankNote("a.md"), { title, tags }, "Body\n"));
      expect([note.fields.text("title"), note.fields.list("tags"), note.body]).toEqual([title, tags, "Body\n"]);
      expect(parse(note.yaml)).toEqual({ title, tags });
    }),
  );
});

test("the quick reader agrees with the YAML library on valid YAML", () => {
  const piece = fc.constantFrom(
    "a",
    "b c",
    ": ",
    ":",
    "\n",
    "\n  - ",
    "\n- ",
    "[",
    "]",
    ", ",
    '"',
    "'",
    " #",
    "\\",
    "*",
    "{",
    "|",
    " ",
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 8 }), (pieces) => {
      const yaml = `k: ${pieces.join("")}\n`;
      const quick = parsePlain(yaml);
      const document = parseDocument(yaml, { schema: "failsafe" });
      // It also takes what people type and YAML forbids, such as a bare `*.ts`, and a ragged list as a list.
      const isYaml = document.errors.length === 0 && !/(^|[ [])\*|\n- .*\n {2}- /s.test(yaml);
      if (quick && isYaml) expect(Object.fromEntries(quick)).toEqual(document.toJS());
    }),
    { numRuns: 5000 },
  );
});

test("UTF-8 with a stray byte is named by its line, not read as another encoding", () => {
  const bytes = Buffer.concat([Buffer.from("Café à la crème\n"), Buffer.from([0x92]), Buffer.from("s\n")]);
  expect(parseNote("a.md", bytes).fault.message).toMatch(/line 2 has a byte/);
});
