import { type Collection, lookUp } from "./collection.ts";
import { formsOf } from "./concepts.ts";
import { type Familiarity, familiarity } from "./english/ordinary-words.ts";
import { synonymsOf } from "./english/synonyms.ts";
import type { Concept } from "./passage.ts";
import type { PromptTerm } from "./prompt.ts";

/** The share of docs that a word is expected in, before this collection is seen. */
const EXPECTED_SHARE: Record<Familiarity, number> = { everyday: 0.1, programming: 0.03, specific: 0.015 };
/** That expectation counts as much as this many real docs, so it rules a new collection and fades in a large one. */
const IMAGINED_DOCS = 100;
const SYNONYM_SHARE = 0.8;
const PASTED_IDENTIFIER_SHARE = 0.6;
const PASTED_WORD_SHARE = 0.25;
const MOST_WIDENED = 20;
const SIBLING_SHARE = 0.3;

/** A term of a prompt. Its weight is how surprising it would be to meet it in a doc by chance, in nats. */
export interface Clue extends Concept {
  source: PromptTerm;
}

export function findClues(collection: Collection, terms: PromptTerm[]): Clue[] {
  const own = new Set(terms.map(({ term }) => term));
  const canWiden = terms.filter(({ isPasted }) => !isPasted).length <= MOST_WIDENED;
  return terms.map((source) => {
    const { term, order, isPasted } = source;
    const weight = surprise(collection, term, source.familiarity);
    const forms = formsOf(collection, [term], 1);
    if (isPasted) {
      return { source, order, forms, weight: weight * (order < 0 ? PASTED_IDENTIFIER_SHARE : PASTED_WORD_SHARE) };
    }
    for (const synonym of canWiden && source.familiarity !== "everyday" ? synonymsOf(term) : []) {
      if (own.has(synonym)) continue;
      const share = Math.min(1, surprise(collection, synonym, familiarity(synonym)) / weight);
      forms.push(...formsOf(collection, [synonym], SYNONYM_SHARE * share));
    }
    return { source, order, forms, weight };
  });
}

/** An ordinary word says little even where it happens to be rare. */
function surprise(collection: Collection, term: string, kind: Familiarity): number {
  const expected = EXPECTED_SHARE[kind];
  const share = (lookUp(collection, term).docCount + IMAGINED_DOCS * expected) / (collection.docCount + IMAGINED_DOCS);
  return -Math.log(kind === "specific" ? share : Math.max(expected, share));
}

/** The parts of one path or identifier come together, so only the strongest of them counts in full. */
export function total(clues: Clue[], values: number[]): number {
  const strongest = new Map<number, number>();
  let sum = 0;
  clues.forEach(({ source: { origin } }, at) => {
    const value = values[at] as number;
    strongest.set(origin, Math.max(value, strongest.get(origin) ?? 0));
    sum += SIBLING_SHARE * value;
  });
  for (const value of strongest.values()) sum += (1 - SIBLING_SHARE) * value;
  return sum;
}
