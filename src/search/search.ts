import { type Collection, type DocSet, withCollection } from "./collection.ts";
import { findConcepts, missesSubject } from "./concepts.ts";
import { addBonus, dateBonus } from "./date-bonus.ts";
import { familiarity } from "./english/ordinary-words.ts";
import { answerTest, withoutFraming } from "./english/questions.ts";
import { allowedDocs, docsDatedIn } from "./filter.ts";
import { toHit } from "./hit.ts";
import { type Concept, findMentions } from "./passage.ts";
import { type QueryTerm, queryTerms, shorten } from "./query.ts";
import { type Period, readDates } from "./query-dates.ts";
import { relevance } from "./relevance.ts";
import { roughScores } from "./rough-scores.ts";
import { byScore, type Candidate, nudge, shortlist } from "./shortlist.ts";
import { dayNumber } from "./storage/layout.ts";
import type { Hit, SearchOptions } from "./types.ts";

const LONGEST_QUERY = 4000;
const MOST_TERMS = 64;
const SHORTLIST = 30;

interface Query {
  text: string;
  terms: QueryTerm[];
  periods: Period[];
}

/** Searches the indexes as one collection. A missing one is empty, and a damaged one throws IndexDamaged. */
export function search<Data>(folders: string[], query: string, options: SearchOptions): Hit<Data>[] {
  const { limit, today, filter } = options;
  const text = shorten(query, LONGEST_QUERY);
  const { periods, rest } = readDates(text, today);
  const hasWords = queryTerms(rest).length > 0;
  const isListing = periods.length > 0 || Boolean(filter?.all?.length || filter?.since || filter?.until);
  if (!(limit >= 1) || !(hasWords || isListing)) return [];
  return withCollection(folders, (collection) => {
    const allowed = allowedDocs(collection, filter);
    if (!hasWords) return list(collection, allowed, { text, terms: queryTerms(text), periods }, limit);
    const unframed = queryTerms(withoutFraming(rest));
    // A date written as one word, such as 2023-05-08, may also stand in a doc's text.
    const literalDates = queryTerms(text).filter(({ term }) => /^\d{8}$/.test(term) && !rest.includes(term));
    const terms = [...(unframed.length > 0 ? unframed : queryTerms(rest)), ...literalDates].slice(0, MOST_TERMS);
    return rank(collection, allowed, { text, terms, periods }, options);
  });
}

function rank<Data>(collection: Collection, allowed: DocSet, query: Query, options: SearchOptions): Hit<Data>[] {
  const today = dayNumber(options.today);
  const concepts = findConcepts(collection, query.terms);
  const bonus = dateBonus(collection, query.periods);
  if (!bonus && missesSubject(query.terms, concepts, allowed)) return [];
  const holdsAnswer = answerTest(
    query.text,
    query.terms.map(({ term }) => term),
  );
  const scores = roughScores(collection, concepts);
  // "What happened yesterday?" asks for that day's docs, whether or not they say "happened".
  const datesSuffice = bonus !== undefined && query.terms.every(({ term }) => familiarity(term) === "everyday");
  if (bonus) addBonus(collection, scores, bonus, datesSuffice);
  const candidates = shortlist(collection, scores, allowed, Math.max(SHORTLIST, 2 * options.limit), today);
  for (const candidate of candidates) {
    const { partIndex, part, doc } = candidate;
    const score = relevance(collection, concepts, candidate, holdsAnswer) + (bonus?.(partIndex, doc) ?? 0);
    candidate.score = score * nudge(part, doc, today);
  }
  return candidates
    .sort(byScore)
    .slice(0, options.limit)
    .map((candidate) => toHit(candidate, concepts));
}

/** The newest docs of the named periods, and after them the docs that only spell that date out. */
function list<Data>(collection: Collection, allowed: DocSet, { terms, periods }: Query, limit: number): Hit<Data>[] {
  const dated = periods.length > 0 ? docsDatedIn(collection, periods) : allowed;
  const newness = collection.parts.map(({ segment }, part) =>
    Float64Array.from(segment.column("standing"), (standing, doc) => (dated[part]?.[doc] ? 1 + standing / 2 ** 32 : 0)),
  );
  const candidates = shortlist(collection, newness, allowed, limit);
  const concepts = findConcepts(collection, terms.slice(0, MOST_TERMS));
  if (candidates.length < limit && concepts.length === terms.length) {
    for (const candidate of shortlist(collection, roughScores(collection, concepts), allowed, SHORTLIST + limit)) {
      if (dated[candidate.partIndex]?.[candidate.doc] || !mentionsAll(concepts, candidate)) continue;
      candidates.push({ ...candidate, score: candidate.score / (1 + candidate.score) });
    }
  }
  return candidates.slice(0, limit).map((candidate) => toHit(candidate, concepts));
}

function mentionsAll(concepts: Concept[], candidate: Candidate): boolean {
  return new Set(findMentions(concepts, candidate).map(({ concept }) => concept)).size === concepts.length;
}
