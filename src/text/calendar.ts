/** A calendar day, `YYYY-MM-DD`. Days sort as text. */
export type Day = string;

const DAY_MS = 86_400_000;
const pad = (value: number): string => String(value).padStart(2, "0");

/** The day on the user's own clock, not in UTC. */
export function localDay(moment: Date): Day {
  return `${moment.getFullYear()}-${pad(moment.getMonth() + 1)}-${pad(moment.getDate())}`;
}

export function localTime(moment: Date): string {
  return `${pad(moment.getHours())}:${pad(moment.getMinutes())}`;
}

/** The day with these parts (month from 1), if the calendar has it. */
export function makeDay(year: number, month: number, date: number): Day | undefined {
  const day = `${year}-${pad(month)}-${pad(date)}`;
  return isDay(day) ? day : undefined;
}

export function isDay(text: string): boolean {
  if (!/^\d{4}-\d\d-\d\d$/.test(text)) return false;
  const time = Date.parse(text);
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
}

export function addDays(day: Day, count: number): Day {
  return new Date(Date.parse(day) + count * DAY_MS).toISOString().slice(0, 10);
}

export function daysBetween(from: Day, to: Day): number {
  return Math.round((Date.parse(to) - Date.parse(from)) / DAY_MS);
}

const DAY_ENDS_HOUR = 5;

/** The day that someone still at work would call today: the small hours belong to the evening before. */
export function workingDay(moment: Date): Day {
  return addDays(localDay(moment), moment.getHours() < DAY_ENDS_HOUR ? -1 : 0);
}
