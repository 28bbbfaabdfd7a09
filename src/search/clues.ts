import { type Collection, lookUp } from "./collection.ts";
import { writtenApart, writtenTogether } from "./compounds.ts";
import { formsOf } from "./concepts.ts";
import { synonymsOf } from "./english/synonyms.ts";
import { isOrdinary, kindOf, type WordKind } from "./english/word-kind.ts";
import type { Concept, Form } from "./passage.ts";
import type { PromptTerm } from "./prompt.ts";
import { meantBy, respellingsOf } from "./spelling.ts";

/** The share of docs that a word is expected in, before this collection is seen. */
const EXPECTED_SHARE: Record<WordKind, number> = {
  everyday: 0.1,
  programming: 0.03,
  textbook: 0.015,
  common: 0.015,
  rare: 0.015,
};
/** That expectation counts as much as this many real docs, so it rules a new collection and fades in a large one. */
export const IMAGINED_DOCS = 100;
const SYNONYM_SHARE = 0.8;
const COMPOUND_SHARE = 0.8;
const GUESS_SHARE = 0.9;
const PASTED_IDENTIFIER_SHARE = 0.6;
const PASTED_WORD_SHARE = 0.25;
const MOST_WIDENED = 20;
const SIBLING_SHARE = 0.3;

/** A term of a prompt. Its weight is how surprising it would be to meet it in a doc by chance, in nats. */
export interface Clue extends Concept, PromptTerm {}

export function findClues(collection: Collection, terms: PromptTerm[]): Clue[] {
  const own = new Set(terms.map(({ term }) => term));
  const canWiden = terms.filter(({ isPasted }) => !isPasted).length <= MOST_WIDENED;
  return terms.map((source) => {
    const clue = clueOf(collection, source, formsOf(collection, [source.term], 1));
    if (clue.isPasted) clue.weight *= clue.order < 0 ? PASTED_IDENTIFIER_SHARE : PASTED_WORD_SHARE;
    if (clue.isPasted || !canWiden || clue.kind === "everyday") return clue;
    const widen = (others: string[], most: number): void => {
      for (const other of others) {
        const matches = lookUp(collection, other);
        if (matches.docCount === 0 || own.has(other)) continue;
        const share = Math.min(1, surprise(collection, matches.docCount, kindOf(other)) / clue.weight);
        clue.forms.push({ matches, share: most * share });
      }
    };
    widen(respellingsOf(clue.word), 1);
    widen(synonymsOf(clue.term), SYNONYM_SHARE);
    widen(writtenTogether(terms, clue.order), COMPOUND_SHARE);
    if (clue.forms.length > 0 || clue.kind !== "rare" || clue.order < 0) return clue;
    return guessed(collection, source, own) ?? clue;
  });
}

/** A word that is neither in the lists nor in any doc may be two words, or a typo. */
function guessed(collection: Collection, source: PromptTerm, own: Set<string>): Clue | undefined {
  const apart = writtenApart(collection, source.word);
  if (apart.length > 0) return clueOf(collection, source, apart);
  const term = meantBy(collection, source.term, source.word);
  if (term === undefined || own.has(term)) return undefined;
  own.add(term);
  return clueOf(collection, { ...source, term, kind: kindOf(term) }, formsOf(collection, [term], GUESS_SHARE));
}

function clueOf(collection: Collection, source: PromptTerm, forms: Form[]): Clue {
  return { ...source, forms, weight: surprise(collection, forms[0]?.matches.docCount ?? 0, source.kind) };
}

/** An ordinary word says little even where it happens to be rare. */
function surprise({ docCount }: Collection, holders: number, kind: WordKind): number {
  const expected = EXPECTED_SHARE[kind];
  const share = (holders + IMAGINED_DOCS * expected) / (docCount + IMAGINED_DOCS);
  return -Math.log(isOrdinary(kind) ? Math.max(expected, share) : share);
}

/** The parts of one path or identifier come together, so only the strongest of them counts in full. */
export function total(clues: Clue[], values: number[]): number {
  const strongest = new Map<number, number>();
  let sum = 0;
  clues.forEach(({ origin }, at) => {
    const value = values[at] as number;
    strongest.set(origin, Math.max(value, strongest.get(origin) ?? 0));
    sum += SIBLING_SHARE * value;
  });
  for (const value of strongest.values()) sum += (1 - SIBLING_SHARE) * value;
  return sum;
}
