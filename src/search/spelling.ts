import { type Collection, lookUp } from "./collection.ts";

const SHORTEST_PREFIX = 4;
const SHORTEST_MISSPELLING = 5;
const MOST_VARIANTS = 6;
/** What makes one English word of another, as the stemmer leaves it. */
const SUFFIXES = "e i t th er or ist ian ion ation at ment ship hood ness it anc ur ful al ic iv abl ous ish";
const ENDINGS = ["", ...SUFFIXES.split(" ")];
const LONGEST_ENDING = 5;

/** The shortest terms that start with this one: "mentor" finds "mentorship". */
export function completionsOf(collection: Collection, term: string): string[] {
  if (term.length < SHORTEST_PREFIX || /^\d+$/.test(term)) return [];
  return shortestInUse(
    collection,
    termsStartingWith(collection, term).filter((other) => other !== term),
  );
}

/** Terms with the same root and another ending, which stemming keeps apart: "painter" finds "painting". */
export function derivationsOf(collection: Collection, term: string): string[] {
  if (!/^[a-z]+$/.test(term)) return [];
  const roots = ENDINGS.filter((ending) => term.endsWith(ending) && term.length - ending.length >= SHORTEST_PREFIX).map(
    (ending) => term.slice(0, term.length - ending.length),
  );
  // The shortest root starts all the others, so one look at the dictionary serves.
  const [shortest] = roots.sort();
  if (!shortest) return [];
  const relatives = termsStartingWith(collection, shortest).filter(
    (other) =>
      other !== term && roots.some((root) => other.startsWith(root) && ENDINGS.includes(other.slice(root.length))),
  );
  return shortestInUse(collection, relatives);
}

/** The words that a longer one may be built on, such as "build" in "buildkit". A final "e" is often lost on the way. */
export function beginningsOf(term: string): string[] {
  if (!/^[a-z]+$/.test(term)) return [];
  const beginnings: string[] = [];
  for (let length = Math.max(SHORTEST_PREFIX, term.length - LONGEST_ENDING); length < term.length; length++) {
    beginnings.push(term.slice(0, length), `${term.slice(0, length)}e`);
  }
  return beginnings;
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
