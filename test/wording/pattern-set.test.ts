import fc from "fast-check";
import { expect, test } from "vitest";
import { anyOf, neededFragments } from "../../src/wording/pattern-set.ts";

test("the fragments are the longest literal parts that a match cannot do without", () => {
  expect(neededFragments("\\b(?:don'?t|never) (?:ever )?mind|^no+$")).toEqual(["mind", "no"]);
  expect(neededFragments("(?<!foo)(?:abc|de)x?")).toEqual(["abc", "de"]);
  expect(neededFragments("a?\\w+")).toEqual([""]);
});

test("a set matches exactly what its pattern does", () => {
  const { pattern } = fc.letrec((tie) => ({
    atom: fc.oneof(
      { depthSize: "small" },
      fc.constantFrom("a", "b", "ab", "[ab]", ".", "\\w", " "),
      tie("pattern").map((inner) => `(?:${inner})`),
    ),
    piece: fc.oneof(
      fc.tuple(tie("atom"), fc.constantFrom("", "", "?", "*", "+", "{0,2}")).map((parts) => parts.join("")),
      fc.constantFrom("(?!b)", "(?<!a)"),
    ),
    pattern: fc
      .array(fc.array(tie("piece"), { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 2 })
      .map((branches) => branches.map((pieces) => pieces.join("")).join("|")),
  }));
  const text = fc.string({ unit: fc.constantFrom("a", "b", " "), maxLength: 6 });
  fc.assert(
    fc.property(pattern, text, (source, sample) => anyOf(source).test(sample) === new RegExp(source).test(sample)),
    { numRuns: 2000 },
  );
});
