import fc from "fast-check";
import { expect, test } from "vitest";
import { nounOf, OPTIONAL_SECTIONS, printBlock, REQUIRED_SECTIONS } from "../../src/handoff/block.ts";
import { pastedBlocks } from "../../src/handoff/describe.ts";
import { findBlocks } from "../../src/handoff/find.ts";
import { parseBlock } from "../../src/handoff/parse.ts";

const REPOSITORY = `[[ R__ |
@name: ferry
@purpose: Timetables for island boats
@tree:
  /app/[[...route]]/page.tsx:entry -> pages
  /lib/
    {tides,fares}.ts
@run:
  [[ -f .env ]] || make env | tee log
@stack: typescript
#ferry !repo-spec ]]`;

test("each kind of block is read, on one line or many", () => {
  expect(parseBlock("[[ I3 | fares, tide-table | @speed -history ]]").block).toEqual({
    ...{ code: "I3", payload: ["fares", "tide-table"], fields: {}, modifiers: ["@speed", "-history"] },
  });
  expect(parseBlock("[[ S__\r\n| decided: utc-times,\r\n  port:8080\r\n| open:fares !checkpoint\r\n]]").block).toEqual({
    ...{ code: "S__", payload: [], fields: { decided: ["utc-times", "port:8080"], open: ["fares"] } },
    modifiers: ["!checkpoint"],
  });
  const { block } = parseBlock(REPOSITORY);
  expect(block.fields.tree).toEqual(["/app/[[...route]]/page.tsx:entry -> pages", "/lib/", "  {tides,fares}.ts"]);
  expect(printBlock(block)).toBe(REPOSITORY);
  expect(parseBlock(REPOSITORY.replaceAll("\n", "\r\n    ")).block).toEqual(block);
  expect(parseBlock("[[ R__ | @name: a | @purpose: b | @tree: /c/ | @run: d | #a ]]").block).toMatchObject({
    fields: { name: ["a"], purpose: ["b"], tree: ["/c/"], run: ["d"] },
    modifiers: ["#a"],
  });
});

test("a last section with no space after its colon is no modifier", () => {
  expect(parseBlock("[[ R__ |\n@name:a\n@purpose:b\n@tree:/c/\n@run:make ]]").block).toMatchObject({
    fields: { run: ["make"] },
    modifiers: [],
  });
});

const UNPARSABLE = "[[ E3 | reason:parse-error | requires:valid-syntax ]]";

test.each([
  ["[[ S__ | decided:utc", UNPARSABLE],
  ["[[ S__ | decided:utc ]", UNPARSABLE],
  ["[[ S__ | decided:[[utc]]", UNPARSABLE],
  ["[[ S__ | decided:utc ]]]]", UNPARSABLE],
  ["[[ S__ decided:utc ]]", UNPARSABLE],
  ["[[ S__ | decided:utc open:fares ]]", UNPARSABLE],
  ["[[ I7 | fares ]]", UNPARSABLE],
  ["[[ X__ | fares ]]", UNPARSABLE],
  ["[[ I1 | fares | ! ]]", UNPARSABLE],
  [REPOSITORY.replace("ferry\n", ""), UNPARSABLE],
  ["[[ R__ | ferry ]]", UNPARSABLE],
  [`[[ I1 | ${"a".repeat(20_000)} ]]`, UNPARSABLE],
  [REPOSITORY.replace(/@run:\n.*\n/, ""), "[[ E1 | missing:run | requires:start-command ]]"],
  ["[[ I1 | @speed ]]", "[[ E1 | missing:payload | requires:subject ]]"],
  ["[[ S__ ]]", "[[ E1 | missing:payload | requires:decided-or-assumed-or-locked-or-open ]]"],
  ["[[ S__ | maybe:utc ]]", "[[ E0 | ambiguous:maybe | requires:decided-or-assumed-or-locked-or-open ]]"],
  [REPOSITORY.replace("@stack", "@name"), "[[ E0 | ambiguous:name | requires:one-section ]]"],
  ["[[ S__ | locked:fares | open:Fares ]]", "[[ E2 | conflict:fares | requires:one-choice ]]"],
  ["[[ I0 | fares | +maths -maths ]]", "[[ E2 | conflict:maths | requires:one-choice ]]"],
])("broken block %# gets its E block", (text, answer) => {
  expect(findBlocks(`Here: ${text}`).map((found) => printBlock(parseBlock(found).answer))).toEqual([answer]);
});

