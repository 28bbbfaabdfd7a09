import type { Collection, DocSet, Part } from "./collection.ts";

export interface Candidate {
  /** The place of `part` in the collection. */
  partIndex: number;
  part: Part;
  doc: number;
  score: number;
}

/** Ties fall to the earlier index, then to the key's hash: never to where a doc happens to be stored. */
export function byScore(a: Candidate, b: Candidate): number {
  return b.score - a.score || a.part.source - b.part.source || keyHash(a) - keyHash(b);
}

const keyHash = ({ part, doc }: Candidate): number => part.segment.column("keyHashes")[doc] as number;

/** The most that importance and recency can each add to a score, as a share of it. */
const PRIOR_SHARE = 0.03;
const RECENCY_SHARE = 0.01;
const RECENT_DAYS = 90;
const MOST_NUDGE = 1 + PRIOR_SHARE + RECENCY_SHARE;

/** A factor a little above 1, which lets the more important and the newer doc win a near tie. */
export function nudge(part: Part, doc: number, today: number): number {
  const standing = part.segment.column("standing")[doc] as number;
  const age = Math.max(0, today - (standing >>> 8));
  return 1 + (PRIOR_SHARE * (standing & 255)) / 255 + RECENCY_SHARE / (1 + age / RECENT_DAYS);
}

/** The best `size` of the allowed docs that have a score. With `today`, scores are nudged first. */
export function shortlist(
  { parts }: Collection,
  scores: (Float64Array | undefined)[],
  allowed: DocSet,
  size: number,
  today?: number,
): Candidate[] {
  let best: Candidate[] = [];
  let bar = Number.MIN_VALUE;
  const cut = (): Candidate[] => best.sort(byScore).slice(0, size);
  for (const [partIndex, part] of parts.entries()) {
    const partScores = scores[partIndex];
    const isAllowed = allowed[partIndex] as Uint8Array;
    if (!partScores) continue;
    for (let doc = 0; doc < partScores.length; doc++) {
      let score = partScores[doc] as number;
      if (score === 0 || score * MOST_NUDGE < bar || !isAllowed[doc]) continue;
      if (today !== undefined) score *= nudge(part, doc, today);
      if (score < bar || best.push({ partIndex, part, doc, score }) < 2 * size) continue;
      best = cut();
      bar = (best.at(-1) as Candidate).score;
    }
  }
  return cut();
}
