import { type Collection, type DocSet, lookUp, rarity } from "./collection.ts";
import { writtenApart, writtenTogether } from "./compounds.ts";
import { familiarity, isEverydayWord, withoutParticles } from "./english/ordinary-words.ts";
import { synonymsOf } from "./english/synonyms.ts";
import type { Concept, Form } from "./passage.ts";
import type { QueryTerm } from "./query.ts";
import { beginningsOf, completionsOf, correctionsOf, derivationsOf, respellingsOf } from "./spelling.ts";

const PASSAGE_WORDS = 40;
const RESPELLING_SHARE = 0.9;
const COMPLETION_SHARE = 0.5;
const SYNONYM_SHARE = 0.3;
const COMPOUND_SHARE = 0.5;
const DERIVATION_SHARE = 0.3;
const BEGINNING_SHARE = 0.2;
const CORRECTION_SHARE = 0.7;
const BURST_EXPONENT = 0.3;
/** Past this many terms a query has words enough of its own, and looking for more would be slow. */
const MOST_WIDENED = 16;

export interface SearchConcept extends Concept {
  term: string;
}

/** What each term of a search stands for in this collection. Terms that match nothing are dropped. */
export function findConcepts(collection: Collection, terms: QueryTerm[]): SearchConcept[] {
  const taken = new Set(terms.map(({ term }) => term));
  return terms.flatMap(({ term, word, order }) => {
    const forms = formsOf(collection, [term], 1);
    const isUnknown = forms.length === 0;
    const widen = (others: string[], share: number): void => {
      const unused = others.filter((other) => !taken.has(other) && taken.add(other));
      forms.push(...formsOf(collection, unused, share));
    };
    if (terms.length <= MOST_WIDENED) {
      widen(respellingsOf(word), RESPELLING_SHARE);
      widen(completionsOf(collection, term), COMPLETION_SHARE);
      // A word of one character makes its bigrams with the particles around it.
      widen([withoutParticles(term)], COMPLETION_SHARE);
      widen(synonymsOf(term), SYNONYM_SHARE);
      if (isUnknown && familiarity(term) === "specific") widen(correctionsOf(collection, term), CORRECTION_SHARE);
      widen(derivationsOf(collection, term), DERIVATION_SHARE);
      if (isUnknown) widen(beginningsOf(term), BEGINNING_SHARE);
      // Not through `widen`, since a compound stands for both of its words.
      forms.push(...formsOf(collection, writtenTogether(terms, order), COMPOUND_SHARE));
      if (isUnknown && order >= 0) forms.push(...writtenApart(collection, word));
    }
    return forms.length === 0 ? [] : { term, weight: weigh(collection, forms), order, forms };
  });
}

/** True if the query has telling words, and the allowed docs share only everyday words with it. */
export function missesSubject(terms: QueryTerm[], concepts: SearchConcept[], allowed: DocSet): boolean {
  // Joining everyday words, as in "follow-up", makes no telling one.
  if (terms.every(({ term, order }) => order < 0 || familiarity(term) === "everyday")) return false;
  // A beginning is too weak a sign by itself: "post" is not "postgres".
  const isFound = ({ matches, share }: Form): boolean =>
    share > BEGINNING_SHARE &&
    matches.postings.some((postings, part) => postings?.docs.some((doc) => allowed[part]?.[doc]));
  return !concepts.some(({ term, forms }) => !isEverydayWord(term) && forms.some(isFound));
}

export function formsOf(collection: Collection, terms: string[], share: number): Form[] {
  return terms
    .map((term) => ({ matches: lookUp(collection, term), share }))
    .filter(({ matches }) => matches.docCount > 0);
}

/**
 * Rarity among docs and among passages: a word can be in every long doc and still mark out a few passages.
 * A word that comes in bursts weighs more, since topics do that and filler does not.
 */
function weigh({ docCount, wordCount }: Collection, forms: Form[]): number {
  let missing = 1;
  let occurrences = 0;
  for (const { matches, share } of forms) {
    missing *= 1 - (share * matches.docCount) / docCount;
    occurrences += share * matches.occurrences;
  }
  const docs = docCount * (1 - missing);
  const passageCount = Math.max(docCount, wordCount / PASSAGE_WORDS);
  const burst = ((occurrences + 1) / (docs + 1)) ** BURST_EXPONENT;
  return (burst * (rarity(docs, docCount) + rarity(occurrences, passageCount))) / 2;
}
