import type { Day } from "../../text/calendar.ts";

export const number = (amount: number): string => amount.toLocaleString("en");

export const counted = (amount: number, noun: string, plural = `${noun}s`): string =>
  `${number(amount)} ${amount === 1 ? noun : plural}`;

export function dayText(day: Day, parts: Intl.DateTimeFormatOptions): string {
  return new Date(day).toLocaleDateString("en-GB", { ...parts, timeZone: "UTC" });
}

export const longDay = (day: Day): string => dayText(day, { dateStyle: "full" });

export const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
