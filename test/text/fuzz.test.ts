import fc from "fast-check";
import { expect, test } from "vitest";
import { cardOf } from "../../src/catalog/card.ts";
import { DaybookError } from "../../src/errors.ts";
import { readTurns, writeTurn } from "../../src/store/chain.ts";
import { parseNote, reviseNote } from "../../src/store/note.ts";
import { linksOf, linkTarget, mapLinks } from "../../src/text/links.ts";
import { paragraph, sectionText, withSection } from "../../src/text/markdown.ts";
import { oneLine } from "../../src/text/prose.ts";

const madeOf = (...pieces) => fc.string({ unit: fc.constantFrom(...pieces), maxLength: 30, size: "max" });
const MANY = { numRuns: 2000 };

test("links that are not retargeted stay byte for byte, and retargeted ones are all found again", () => {
  const text = madeOf(
    "[[",
    "]]",
    "[[a]]",
    "](",
    ")",
    "a",
    "b.md",
    "|",
    "#",
    "^",
    "\\",
    " ",
    "\n",
    "`",
    "```",
    "%",
    "$&",
  );
  fc.assert(
    fc.property(text, (body) => {
      expect(mapLinks(body, (target) => target)).toBe(body);
      expect(linksOf(mapLinks(body, () => "new")).filter((target) => !/^new(\.md)?$/.test(target))).toEqual([]);
    }),
    MANY,
  );
});

test("a section that is written reads back, whatever the body holds, and writing it again changes no word", () => {
  const text = madeOf("\n", "\n## A\n", "\n## B\n", "## ", "```", "~~~", "`", "text", " ", "- ");
  fc.assert(
    fc.property(text, text, (body, given) => {
      const words = paragraph(`${given} end`);
      const written = withSection(body, "A", words);
      expect(sectionText(written, "A")).toBe(words);
      expect(oneLine(withSection(written, "A", words))).toBe(oneLine(written));
    }),
    MANY,
  );
});

test("any frontmatter gives a card, and an edit either takes effect or is refused", () => {
  const yaml = madeOf(
    "\n",
    "\n  ",
    "tags:",
    "seen: ",
    "a: ",
    "- ",
    " ",
    "[",
    "]",
    "{",
    "}",
    '"',
    "'",
    "#",
    "&a ",
    "*a",
    "|",
    "b",
    ",",
  );
  fc.assert(
    fc.property(yaml, (fields) => {
      const note = parseNote("a.md", Buffer.from(`---\nkey: ${fields}\n---\nText.\n`));
      expect(cardOf(note, { file: "rules/a.md", stamp: "1" }, "a").dates).not.toEqual([]);
      let revised: Buffer;
      try {
        revised = reviseNote(note, { tags: ["new"] });
      } catch (error) {
        expect(error).toBeInstanceOf(DaybookError);
        return;
      }
      const after = parseNote("a.md", revised);
      expect([after.fields.list("tags"), after.body]).toEqual([["new"], note.body]);
    }),
    MANY,
  );
});

test("no text can pose as another turn", () => {
  const text = madeOf("\n", "\n\n", "User: ", "Assistant: ", "Agent:", "\\", " ", "\u2028", "a");
  fc.assert(
    fc.property(text, (said) => {
      const turn = { speaker: "Assistant" as const, text: said };
      expect(readTurns(writeTurn(turn))).toEqual([turn]);
    }),
    MANY,
  );
});

test("a very long link or turn is handled in one sweep", () => {
  expect(linkTarget(`[[${"a".repeat(1e6)}`)).toHaveLength(1e6 + 2);
  expect(writeTurn({ speaker: "User", text: `a\n${"\u2028".repeat(1e6)}` })).toHaveLength(1e6 + 8);
});
