import { stem } from "../text/stem.ts";
import { lazy } from "./lazy.ts";
import { ANTONYMS, GRAMMAR, MEASURES, NUMBER_WORDS, NUMBERED_THINGS, READINGS, UNSTEMMED } from "./vocabulary.ts";

export type GrammarKind = keyof typeof GRAMMAR;
export const LONGEST_PHRASE = 4;

const grammar = lazy(() => {
  const kinds = new Map<string, GrammarKind>();
  for (const kind of Object.keys(GRAMMAR) as GrammarKind[]) {
    for (const word of GRAMMAR[kind].split(" ")) kinds.set(word, kind);
  }
  return kinds;
});
const unstemmed = lazy(() => new Set(UNSTEMMED.split(" ")));
const numberedThings = lazy(() => new Set(NUMBERED_THINGS.split(" ").map(termOf)));
const measures = lazy(() => new Set(MEASURES.split(" ").map(termOf)));
const numbers = lazy(() => new Map(NUMBER_WORDS.split(" ").map((word, value) => [word, String(value)])));

const readings = lazy(() => {
  const table = new Map<string, string[]>();
  for (const line of READINGS.trim().split("\n")) {
    const [phrases = "", reading = ""] = line.split(">");
    for (const phrase of phrases.split(",")) {
      table.set(phrase.trim().split(" ").map(termOf).join(" "), reading.split(" ").filter(Boolean));
    }
  }
  return table;
});

const phraseOpeners = lazy(() => new Set([...readings().keys()].map((phrase) => phrase.split(" ")[0])));

const antonyms = lazy(() => {
  const pairs = ANTONYMS.split(" ").map((pair) => pair.split(":").map(termOf));
  return new Set(pairs.flatMap(([one, other]) => [`${one} ${other}`, `${other} ${one}`]));
});

const MOST_REMEMBERED = 20_000;
const remembered = new Map<string, string>();

/** The form in which a lower-case word is compared. Stemming is the dearest step, and notes repeat their words. */
export function termOf(word: string): string {
  const term = remembered.get(word) ?? findTerm(word);
  if (remembered.size < MOST_REMEMBERED) remembered.set(word, term);
  return term;
}

function findTerm(word: string): string {
  if (grammar().has(word) || unstemmed().has(word)) return word;
  const singular = word.endsWith("s") ? word.slice(0, -1) : word;
  if (unstemmed().has(singular)) return singular;
  const term = numbers().get(word) ?? stem(word);
  // "ones" and "wills" must not turn into grammar by losing an ending.
  return term !== "use" && grammar().has(term) ? word : term;
}

export const grammarKind = (term: string): GrammarKind | undefined => grammar().get(term);
export const opensPhrase = (term: string): boolean => phraseOpeners().has(term);
export const readingOf = (phrase: string): string[] | undefined => readings().get(phrase);
export const areAntonyms = (one: string, other: string): boolean => antonyms().has(`${one} ${other}`);
export const hasAntonym = (term: string): boolean => [...antonyms()].some((pair) => pair.startsWith(`${term} `));
export const isNumberedThing = (term: string): boolean => numberedThings().has(term);
export const isMeasure = (term: string): boolean => measures().has(term);
