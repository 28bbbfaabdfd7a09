import { addDays } from "../text/calendar.ts";
import { type Collection, type DocSet, rarity } from "./collection.ts";
import { countDocs, docsDatedIn } from "./filter.ts";
import type { Period } from "./query-dates.ts";

const DATE_WEIGHT = 1.5;
/** A thing is often written down some days after it happened. */
const DAYS_LATE = 7;

export type Bonus = (partIndex: number, doc: number) => number;

/** A named date counts like a word: the fewer docs have it, the more. */
export function dateBonus(collection: Collection, periods: Period[]): Bonus | undefined {
  if (periods.length === 0) return undefined;
  const extended = periods.map(({ since, until }) => ({ since, until: addDays(until, DAYS_LATE) }));
  const [within, soonAfter] = [docsDatedIn(collection, periods), docsDatedIn(collection, extended)];
  const weigh = (docs: DocSet): number => DATE_WEIGHT * rarity(countDocs(docs), collection.docCount);
  const [withinWeight, afterWeight] = [weigh(within), weigh(soonAfter)];
  return (part, doc) => withinWeight * (within[part]?.[doc] ?? 0) + afterWeight * (soonAfter[part]?.[doc] ?? 0);
}

/** Docs that match no word get the bonus only if `datesSuffice`. */
export function addBonus(
  { parts }: Collection,
  scores: (Float64Array | undefined)[],
  bonus: Bonus,
  datesSuffice: boolean,
): void {
  for (const [partIndex, { live }] of parts.entries()) {
    const before = scores[partIndex] ?? new Float64Array(live.length);
    scores[partIndex] = before.map((score, doc) => (score > 0 || datesSuffice ? score + bonus(partIndex, doc) : 0));
  }
}
