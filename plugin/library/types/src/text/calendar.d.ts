/** A calendar day, `YYYY-MM-DD`. Days sort as text. */
export type Day = string;
/** The day on the user's own clock, not in UTC. */
export declare function localDay(moment: Date): Day;
export declare function localTime(moment: Date): string;
/** The day with these parts (month from 1), if the calendar has it. */
export declare function makeDay(year: number, month: number, date: number): Day | undefined;
export declare function isDay(text: string): boolean;
export declare function addDays(day: Day, count: number): Day;
export declare function daysBetween(from: Day, to: Day): number;
/** The day that someone still at work would call today: the small hours belong to the evening before. */
export declare function workingDay(moment: Date): Day;