test.each([
  "See [[refunds]], [[I2]], [[E1|the road]], [[ Q3 | plan ]] and [[S__cart_20260302T0930Z]].",
  'if [[ -f "$a" || $b == I2 ]]; then [[ E1 || $c ]] && [[ S__ == "$d" ]]; fi',
  "matrix = [[ 1, 2 ], [ I2 | 4 ]]",
  "[[bin]]\nname = 'x'",
])("%s is left alone", (text) => {
  expect(pastedBlocks(text)).toEqual([]);
});

test("a block that is never closed does not swallow the next", () => {
  const readings = findBlocks("[[ S__ | open:a and [[ I1 | b ]] then [[c]]").map(parseBlock);
  expect(readings.map(({ block, answer }) => (block ?? answer).code)).toEqual(["E3", "I1"]);
});

test.each(["[[", "[[ ", "[[ S__ | ", "[[ I1 | a ]]", "]", " ", ",", "\n", "@name:", "| "])(
  "megabytes of %j give a context of bounded size",
  (piece) => {
    for (const size of [19_000, 4_000_000]) {
      const said = pastedBlocks(`[[ R__ | ${piece.repeat(size / piece.length)} ]]`).join("\n");
      expect(said).toContain("broken handoff block");
      expect(said.length).toBeLessThan(2000);
    }
  },
);

const word = fc.stringMatching(/^[a-z][a-z0-9-]{0,8}$/);
const nouns = fc.array(fc.string({ unit: "grapheme" }).map(nounOf).filter(Boolean), { minLength: 1, maxLength: 4 });
const modifiers = fc.array(fc.tuple(fc.constantFrom(..."@!?#+"), word).map((parts) => parts.join("")));
const lines = fc.array(fc.stringMatching(/^[a-z/][\w/{},*:>. -]{0,30}\w$/), { minLength: 1, maxLength: 4 });
const sections = Object.fromEntries([...REQUIRED_SECTIONS, ...OPTIONAL_SECTIONS].map((name) => [name, lines]));
const none = fc.constant([]);
const blocks = fc.oneof(
  fc.record({
    code: fc.constantFrom("I0", "I5", "E0", "E3"),
    payload: fc.array(word, { minLength: 1 }),
    fields: fc.dictionary(
      word.filter((key) => !/\d/.test(key)),
      nouns,
      { maxKeys: 3 },
    ),
    modifiers,
  }),
  fc.record({
    ...{ code: fc.constant("S__"), payload: none, modifiers },
    fields: fc.record({ decided: nouns, assumed: nouns, locked: nouns }, { requiredKeys: ["decided"] }),
  }),
  fc.record({
    ...{ code: fc.constant("R__"), payload: none, modifiers },
    fields: fc.record(sections, { requiredKeys: [...REQUIRED_SECTIONS] }),
  }),
);

test("any block is found among other text, and reads back as it was printed", () => {
  const property = fc.property(blocks, fc.string(), fc.string(), (block, before, after) => {
    expect(findBlocks(`${before} ${printBlock(block)} ${after}`).map(parseBlock)).toEqual([{ block }]);
  });
  fc.assert(property, { numRuns: 1000 });
});

test("whatever is pasted, the parser gives a block or an E block, and either reads back", () => {
  const pieces = [
    "[[",
    "]]",
    "[",
    "]",
    "|",
    ",",
    " ",
    "\n",
    ":",
    "S__",
    "R__",
    "I1",
    "open:",
    "constructor:",
    "@name:",
    "!",
    "+a",
    "-a",
  ];
  const noise = fc.array(fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: "binary", maxLength: 3 })));
  const damaged = fc
    .tuple(blocks.map(printBlock), fc.nat(120), fc.nat(6), noise)
    .map(([text, at, cut, added]) => text.slice(0, at) + added.join("") + text.slice(at + cut));
  const property = fc.property(damaged, (text) => {
    for (const { block, answer } of [text, ...findBlocks(text)].map(parseBlock)) {
      if (answer) expect(answer.code).toMatch(/^E[0-3]$/);
      expect(parseBlock(printBlock(block ?? answer)).block?.code).toBe((block ?? answer).code);
    }
    expect(pastedBlocks(text).join("\n").length).toBeLessThan(6000);
  });
  fc.assert(property, { numRuns: 3000 });
});
