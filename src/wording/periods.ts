import { addDays, type Day } from "../text/calendar.ts";

export type Period = "week" | "month" | "quarter" | "year";

/** 0 for Monday, on which weeks start. */
export function weekdayOf(day: Day): number {
  return (new Date(day).getUTCDay() + 6) % 7;
}

/** The same date some months on, or that month's last day if it is shorter. */
export function addMonths(day: Day, count: number): Day {
  const moment = new Date(day);
  const date = moment.getUTCDate();
  moment.setUTCMonth(moment.getUTCMonth() + count + 1, 0);
  moment.setUTCDate(Math.min(date, moment.getUTCDate()));
  return moment.toISOString().slice(0, 10);
}

export function addWorkingDays(day: Day, count: number): Day {
  let reached = day;
  for (let left = Math.abs(count); left > 0; ) {
    reached = addDays(reached, Math.sign(count));
    if (weekdayOf(reached) < 5) left--;
  }
  return reached;
}

/** The first day of the period that is `offset` periods from the one holding `day`. */
export function startOf(period: Period, day: Day, offset: number): Day {
  if (period === "week") return addDays(day, offset * 7 - weekdayOf(day));
  const months = { month: 1, quarter: 3, year: 12 }[period];
  const elapsed = (Number(day.slice(5, 7)) - 1) % months;
  return addMonths(`${day.slice(0, 8)}01`, offset * months - elapsed);
}

/** A working week ends on Friday, unless that is already past. */
export function endOf(period: Period, day: Day, offset: number): Day {
  const last = addDays(startOf(period, day, offset + 1), -1);
  return period === "week" && (offset !== 0 || weekdayOf(day) < 5) ? addDays(last, -2) : last;
}

/** "the week of 2026-03-02", "March 2026", "Q1 2026" or "2026". */
export function nameOf(period: Period, start: Day): string {
  const year = start.slice(0, 4);
  const month = Number(start.slice(5, 7)) - 1;
  if (period === "week") return `the week of ${start}`;
  if (period === "quarter") return `Q${Math.floor(month / 3) + 1} ${year}`;
  const names = "January February March April May June July August September October November December";
  return period === "year" ? year : `${names.split(" ")[month]} ${year}`;
}
