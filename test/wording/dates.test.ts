import fc from "fast-check";
import { expect, it } from "vitest";
import { addDays, daysBetween } from "../../src/text/calendar.ts";
import { absoluteDates } from "../../src/wording/dates.ts";

const MONDAY = "2026-03-02";
const seeded = { seed: 7, numRuns: 2000 };
const anyDay = fc.integer({ min: 0, max: 4000 }).map((count) => addDays("2020-01-01", count));

const rewritten = [
  ["Ship by Friday", "Ship by Friday 2026-03-06"],
  ["Ship it tomorrow.", "Ship it on 2026-03-03."],
  ["The deadline is tomorrow", "The deadline is 2026-03-03"],
  ["Deadline: Friday", "Deadline: Friday 2026-03-06"],
  ["Yesterday we broke it", "On 2026-03-01 we broke it"],
  ["Look at today's logs", "Look at 2026-03-02's logs"],
  ["Maintenance tonight", "Maintenance on the night of 2026-03-02"],
  ["Freeze starts next Tuesday", "Freeze starts on Tuesday 2026-03-10"],
  ["Demo next Friday afternoon", "Demo on Friday afternoon 2026-03-13"],
  ["It broke last Monday", "It broke on Monday 2026-02-23"],
  ["We agreed on Friday to wait", "We agreed on Friday 2026-02-27 to wait"],
  ["Meet Thursday next week", "Meet on Thursday 2026-03-12"],
  ["Release in 3 days", "Release on 2026-03-05"],
  ["Reply in 5 business days", "Reply on 2026-03-09"],
  ["We migrated two weeks ago", "We migrated on 2026-02-16"],
  ["It began 3 months ago", "It began in December 2025"],
  ["Launch next week", "Launch in the week of 2026-03-09"],
  ["by the end of the month", "by 2026-03-31"],
  ["Finish at the end of next month", "Finish on 2026-04-30"],
  ["Revisit next month", "Revisit in April 2026"],
  ["Wait until next quarter", "Wait until Q2 2026"],
];
const untouched = [
  "never deploy on Fridays",
  "never deploy on Friday",
  "every Monday",
  "we deploy on Friday afternoons",
  "open Monday to Friday",
  "Tokens expire in 30 days",
  "Refunds arrive in 5 business days",
  "Invoices go out at the end of the month",
  "The job loads yesterday's orders every night",
  "Prepare before Black Friday",
  "errors in the last week",
  "twenty two days ago",
  "call `today` or today() or date.today",
  "see docs/today.md and https://example.test/?when=tomorrow",
  "```\nrun tomorrow\n```",
  'click "Next week" on the Today tab',
  "by Friday, March 6",
  "by Friday 2026-03-06",
];

it.each(rewritten)("rewrites %j", (text, expected) => {
  expect(absoluteDates(text, MONDAY)).toBe(expected);
});

it.each(untouched)("leaves %j", (text) => {
  expect(absoluteDates(text, MONDAY)).toBe(text);
});

it("crosses short months and years", () => {
  expect(absoluteDates("by the end of next month", "2028-01-31")).toBe("by 2028-02-29");
  expect(absoluteDates("next quarter", "2026-12-31")).toBe("in Q1 2027");
});

it("finds the coming Friday from any day", () => {
  fc.assert(
    fc.property(anyDay, (today) => {
      const day = absoluteDates("by Friday", today).slice(-10);
      return new Date(day).getUTCDay() === 5 && daysBetween(today, day) >= 0 && daysBetween(today, day) < 7;
    }),
    seeded,
  );
});

it("changes nothing the second time, even on a later day", () => {
  const phrases = [...rewritten.map(([text]) => text), ...untouched];
  const piece = fc.constantFrom(...phrases, ...phrases.flatMap((text) => text.split(" ")));
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 8 }), anyDay, (pieces, today) => {
      const once = absoluteDates(pieces.join(" "), today);
      expect(absoluteDates(once, addDays(today, 10))).toBe(once);
    }),
    seeded,
  );
});
