import { memoized } from "../memo.ts";
import { groupByEach } from "../text/groups.ts";
import { type Comparison, claimOf, compareClaims } from "../wording/compare.ts";

/** A statement is compared only with those that share one of its rarest terms, so the work stays near linear. */
const RAREST_TERMS = 3;
const MOST_PER_TERM = 60;

export interface Match<Item> extends Comparison {
  item: Item;
}

/** Prepares statements to be compared with many others. The function that it gives lists the closest first. */
export function matcherOver<Item>(items: Item[], textOf: (item: Item) => string): (text: string) => Match<Item>[] {
  const parsed = memoized(claimOf);
  const entries = items.map((item) => ({ item, claim: parsed(textOf(item)) }));
  const byTerm = groupByEach(entries, ({ claim }) => claim.terms);
  return (text) => {
    if (byTerm.size === 0) return [];
    const claim = parsed(text);
    const lists = [...claim.terms].flatMap((term) => (byTerm.has(term) ? [byTerm.get(term) ?? []] : []));
    // A list of one may be the statement itself, so those are not counted among the rarest.
    const shared = lists.filter((list) => list.length > 1).sort((a, b) => a.length - b.length);
    const tried = [...lists.filter((list) => list.length === 1), ...shared.slice(0, RAREST_TERMS)];
    return [...new Set(tried.flatMap((list) => list.slice(-MOST_PER_TERM)))]
      .map((entry) => ({ item: entry.item, ...compareClaims(claim, entry.claim) }))
      .filter(({ relation }) => relation !== "unrelated")
      .sort((a, b) => b.score - a.score);
  };
}
