import fc from "fast-check";
import { expect, it } from "vitest";
import { addDays } from "../../src/text/calendar.ts";
import { parseDay } from "../../src/wording/parse-day.ts";

it.each([
  "2026-03-02",
  "2026-03-02T23:30:00-08:00",
  "2026-03-02T00:00:00.000Z",
  "2026-03-02 9:15",
  "2026/3/2",
  "2026.03.02",
  "20260302",
  "2 March 2026",
  "March 2nd, 2026",
  "Monday, the 2nd of March 2026",
  "Mon, 02 Mar 2026 10:00:00 GMT",
  "02-Mar-2026",
  "2.3.2026",
  "[[2026-03-02]]",
  "2026年3月2日",
])("reads %j", (value) => {
  expect(parseDay(value)).toBe("2026-03-02");
});

it.each(["", "soon", "01/02/2026", "2026-02-30", "2026-13-01", "2 Smarch 2026", "March 2026", "2/3/26", "2026-03-02x"])(
  "refuses %j",
  (value) => {
    expect(parseDay(value)).toBeUndefined();
  },
);

it("reads a date with slashes in either order, unless both would fit", () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 20_000 }), (count) => {
      const day = addDays("1990-01-01", count);
      const [year, month, date] = day.split("-");
      const expected = Number(date) > 12 || date === month ? day : undefined;
      expect(parseDay(`${date}/${month}/${year}`)).toBe(expected);
      expect(parseDay(`${month}/${date}/${year}`)).toBe(expected);
    }),
    { seed: 7 },
  );
});
