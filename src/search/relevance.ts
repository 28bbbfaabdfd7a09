import type { Collection } from "./collection.ts";
import { bestPassage, type Concept, findMentions, type Mention, type Passage, pairScore, saturate } from "./passage.ts";
import { HEADING_MENTIONS, lengthFactor } from "./rough-scores.ts";
import type { Candidate } from "./shortlist.ts";
import { TEXT_START } from "./storage/layout.ts";

/** About a sentence, a paragraph and a section. */
const PASSAGE_WIDTHS = [100, 300, 900];
const WHOLE_DOC_WEIGHT = 0.3;
const PAIR_WEIGHT = 0.5;
const ANSWER_BONUS = 0.2;
const ANSWER_DISTANCE = 80;

/** How well one doc matches. `holdsAnswer` tells whether a passage has the kind of thing that was asked for. */
export function relevance(
  collection: Collection,
  concepts: Concept[],
  candidate: Candidate,
  holdsAnswer?: (passage: string) => boolean,
): number {
  const { segment } = candidate.part;
  const mentions = findMentions(concepts, candidate);
  const passages = PASSAGE_WIDTHS.map((width) => bestPassage(concepts, mentions, width));
  let score = passages.reduce((sum, passage) => sum + passage.score, 0) / passages.length;
  if (holdsAnswer) {
    const { first, last } = passages[1] as Passage;
    const start = Math.max(0, first - ANSWER_DISTANCE);
    if (holdsAnswer(segment.text(segment.stored(candidate.doc), start, last + ANSWER_DISTANCE)))
      score *= 1 + ANSWER_BONUS;
  }
  const factor = lengthFactor(segment.column("lengths")[candidate.doc] as number, collection);
  return (
    score + WHOLE_DOC_WEIGHT * wholeDocScore(concepts, mentions, factor) + PAIR_WEIGHT * pairScore(concepts, mentions)
  );
}

/** BM25. */
function wholeDocScore(concepts: Concept[], mentions: Mention[], factor: number): number {
  const counts = new Float64Array(concepts.length);
  for (const { concept, share, position } of mentions) {
    (counts[concept] as number) += position < TEXT_START ? HEADING_MENTIONS * share : share;
  }
  return concepts.reduce((sum, { weight }, at) => sum + weight * saturate(counts[at] as number, factor), 0);
}
