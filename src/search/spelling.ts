import { type Collection, lookUp } from "./collection.ts";

const SHORTEST_PREFIX = 4;
const SHORTEST_MISSPELLING = 5;
const MOST_VARIANTS = 6;

/** The shortest terms that start with this one: "mentor" finds "mentorship". */
export function completionsOf(collection: Collection, term: string): string[] {
  if (term.length < SHORTEST_PREFIX || /^\d+$/.test(term)) return [];
  return shortestInUse(
    collection,
    termsStartingWith(collection, term).filter((other) => other !== term),
  );
}

/** Terms that start alike and are one slip of the keys away. */
export function correctionsOf(collection: Collection, term: string): string[] {
  if (term.length < SHORTEST_MISSPELLING || /\d/.test(term)) return [];
  return shortestInUse(
    collection,
    termsStartingWith(collection, term.slice(0, 2)).filter((other) => isOneEditApart(term, other)),
  );
}

function termsStartingWith({ parts }: Collection, start: string): string[] {
  return parts.flatMap(({ segment }) => segment.termsBetween(start, `${start}\uffff`));
}

/** Terms of deleted docs must not use up the places, or results would depend on the history of the index. */
function shortestInUse(collection: Collection, terms: string[]): string[] {
  const chosen: string[] = [];
  for (const term of [...new Set(terms)].sort().sort((a, b) => a.length - b.length)) {
    if (lookUp(collection, term).docCount > 0 && chosen.push(term) === MOST_VARIANTS) break;
  }
  return chosen;
}

/** One letter added, dropped or changed, or two swapped. */
export function isOneEditApart(a: string, b: string): boolean {
  if (a === b || Math.abs(a.length - b.length) > 1) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  if (a.length !== b.length) return a.slice(at + 1) === b.slice(at) || a.slice(at) === b.slice(at + 1);
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at];
  return a.slice(at + (isSwap ? 2 : 1)) === b.slice(at + (isSwap ? 2 : 1));
}
