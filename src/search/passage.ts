import type { TermMatches } from "./collection.ts";
import type { Candidate } from "./shortlist.ts";
import { TEXT_START } from "./storage/layout.ts";
import { positionsIn } from "./storage/postings.ts";

/** One thing that the query asks for, and the terms that count as it. */
export interface Concept {
  weight: number;
  /** Its place among the query's words. */
  order: number;
  forms: Form[];
}

export interface Form {
  matches: TermMatches;
  /** 1 for the word itself, and less for a word like it. */
  share: number;
}

export interface Mention {
  position: number;
  concept: number;
  share: number;
}

export interface Passage {
  score: number;
  /** The offsets in the text of its first and last mention. */
  first: number;
  last: number;
}

/** Only so many mentions of one term are weighed, which bounds the work on a very long doc. */
const MOST_MENTIONS = 400;
const PAIR_DISTANCE = 30;
const SATURATION = 1.2;
/** A text tends to say first what it is about. The bonus has halved after OPENING_LENGTH characters. */
const OPENING_BONUS = 0.2;
const OPENING_LENGTH = 500;

/** BM25's curve: 1 for one mention, and never above 2.2. */
export function saturate(count: number, lengthFactor = 1): number {
  return (count * (SATURATION + 1)) / (count + SATURATION * lengthFactor);
}

/** Where a doc mentions the concepts, in order. */
export function findMentions(concepts: Concept[], { partIndex, doc }: Candidate): Mention[] {
  const mentions: Mention[] = [];
  concepts.forEach(({ forms }, concept) => {
    for (const { matches, share } of forms) {
      const postings = matches.postings[partIndex];
      const positions = postings && positionsIn(postings, doc);
      if (!positions) continue;
      const step = Math.ceil(positions.length / MOST_MENTIONS);
      for (let at = 0; at < positions.length; at += step) {
        mentions.push({ position: positions[at] as number, concept, share });
      }
    }
  });
  return mentions.sort((a, b) => a.position - b.position);
}

/** The best stretch of `width` characters. The heading counts as part of every passage. */
export function bestPassage(concepts: Concept[], mentions: Mention[], width: number): Passage {
  const counts = new Float64Array(concepts.length);
  let score = 0;
  const count = ({ concept, share }: Mention, sign: number): void => {
    const before = counts[concept] as number;
    counts[concept] = before + sign * share;
    score += (concepts[concept] as Concept).weight * (saturate(before + sign * share) - saturate(before));
  };
  let best: Passage = { score: 0, first: 0, last: 0 };
  let tail = 0;
  for (const mention of mentions) {
    count(mention, 1);
    if (mention.position < TEXT_START) {
      best.score = score * (1 + OPENING_BONUS);
      tail++;
      continue;
    }
    while (mention.position - (mentions[tail] as Mention).position >= width) count(mentions[tail++] as Mention, -1);
    const first = (mentions[tail] as Mention).position - TEXT_START;
    const placed = score * (1 + OPENING_BONUS / (1 + first / OPENING_LENGTH));
    if (placed > best.score) best = { score: placed, first, last: mention.position - TEXT_START };
  }
  return best;
}

/** Rewards words that are neighbours in the query and also close together in the doc, once for each pair. */
export function pairScore(concepts: Concept[], mentions: Mention[]): number {
  const lastSeen = new Map<number, Mention>();
  const pairs = new Map<number, number>();
  for (const mention of mentions) {
    const { order, weight } = concepts[mention.concept] as Concept;
    for (let neighbour = order - 1; neighbour <= order + 1; neighbour += 2) {
      const other = lastSeen.get(neighbour);
      if (!other || mention.position - other.position > PAIR_DISTANCE) continue;
      const value = Math.min(weight * mention.share, (concepts[other.concept] as Concept).weight * other.share);
      pairs.set(order + neighbour, Math.max(value, pairs.get(order + neighbour) ?? 0));
    }
    lastSeen.set(order, mention);
  }
  let score = 0;
  for (const value of pairs.values()) score += value;
  return score;
}
