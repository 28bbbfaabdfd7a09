import { expect, test } from "vitest";
import { familiarity } from "../../src/search/english/ordinary-words.ts";
import { synonymsOf } from "../../src/search/english/synonyms.ts";
import { kindOf } from "../../src/search/english/word-kind.ts";
import { stem } from "../../src/text/stem.ts";

test.each([
  ["decisions", "everyday"],
  ["trying", "everyday"],
  ["possibly", "everyday"],
  ["dependencies", "programming"],
  ["configured", "programming"],
  ["kafka", "specific"],
  ["dec", "specific"],
])("%s is %s", (word, expected) => expect(familiarity(stem(word))).toBe(expected));

test.each([
  ["trying", "everyday"],
  ["files", "programming"],
  ["tuples", "textbook"],
  ["batteries", "common"],
  ["kafka", "rare"],
])("%s is of the kind %s", (word, expected) => expect(kindOf(stem(word))).toBe(expected));

test("synonyms go both ways and stay in their group", () => {
  expect(synonymsOf("db")).toEqual([stem("database")]);
  expect(synonymsOf(stem("databases"))).toEqual(["db"]);
  expect(synonymsOf("kafka")).toEqual([]);
});
