import { type Day, makeDay } from "../text/calendar.ts";

const MONTHS = "january february march april may june july august september october november december";
const LONGEST_DATE = 80;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const TIME =
  /(?:t|,? (?:at )?)\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)? ?(?:[ap]m)? ?(?:z|utc|gmt|[a-z]{2,3}t)? ?(?:[+-]\d\d(?::?\d\d)?)?$/;

/** The day as it was written, whatever time zone follows it. An ambiguous date such as 01/02/2026 is never guessed. */
export function parseDay(value: string): Day | undefined {
  const trimmed = value.trim();
  if (trimmed.length > LONGEST_DATE) return undefined;
  const text = trimmed
    .toLowerCase()
    .replace(/^(?:"(.*)"|'(.*)'|\[\[(.*)\]\])$/, "$1$2$3")
    .replace(/\s+/g, " ")
    .replace(WEEKDAY, "")
    .replace(TIME, "");
  return yearFirst(text) ?? yearLast(text) ?? withMonthName(text);
}

function yearFirst(text: string): Day | undefined {
  const parts =
    /^(?<year>\d{4})([-/.])(?<month>\d\d?)\2(?<date>\d\d?)$/.exec(text) ??
    /^(?<year>\d{4})(?<month>\d\d)(?<date>\d\d)(?:t\d{4,6}z?)?$/.exec(text) ??
    /^(?<year>\d{4})[年년] ?(?<month>\d\d?)[月월] ?(?<date>\d\d?)[日일]$/.exec(text);
  const { year, month, date } = parts?.groups ?? {};
  return parts ? makeDay(Number(year), Number(month), Number(date)) : undefined;
}

function yearLast(text: string): Day | undefined {
  const [, first, separator, second, year] = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})$/.exec(text) ?? [];
  if (!year) return undefined;
  const dayFirst = makeDay(Number(year), Number(second), Number(first));
  // Those who write dates with dots put the day first.
  if (separator === ".") return dayFirst;
  const monthFirst = makeDay(Number(year), Number(first), Number(second));
  return dayFirst && monthFirst && dayFirst !== monthFirst ? undefined : (dayFirst ?? monthFirst);
}

function withMonthName(text: string): Day | undefined {
  const spaced = text
    .replace(/(?<=\d)(?:st|nd|rd|th)\b|\b(?:of|the)\b/g, "")
    .replace(/[-/., ]+/g, " ")
    .trim();
  const parts =
    /^(?<date>\d\d?) (?<month>[a-z]{3,}) (?<year>\d{4})$/.exec(spaced) ??
    /^(?<month>[a-z]{3,}) (?<date>\d\d?) (?<year>\d{4})$/.exec(spaced) ??
    /^(?<year>\d{4}) (?<month>[a-z]{3,}) (?<date>\d\d?)$/.exec(spaced);
  const { year, month, date } = parts?.groups ?? {};
  if (!month) return undefined;
  return makeDay(Number(year), MONTHS.split(" ").findIndex((name) => name.startsWith(month)) + 1, Number(date));
}
