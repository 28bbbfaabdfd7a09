import { addDays, type Day } from "../text/calendar.ts";
import {
  type Context,
  FUTURE,
  hasDeterminer,
  isAlreadyDated,
  isHabit,
  isRoutine,
  namesOneDay,
  PAST,
  WEEKDAYS,
} from "./date-context.ts";
import { addMonths, addWorkingDays, endOf, nameOf, type Period, startOf, weekdayOf } from "./periods.ts";

export interface AbsoluteDate {
  text: string;
  /** What it needs in front where the sentence has no preposition for it. */
  preposition?: "on" | "in";
}

export interface DateForm {
  /** Without capturing groups. */
  pattern: string;
  read(phrase: string, context: Context): AbsoluteDate | undefined;
}

const NUMBERS = "one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve";
const AMOUNT = `(?:\\d{1,3}|an?|${NUMBERS}) (?:(?:business |working )?day|week|fortnight|month|year)s?`;
const PERIOD = "(?:week|month|quarter|year)";
const PLURAL_SUBJECT = /\b\w{2,}[^siu\W]s (?:are )?\w+(?: out)? $/i;
/** The start of a longer amount: "twenty two days ago", "half a year ago". */
const AMOUNT_BEGUN = /\b(?:(?:twen|thir|for|fif|six|seven|eigh|nine)ty|hundred|half|or) $|\d(?:,| to )$/i;
const MOVED_TO = /\b(?:by|until|till|to|for|before) $/i;

/** Longer phrases come before those they contain. */
export const DATE_FORMS: DateForm[] = [
  {
    pattern: "(?:the )?day (?:after tomorrow|before yesterday)",
    read: (phrase, { today }) => on(addDays(today, /after/i.test(phrase) ? 2 : -2)),
  },
  { pattern: `(?:the )?(?:end|start|beginning) of (?:the |this |next |last )?${PERIOD}`, read: readEdge },
  {
    pattern: `(?:${WEEKDAYS}),? (?:of )?(?:this|next|last) week|(?:this|next|last) week,? (?:on )?(?:${WEEKDAYS})`,
    read: readDayOfWeek,
  },
  {
    pattern: `in ${AMOUNT}(?:'s?)?(?: time| from (?:now|today))?|${AMOUNT} (?:ago(?: today)?|from (?:now|today))`,
    read: readDistance,
  },
  {
    pattern: "(?:tomorrow|yesterday|this) (?:morning|afternoon|evening)|(?:tomorrow|last) night|tonight",
    read: readPartOfDay,
  },
  { pattern: "(?:earlier |later )?today|tomorrow|yesterday", read: readNamedDay },
  {
    pattern: `(?:(?:this coming|this past|this|next|last|coming) )?(?:${WEEKDAYS})(?: (?:morning|afternoon|evening|night)(?!s))?`,
    read: readWeekday,
  },
  { pattern: `(?:(?:early|late|earlier|later) )?(?:this|next|last) (?:weekend|${PERIOD})`, read: readPeriod },
];

const on = (day: Day): AbsoluteDate => ({ text: day, preposition: "on" });
const periodIn = (phrase: string): Period =>
  (/week|month|quarter|year/.exec(phrase.toLowerCase())?.[0] ?? "week") as Period;

function offsetIn(phrase: string): number {
  if (/\b(?:next|tomorrow)\b/i.test(phrase)) return 1;
  return /\b(?:last|past|yesterday)\b/i.test(phrase) ? -1 : 0;
}

function weekdayIn(phrase: string): { index: number; name: string } {
  const index = WEEKDAYS.split("|").findIndex((name) => phrase.toLowerCase().includes(name));
  const name = WEEKDAYS.split("|")[index] ?? "";
  return { index, name: name.charAt(0).toUpperCase() + name.slice(1) };
}

