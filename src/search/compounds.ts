// One writer's "timezone" is another's "time zone".
import { stem } from "../text/stem.ts";
import { type Collection, countMatches, lookUp } from "./collection.ts";
import type { Form } from "./passage.ts";
import type { QueryTerm } from "./query.ts";
import { termOf } from "./storage/layout.ts";
import { lastAtMost, type Postings, packPostings, positionsIn, viewPostings } from "./storage/postings.ts";

const SHORTEST_PART = 2;
const LONGEST_COMPOUND = 24;

/** The word at `order` joined to each of its neighbours, unless the query has that too. */
export function writtenTogether(terms: QueryTerm[], order: number): string[] {
  if (order < 0) return [];
  const [before, word, after] = [-1, 0, 1].map((step) => terms.find((each) => each.order === order + step)?.word);
  return [before && before + word, after && word + after]
    .flatMap((joined) => (joined ? stem(joined) : []))
    .filter((joined) => !terms.some(({ term }) => term === joined));
}

/** Where the docs write this word as two, or this number with a comma. */
export function writtenApart(collection: Collection, word: string): Form[] {
  for (const cut of cutsOf(word)) {
    const head = lookUp(collection, stem(word.slice(0, cut)));
    const tail = head.docCount > 0 ? termOf(word.slice(cut)) : undefined;
    if (tail === undefined) continue;
    const tails = lookUp(collection, tail).postings;
    const postings = head.postings.map((heads, part) => heads && tails[part] && followed(heads, tails[part], cut + 1));
    const matches = countMatches(collection.parts, postings);
    if (matches.docCount > 0) return [{ matches, share: 1 }];
  }
  return [];
}

function cutsOf(word: string): number[] {
  if (word.length > LONGEST_COMPOUND || word.length < 2 * SHORTEST_PART) return [];
  if (/^\d+$/.test(word)) return [word.length - 3];
  return Array.from({ length: word.length + 1 - 2 * SHORTEST_PART }, (_, at) => SHORTEST_PART + at);
}

/** The mentions of one term that have the other `distance` characters on. */
function followed(heads: Postings, tails: Postings, distance: number): Postings {
  const docs: number[] = [];
  const positions: number[] = [];
  for (const doc of heads.docs.length < tails.docs.length ? heads.docs : tails.docs) {
    const next = positionsIn(tails, doc);
    if (!next) continue;
    for (const position of positionsIn(heads, doc) ?? []) {
      if (next[lastAtMost(next, position + distance)] !== position + distance) continue;
      docs.push(doc);
      positions.push(position);
    }
  }
  return viewPostings(packPostings(Uint32Array.from(docs), Uint32Array.from(positions)));
}
