// What the rest of a sentence says about a date in it: habit or occasion, past or future.
import type { Day } from "../text/calendar.ts";

/** What surrounds a phrase, within its sentence. */
export interface Context {
  today: Day;
  before: string;
  after: string;
}

export const WEEKDAYS = "monday|tuesday|wednesday|thursday|friday|saturday|sunday";
const HABIT =
  /\b(?:every|each|always|never|usually|normally|typically|often|weekly|monthly|nightly|whenever|any|recurring)\b/i;
export const PAST =
  /\b(?:was|were|did|had|went|broke|ran|said|told|took|got|made|met|sent|found|agreed|began|came|\w{2,}[^e\W]ed)\b/i;
export const FUTURE =
  /\b(?:will|shall|due|going to|must|should|needs? to|ha(?:ve|s) to|planned|scheduled|expected|deadline)\b|'ll\b/i;
const ONE_OFF =
  /\b(?:starts|begins|ends|launch(?:es)?|ships|release|demo|(?:is|are|am) \w+ing|talk|ask|remind|revisit|follow up)\b/i;

export const isHabit = ({ before, after }: Context): boolean =>
  HABIT.test(before) || /^ (?:of )?(?:every|each)\b/i.test(after);
/** "the next week" and "our last Friday" count from some other time than today. */
export const hasDeterminer = ({ before }: Context): boolean =>
  /\b(?:the|a|our|their|its|his|her|my|your|every|each) $/i.test(before);

export function isRoutine({ before, after }: Context): boolean {
  return HABIT.test(before) || HABIT.test(after) || /\bdaily\b/i.test(before + after);
}

export function isAlreadyDated({ before, after }: Context): boolean {
  const date =
    /^,? \(?(?:the )?(?:\d{4}-|\d\d?(?:st|nd|rd|th|[./]\d)|(?:\d\d? )?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?(?: \d|,|\.|$)|\d\d? (?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec))/i;
  return date.test(after) || /\d{4}-\d\d-\d\d,? \(?$/.test(before);
}

/** A bare weekday is a date only where the sentence points at one occasion. */
export function namesOneDay(context: Context): boolean {
  const { before, after } = context;
  if (isHabit(context) || /^ (?:morning|afternoon|evening|night)s\b/i.test(after)) return false;
  if (/\b(?:deadline|due|eta): $/i.test(before)) return true;
  const joined = "(?:,|,? (?:to|through|and|or|until)) ";
  if (new RegExp(`^${joined}(?:${WEEKDAYS})|^['’]s`, "i").test(after)) return false;
  if (new RegExp(`(?:${WEEKDAYS})${joined}$`, "i").test(before)) return false;
  if (/\b(?:by|until|till|since|due|starting|before|after|from|(?:moved|pushed|postponed) to) $/i.test(before)) {
    return (
      /\b(?:by|until|till|since|due|starting) $/i.test(before) || !/\b(?:don['’]?t|do not|no|avoid)\b/i.test(before)
    );
  }
  if (/\b(?:don['’]?t|do not|no|avoid|must not|should not|we (?:deploy|release|ship|meet))\b/i.test(before))
    return false;
  const isOccasion = FUTURE.test(before) || ONE_OFF.test(before);
  const isRoutinePassive = /\b(?:is|are) \w+ed\b/i.test(before);
  return (
    /\b(?:on|for|is|starts|begins|ends|ships) $/i.test(before) &&
    (isOccasion || (PAST.test(before) && !isRoutinePassive))
  );
}
