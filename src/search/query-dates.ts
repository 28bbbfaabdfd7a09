import { addDays, type Day, makeDay } from "../text/calendar.ts";

export interface Period {
  since: Day;
  until: Day;
}

type Reader = (parts: string[], today: Day) => Period[];

const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const WEEKDAYS = "monday tuesday wednesday thursday friday saturday sunday".split(" ");
const COUNTS = "zero one two three four five six seven eight nine ten".split(" ");
const UNIT_DAYS: Record<string, number> = { day: 1, week: 7, month: 30, year: 365 };
/** A date without a year stands for that date in each of so many years. */
const YEARS_BACK = 10;
const MOST_PERIODS = 40;

const MONTH =
  "(jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|" +
  "nov(?:ember)?|dec(?:ember)?)";
const DATE = "(\\d\\d?)(?:st|nd|rd|th)?";
const YEAR = "((?:19|20)\\d\\d)";
const COUNT = `(\\d{1,3}|an?|few|${COUNTS.join("|")})`;
const UNIT = "(day|week|month|year)s?";
/** "Step 2 may fail" and "this may fail" name no date. */
const NOT_THE_VERB = "(?!(?<!(?:in|on|of|since|from|by|until|during|last|early|mid|late)[ -](?:\\d\\d? )?)may [a-z])";
const LEAD = "(?:in|during|of|since|from|last|this|early|mid|late|around)[ -]";

// Longer spellings come first. A bare month or year needs a word before it: "may" and "2000" are often no dates.
const SPELLINGS: [pattern: string, read: Reader][] = [
  [`${YEAR}[-/.年](\\d\\d?)[-/.月](\\d\\d?)(?:日|t[\\d:.]+z?)?`, ([y, m, d], today) => calendar(today, y, m, d)],
  [
    `(\\d\\d?)[-/.](\\d\\d?)[-/.]${YEAR}`,
    ([a, b, y], today) => [...calendar(today, y, a, b), ...calendar(today, y, b, a)],
  ],
  [`${YEAR}(?:[-/](\\d\\d)|年(\\d\\d?)月)`, ([y, m, cjk], today) => calendar(today, y, m ?? cjk)],
  [`${DATE} (?:of )?${NOT_THE_VERB}${MONTH}(?:[., ]{1,3}${YEAR})?`, ([d, m, y], today) => calendar(today, y, m, d)],
  [`${MONTH}\\.? ${DATE}(?:[, ]{1,2}${YEAR})?`, ([m, d, y], today) => calendar(today, y, m, d)],
  [`${MONTH}(?:[., ]{1,3}| of )${YEAR}`, ([m, y], today) => calendar(today, y, m)],
  [`${LEAD}${NOT_THE_VERB}${MONTH}`, ([m], today) => calendar(today, undefined, m)],
  [`${LEAD}${YEAR}`, ([y]) => [{ since: `${y}-01-01`, until: `${y}-12-31` }]],
  ["day before yesterday", (_, today) => [daysAgo(today, 2, 2)]],
  ["(?:yesterday|last night)(?:'s)?", (_, today) => [daysAgo(today, 1, 1)]],
  ["(?:today|tonight|this morning|this afternoon)(?:'s)?", (_, today) => [daysAgo(today, 0, 0)]],
  [`${COUNT} ${UNIT} ago`, ([count, unit], today) => [roughlyAgo(today, count, unit)]],
  [`(?:last|past) ${COUNT} ${UNIT}`, ([count, unit], today) => [daysAgo(today, inDays(count, unit), 0)]],
  [`past ${UNIT}`, ([unit], today) => [daysAgo(today, inDays("a", unit), 0)]],
  ["(this|last) (weekend|week|month|year)", ([which, unit], today) => [calendarUnit(today, unit, which === "last")]],
  [`(?:last|on|since) (${WEEKDAYS.join("|")})`, ([name], today) => [lastWeekday(today, name as string)]],
];

/** The periods that a query names, and the query in which they are blanked out. */
export function readDates(query: string, today: Day): { periods: Period[]; rest: string } {
  const periods: Period[] = [];
  let rest = query;
  // Most queries name no date, and so need not compile the patterns.
  if (!/\d|day|night|week|month|year|this |jan|feb|mar|apr|may|ju[nl]|aug|sep|oct|nov|dec/i.test(query)) {
    return { periods, rest };
  }
  for (const [pattern, read] of SPELLINGS) {
    rest = rest.replace(new RegExp(`(since )?\\b${pattern}(?!\\w)`, "gi"), (phrase: string, ...groups: unknown[]) => {
      if (periods.length >= MOST_PERIODS) return phrase;
      const parts = groups.slice(1, -2).map((group) => (group as string | undefined)?.toLowerCase());
      const named = read(parts as string[], today);
      const first = named.find((period) => period.since <= today);
      periods.push(...(first && /^since /i.test(phrase) ? [{ since: first.since, until: today }] : named));
      return named.length > 0 ? " ".repeat(phrase.length) : phrase;
    });
  }
  return { periods, rest };
}

/** A day or a whole month, newest first. */
function calendar(today: Day, year: string | undefined, month: string | undefined, date?: string): Period[] {
  const monthNumber = Number(month) || MONTHS.indexOf(month?.slice(0, 3) ?? "") + 1;
  const thisYear = Number(today.slice(0, 4));
  const years = year ? [Number(year)] : Array.from({ length: YEARS_BACK }, (_, back) => thisYear - back);
  return years.flatMap((each) => {
    const day = makeDay(each, monthNumber, Number(date ?? 1));
    if (!day) return [];
    return [date ? { since: day, until: day } : monthOf(day)];
  });
}

function monthOf(day: Day): Period {
  const since = `${day.slice(0, 8)}01`;
  return { since, until: addDays(`${addDays(since, 31).slice(0, 8)}01`, -1) };
}

function calendarUnit(today: Day, unit: string | undefined, isLast: boolean): Period {
  if (unit === "month") return monthOf(isLast ? addDays(monthOf(today).since, -1) : today);
  if (unit === "year") {
    const year = Number(today.slice(0, 4)) - Number(isLast);
    return { since: `${year}-01-01`, until: `${year}-12-31` };
  }
  const monday = weekdayOf(today) + (isLast ? 7 : 0);
  return daysAgo(today, unit === "weekend" ? monday - 5 : monday, monday - 6);
}

/** "Two weeks ago" is meant to within half a week. */
function roughlyAgo(today: Day, count: string | undefined, unit: string | undefined): Period {
  const slack = count === "few" ? inDays("two", unit) : Math.floor(inDays("a", unit) / 2);
  return daysAgo(today, inDays(count, unit) + slack, inDays(count, unit) - slack);
}

function inDays(count: string | undefined, unit: string | undefined): number {
  const number = count === "few" ? 4 : Number(count) || Math.max(1, COUNTS.indexOf(count as string));
  return number * (UNIT_DAYS[unit as string] as number);
}

function lastWeekday(today: Day, name: string): Period {
  const back = (weekdayOf(today) - WEEKDAYS.indexOf(name) + 7) % 7 || 7;
  return daysAgo(today, back, back);
}

function daysAgo(today: Day, from: number, to: number): Period {
  return { since: addDays(today, -from), until: addDays(today, -to) };
}

/** Monday is 0. */
function weekdayOf(day: Day): number {
  return (new Date(day).getUTCDay() + 6) % 7;
}
