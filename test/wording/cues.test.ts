import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { directives, isEmphatic } from "../../src/wording/cues.ts";

const kept = [
  "No, use the v2 endpoint.",
  "Don’t touch the schema.",
  "it must stay backwards compatible.",
  "Actually the port is 8080.",
  "I told you to use pnpm.",
  "keep parser.ts as it is.",
  "only edit files under src/.",
  "Remember that CI is slow.",
  "From now on write tests first.",
  "Can you do it without adding a dependency?",
  "No new dependencies, e.g. lodash.",
  "That's wrong. The id is a string.",
  "Bitte das Schema nicht ändern.",
  "Ne touche pas au schéma.",
  "Не трогай схему.",
  "不要修改数据库。",
];
const skipped = [
  "Add a test for the parser.",
  "Should we always retry?",
  "I don't know why it fails.",
  "No problem.",
  "Run `never --stop`.",
  "```\n// never do this\nmust(x)\n```",
  "TypeError: id must not be null\n    at load (src/a.ts:1:2)",
  "2026-03-02 10:00:01 WARN do not retry",
];

describe("directives", () => {
  it.each(kept)("keeps %j", (sentence) => {
    expect(directives(`Add a flag. ${sentence} Then run it.`)).toEqual([sentence]);
  });

  it.each(skipped)("skips %j", (text) => {
    expect(directives(text)).toEqual([]);
  });

  it.each(["undo that", "no thanks", "stop", "No, that’s fine.", "Wrong!", "Actually, what time is it?"])(
    "skips %j, which would tell a later reader nothing",
    (text) => expect(directives(text)).toEqual([]),
  );

  it("keeps the items of a list that a directive opens", () => {
    expect(directives("Don't touch these:\n- a.ts\n- b.ts\n\nAdd a test.")).toEqual([
      "Don't touch these:",
      "a.ts",
      "b.ts",
    ]);
  });

  it("does not join a rejection across pasted code", () => {
    expect(directives("No.\n```\nx\n```\nAdd a test.")).toEqual([]);
  });

  it("finds exactly the directives in any mixture, in order", () => {
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...kept, ...skipped)), fc.constantFrom("\n\n", "\r\n\r\n"), (lines, gap) => {
        expect(directives(lines.join(gap))).toEqual(lines.filter((line) => kept.includes(line)));
      }),
      { seed: 7 },
    );
  });
});

describe("isEmphatic", () => {
  it.each([
    "never ever force push",
    "I've told you three times to use pnpm",
    "I hate default exports",
    "NEVER commit to main",
    "use tabs!!",
    "This is non-negotiable",
    "Under no circumstances edit it",
    "From now on, always lint",
    "The user was frustrated about mocks",
    "千万不要删除",
  ])("hears force in %j", (text) => {
    expect(isEmphatic(text)).toBe(true);
  });

  it.each([
    "Use pnpm",
    "always run the linter",
    "Never deploy on Fridays",
    "Use the AWS CLI for JSON",
    "The column is NOT NULL",
    "Set PULL_POLICY=ALWAYS",
    "Prefer Boolean(x) to !!x",
    "Retry three times",
  ])("hears none in %j", (text) => {
    expect(isEmphatic(text)).toBe(false);
  });
});
