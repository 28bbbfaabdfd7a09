import { type Collection, lookUp, rarity, type TermMatches } from "./collection.ts";
import type { Concept } from "./passage.ts";
import type { QueryTerm } from "./query.ts";

const PASSAGE_WORDS = 40;

/** What each term stands for in this collection. Terms that match nothing are dropped. */
export function findConcepts(collection: Collection, terms: QueryTerm[]): Concept[] {
  return terms.flatMap(({ term, order }) => {
    const matches = lookUp(collection, term);
    return matches.docCount === 0 ? [] : { weight: weigh(collection, matches), order, forms: [{ matches, share: 1 }] };
  });
}

/** Rarity among docs and among passages. A word can be in every long doc and still mark out a few passages. */
function weigh({ docCount, wordCount }: Collection, matches: TermMatches): number {
  const passageCount = Math.max(docCount, wordCount / PASSAGE_WORDS);
  return (rarity(matches.docCount, docCount) + rarity(matches.occurrences, passageCount)) / 2;
}
