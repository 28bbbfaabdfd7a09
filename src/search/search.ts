import { addDays } from "../text/calendar.ts";
import { type Collection, type DocSet, rarity, withCollection } from "./collection.ts";
import { findConcepts } from "./concepts.ts";
import { allowedDocs, countDocs, docsDatedIn } from "./filter.ts";
import { toHit } from "./hit.ts";
import { bestPassage, type Concept, findMentions, type Mention, pairScore, saturate } from "./passage.ts";
import { queryTerms, shorten } from "./query.ts";
import { type Period, readDates } from "./query-dates.ts";
import { HEADING_MENTIONS, lengthFactor, roughScores } from "./rough-scores.ts";
import { byScore, type Candidate, nudge, shortlist } from "./shortlist.ts";
import { dayNumber, TEXT_START } from "./storage/layout.ts";
import type { Hit, SearchOptions } from "./types.ts";

const LONGEST_QUERY = 4000;
const MOST_TERMS = 64;
const SHORTLIST = 40;
/** About a sentence, and about a paragraph. */
const PASSAGE_WIDTHS = [150, 600];
const WHOLE_DOC_WEIGHT = 0.3;
const PAIR_WEIGHT = 0.5;
const DATE_WEIGHT = 1.5;
/** A thing is often written down some days after it happened. */
const DAYS_LATE = 7;

type Bonus = (partIndex: number, doc: number) => number;

export function search<Data>(folders: string[], query: string, options: SearchOptions): Hit<Data>[] {
  const { limit, today, filter } = options;
  const text = shorten(query, LONGEST_QUERY);
  const { periods, rest } = readDates(text, today);
  const hasWords = queryTerms(rest).length > 0;
  const isListing = periods.length > 0 || Boolean(filter?.all?.length || filter?.since || filter?.until);
  if (!(limit >= 1) || !(hasWords || isListing)) return [];
  return withCollection(folders, (collection) => {
    const allowed = allowedDocs(collection, filter);
    if (!hasWords) return newest(collection, allowed, periods, limit).map((candidate) => toHit(candidate, []));
    const concepts = findConcepts(collection, queryTerms(rest).slice(0, MOST_TERMS));
    const ranked = rank(collection, concepts, allowed, dateBonus(collection, periods), options);
    return ranked.slice(0, limit).map((candidate) => toHit(candidate, concepts));
  });
}

function rank(
  collection: Collection,
  concepts: Concept[],
  allowed: DocSet,
  bonus: Bonus | undefined,
  options: SearchOptions,
): Candidate[] {
  const today = dayNumber(options.today);
  const scores = roughScores(collection, concepts);
  if (bonus) {
    for (const [partIndex, partScores] of scores.entries()) {
      partScores?.forEach((score, doc) => {
        if (score > 0) partScores[doc] = score + bonus(partIndex, doc);
      });
    }
  }
  const candidates = shortlist(collection, scores, allowed, Math.max(SHORTLIST, 2 * options.limit), today);
  for (const candidate of candidates) {
    const { partIndex, part, doc } = candidate;
    const score = relevance(collection, concepts, candidate) + (bonus?.(partIndex, doc) ?? 0);
    candidate.score = score * nudge(part, doc, today);
  }
  return candidates.sort(byScore);
}

function relevance(collection: Collection, concepts: Concept[], candidate: Candidate): number {
  const mentions = findMentions(concepts, candidate);
  const length = candidate.part.segment.column("lengths")[candidate.doc] as number;
  let score = WHOLE_DOC_WEIGHT * wholeDocScore(concepts, mentions, lengthFactor(length, collection));
  for (const width of PASSAGE_WIDTHS) score += bestPassage(concepts, mentions, width).score / PASSAGE_WIDTHS.length;
  return score + PAIR_WEIGHT * pairScore(concepts, mentions);
}

function wholeDocScore(concepts: Concept[], mentions: Mention[], factor: number): number {
  const counts = new Float64Array(concepts.length);
  for (const { concept, share, position } of mentions) {
    (counts[concept] as number) += position < TEXT_START ? HEADING_MENTIONS * share : share;
  }
  return concepts.reduce((sum, { weight }, at) => sum + weight * saturate(counts[at] as number, factor), 0);
}

/** A named date counts like a word: the fewer docs have it, the more. */
function dateBonus(collection: Collection, periods: Period[]): Bonus | undefined {
  if (periods.length === 0) return undefined;
  const within = docsDatedIn(collection, periods);
  const soonAfter = docsDatedIn(
    collection,
    periods.map(({ since, until }) => ({ since, until: addDays(until, DAYS_LATE) })),
  );
  const weigh = (docs: DocSet): number => DATE_WEIGHT * rarity(countDocs(docs), collection.docCount);
  const [withinWeight, afterWeight] = [weigh(within), weigh(soonAfter)];
  return (part, doc) => withinWeight * (within[part]?.[doc] ?? 0) + afterWeight * (soonAfter[part]?.[doc] ?? 0);
}

function newest(collection: Collection, allowed: DocSet, periods: Period[], limit: number): Candidate[] {
  const dated = periods.length > 0 ? docsDatedIn(collection, periods) : allowed;
  const scores = collection.parts.map(({ segment }, part) =>
    Float64Array.from(segment.column("standing"), (standing, doc) =>
      dated[part]?.[doc] ? (standing + 1) / 2 ** 32 : 0,
    ),
  );
  return shortlist(collection, scores, allowed, limit);
}
