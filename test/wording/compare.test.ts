import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { claimOf, compareClaims } from "../../src/wording/compare.ts";

const compare = (a, b) => compareClaims(claimOf(a), claimOf(b));
const load = (name) => JSON.parse(readFileSync(new URL(`../fixtures/wording/${name}.json`, import.meta.url), "utf8"));
const seeded = { seed: 7, numRuns: 500 };

describe.each([
  ["pairs-tune", 0.9],
  ["pairs-fresh", 0.85],
])("the model-labelled %s", (name, floor) => {
  const pairs = load(name).map((pair) => ({ ...pair, found: compare(pair.a, pair.b).relation }));

  it("merges no two different statements", () => {
    expect(pairs.filter((pair) => pair.found === "same" && pair.relation !== "same")).toEqual([]);
  });

  it("raises no conflict between rewordings", () => {
    expect(pairs.filter((pair) => pair.found === "opposite" && pair.relation === "same")).toEqual([]);
  });

  it.each(["same", "opposite", "related", "unrelated"])("finds most that are %s", (relation) => {
    const labelled = pairs.filter((pair) => pair.relation === relation);
    expect(labelled.filter((pair) => pair.found === relation).length / labelled.length).toBeGreaterThanOrEqual(floor);
  });
});

it.each([
  ["Use pnpm, not npm", "Always use pnpm instead of npm in this repo", "same"],
  ["Prices are stored as integer cents", "We keep prices in integer cents", "same"],
  ["Don't mock the database in integration tests", "Integration tests must never mock the DB", "same"],
  ["Use pnpm, not npm", "Use npm, not pnpm", "opposite"],
  ["tabs over spaces", "spaces over tabs", "opposite"],
  ["在周五部署", "不要在周五部署", "opposite"],
  ["Use Node 18", "Use Node 20", "opposite"],
  ["note 17 about x", "note 18 about x", "related"],
  ["service A calls B", "B calls A", "related"],
  ["Keep the old endpoint", "Use the old endpoint", "related"],
  ["I run the migrations", "You run the migrations", "related"],
  ["I run the migrations", "Run the migrations", "related"],
  ["I review and you merge", "You review and I merge", "related"],
  ["We host the database", "They host the database", "related"],
  ["Use my API key", "Use their API key", "related"],
  ["Never push, I do it", "Never push", "related"],
  ["Run all the tests before a commit", "Run a test before a commit", "related"],
  ["Each tenant has its own database", "All tenants have a database", "related"],
  ["Do not delete all logs", "Do not delete logs", "related"],
  ["Run all the tests", "You should run the tests", "same"],
  ["I prefer tabs", "Use tabs", "same"],
  ["I always use pnpm", "Always use pnpm", "same"],
  ["I never use yarn", "Never use yarn", "same"],
  ["Run the linter before every commit", "Always run the linter before a commit", "same"],
  ["Ask me before you push", "Ask before pushing", "same"],
  ["Never push without asking me", "Never push without asking", "same"],
  ["From now on, use tabs", "Use tabs", "same"],
  ["Use tabs from now on", "Use tabs", "same"],
  ["", "the", "unrelated"],
])("%j and %j are %s", (a, b, relation) => {
  expect(compare(a, b).relation).toBe(relation);
});

describe("for any wording", () => {
  const vocabulary = load("pairs-tune").flatMap((pair) => pair.a.split(" "));
  const sentence = fc.array(fc.constantFrom(...vocabulary), { maxLength: 8 }).map((words) => words.join(" "));
  const names = fc.uniqueArray(fc.stringMatching(/^z[bdkx]{3,6}o$/), { minLength: 2, maxLength: 2 });

  it("a text is the same as itself", () => {
    const text = fc.oneof(sentence, fc.string({ unit: "binary" }));
    fc.assert(
      fc.property(text, (a) => compare(a, ` ${a}\n`).relation === "same"),
      seeded,
    );
  });

  it("the order of the two does not matter, and the score stays in range", () => {
    fc.assert(
      fc.property(sentence, sentence, sentence, (shared, a, b) => {
        const result = compare(`${shared} ${a}`, `${b} ${shared}`);
        expect(compare(`${b} ${shared}`, `${shared} ${a}`)).toEqual(result);
        expect(result.score >= 0 && result.score <= 1).toBe(true);
      }),
      seeded,
    );
  });

  it("another name is another statement", () => {
    fc.assert(
      fc.property(sentence, names, (rest, [a, b]) => compare(`${a} ${rest}`, `${b} ${rest}`).relation !== "same"),
      seeded,
    );
  });

  it("two names never trade places unnoticed", () => {
    const link = fc.constantFrom(
      "calls",
      "uses",
      "depends on",
      "is called by",
      "runs before",
      "to",
      "instead of",
      "for",
    );
    fc.assert(
      fc.property(link, names, (verb, [a, b]) => compare(`${a} ${verb} ${b}`, `${b} ${verb} ${a}`).relation !== "same"),
      seeded,
    );
  });
});