function readNamedDay(phrase: string, context: Context): AbsoluteDate | undefined {
  // "The job loads yesterday's orders every night" means a different day each time.
  if (hasDeterminer(context) || (/^['’]s/.test(context.after) && isRoutine(context))) return undefined;
  if (/\bdefaults? (?:to|is) $/i.test(context.before)) return undefined;
  return on(addDays(context.today, offsetIn(phrase)));
}

function readPartOfDay(phrase: string, { today }: Context): AbsoluteDate {
  const part = /morning|afternoon|evening|night/.exec(phrase.toLowerCase())?.[0];
  return { text: `the ${part} of ${addDays(today, offsetIn(phrase))}`, preposition: "on" };
}

function readEdge(phrase: string, context: Context): AbsoluteDate | undefined {
  const isVague = !/this|next|last/i.test(phrase);
  // "Invoices go out at the end of the month" is a routine; "by the end of the month" is a deadline.
  const isDated = /\b(?:by|until|till|before|due|is) $/i.test(context.before) || FUTURE.test(context.before);
  const isRoutineVerb =
    /\bat $/i.test(context.before) && /\b(?:are|is|runs?|go(?:es)? out|resets?|we \w+)\b/i.test(context.before);
  if (isVague && (isHabit(context) || (isRoutineVerb && !isDated))) return undefined;
  if (isVague && !/^the/i.test(phrase) && /^ (?:report|job|close|run|billing)/i.test(context.after)) return undefined;
  const edge = /\bend\b/i.test(phrase) ? endOf : startOf;
  return on(edge(periodIn(phrase), context.today, offsetIn(phrase)));
}

function readDayOfWeek(phrase: string, { today }: Context): AbsoluteDate {
  const { index, name } = weekdayIn(phrase);
  return { text: `${name} ${addDays(startOf("week", today, offsetIn(phrase)), index)}`, preposition: "on" };
}

function readDistance(phrase: string, context: Context): AbsoluteDate | undefined {
  const lower = phrase.toLowerCase();
  const { today, before, after } = context;
  // "Tokens expire in 30 days" and "we built it in 3 days" give a length of time.
  const isLength =
    isHabit(context) ||
    (PAST.test(before) && !FUTURE.test(before)) ||
    /\b(?:times|once|twice|days|can)\b/i.test(before) ||
    PLURAL_SUBJECT.test(before) ||
    /^ (?:of|or|after|before|from)\b/i.test(after);
  if (/^in /.test(lower) && !/from|time/.test(lower) && isLength) return undefined;
  if (!/^in /.test(lower) && AMOUNT_BEGUN.test(before)) return undefined;
  const amount = lower.replace(/^in /, "").split(" ")[0] ?? "";
  const size = /^\d/.test(amount) ? Number(amount) : Math.max(1, NUMBERS.split("|").indexOf(amount) + 1);
  const count = lower.includes(" ago") ? -size : size;
  if (/business|working/.test(lower)) return on(addWorkingDays(today, count));
  if (/month/.test(lower)) return { text: nameOf("month", addMonths(today, count)), preposition: "in" };
  if (/year/.test(lower)) return { text: nameOf("year", addMonths(today, count * 12)), preposition: "in" };
  return on(addDays(today, count * (/fortnight/.test(lower) ? 14 : /week/.test(lower) ? 7 : 1)));
}

function readWeekday(phrase: string, context: Context): AbsoluteDate | undefined {
  const { today, before } = context;
  const { index, name } = weekdayIn(phrase);
  const written = phrase.slice(phrase.toLowerCase().indexOf(name.toLowerCase()));
  const isBare = written === phrase;
  if (isAlreadyDated(context) || hasDeterminer(context) || /^ of\b/i.test(context.after)) return undefined;
  if (isBare && !namesOneDay(context)) return undefined;
  const ahead = (index - weekdayOf(today) + 7) % 7;
  const soundsPast = /\bsince $/i.test(before) || (PAST.test(before) && !FUTURE.test(before) && !MOVED_TO.test(before));
  let distance = soundsPast && ahead > 0 && !/coming/i.test(phrase) ? ahead - 7 : ahead;
  if (offsetIn(phrase) < 0) distance = ahead - 7;
  // "Next Tuesday" is taken as the Tuesday of next week.
  if (offsetIn(phrase) > 0) distance = 7 - weekdayOf(today) + index;
  return { text: `${written} ${addDays(today, distance)}`, preposition: isBare ? undefined : "on" };
}

function readPeriod(phrase: string, context: Context): AbsoluteDate | undefined {
  if (hasDeterminer(context) || /^ of\b/i.test(context.after)) return undefined;
  if (/^['’]s/.test(context.after) && isRoutine(context)) return undefined;
  const period = periodIn(phrase);
  const start = startOf(period, context.today, offsetIn(phrase));
  if (/weekend/i.test(phrase)) return { text: `the weekend of ${addDays(start, 5)}`, preposition: "on" };
  const part = /^(?:early|late) /i.exec(phrase)?.[0].toLowerCase();
  return part ? { text: `${part}in ${nameOf(period, start)}` } : { text: nameOf(period, start), preposition: "in" };
}
