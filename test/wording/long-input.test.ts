import { expect, it } from "vitest";
import { claimOf, compareClaims } from "../../src/wording/compare.ts";
import { directives, isEmphatic } from "../../src/wording/cues.ts";
import { absoluteDates } from "../../src/wording/dates.ts";

// At this size linear work takes about a second on a busy machine, and quadratic work far longer than the limit.
const SIZE = 200_000;

it.each([
  "a",
  " ",
  "\n",
  "`",
  '"',
  "!",
  ".",
  "a-",
  "1,",
  "no. ",
  "never ",
  "by Friday ",
  "x is run by y, ",
  "不",
  "[[",
])(
  "gets through a long run of %j",
  (unit) => {
    const text = unit.repeat(SIZE / unit.length);
    const started = performance.now();
    compareClaims(claimOf(`${text} x`), claimOf(`${text} x.`));
    absoluteDates(text, "2026-03-02");
    directives(text);
    isEmphatic(text);
    expect(performance.now() - started).toBeLessThan(10_000);
  },
  60_000,
);
