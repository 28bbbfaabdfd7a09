import { stem } from "../text/stem.ts";
import { type Collection, lookUp } from "./collection.ts";

const SHORTEST_PREFIX = 4;
const SHORTEST_MISSPELLING = 5;
const MOST_VARIANTS = 6;
/** What makes one English word of another, as the stemmer leaves it. */
const SUFFIXES = "e i t th er or ist ian ion ation at ment ship hood ness it anc ur ful al ic iv abl ous ish";
const ENDINGS = ["", ...SUFFIXES.split(" ")];
const LONGEST_ENDING = 5;
const SHORTEST_ROOT = 6;
const KEYBOARD_ROWS = "qwertyuiop asdfghjkl zxcvbnm";

/** The same word where stemming keeps it apart: British or American, and the plural of "VM" or "GPU". */
export function respellingsOf(word: string): string[] {
  // With no vowel, or after a "u", the stemmer does not take an "s" for a plural.
  const [, initials, plural] = /^([b-df-hj-np-tv-xz]+[b-df-hj-np-rt-xz])(s?)$/.exec(word) ?? [];
  if (initials) return [plural ? initials : `${initials}s`];
  const other = word
    .replace(/(?<=...[iy])[sz](?=e[drs]?$|ing$|ations?$)/, (letter) => (letter === "s" ? "z" : "s"))
    .replace(/(?<=...)ou?r(?=s?$|ed$|ing$)/, (ending) => (ending === "or" ? "our" : "or"));
  return other === word ? [] : [stem(other)];
}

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

/** Terms with the same first letter that are one edit away. */
export function correctionsOf(collection: Collection, term: string): string[] {
  if (term.length < SHORTEST_MISSPELLING || /\d/.test(term)) return [];
  // The second letter may be one too many, or swapped with the third.
  const starts = [term.slice(0, 2), term.charAt(0) + term.slice(2, 3)];
  const near = starts.flatMap((start) => termsStartingWith(collection, start));
  return shortestInUse(
    collection,
    near.filter((other) => isOneEditApart(term, other)),
  );
}

/**
 * The term that a word in no doc most likely stands for: after a slip of the keys, without its number ("wsl2"), or
 * without an ending that was too misspelt to be stemmed ("subscripton").
 */
export function meantBy(collection: Collection, term: string, word: string): string | undefined {
  const [, unnumbered] = /^([a-z]{3,})\d+$/.exec(word) ?? [];
  const roots = beginningsOf(word).filter(({ length }) => length >= SHORTEST_ROOT);
  const guesses = unnumbered
    ? [stem(unnumbered)]
    : [...correctionsOf(collection, term).filter((other) => isLikelySlip(term, other)), ...roots.reverse()];
  return guesses.find((guess) => lookUp(collection, guess).docCount > 0);
}

/** Of terms one edit apart. One letter for another mostly makes a word of its own: "portal" is not "postal". */
function isLikelySlip(typed: string, meant: string): boolean {
  if (typed.length !== meant.length) return true;
  const at = firstDifference(typed, meant);
  const [wrong, right] = [typed.charAt(at), meant.charAt(at)];
  const isNextKey = KEYBOARD_ROWS.includes(wrong + right) || KEYBOARD_ROWS.includes(right + wrong);
  return typed[at + 1] !== meant[at + 1] || isNextKey || /^[aeiou]+$/.test(wrong + right);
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
  const at = firstDifference(a, b);
  if (a.length !== b.length) return a.slice(at + 1) === b.slice(at) || a.slice(at) === b.slice(at + 1);
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at];
  return a.slice(at + (isSwap ? 2 : 1)) === b.slice(at + (isSwap ? 2 : 1));
}

function firstDifference(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return at;
}
