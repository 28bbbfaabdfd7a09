import type { Collection } from "./collection.ts";
import { type Concept, saturate } from "./passage.ts";
import { TEXT_START } from "./storage/layout.ts";
import type { Postings } from "./storage/postings.ts";

const LENGTH_EFFECT = 0.75;
/** As much as any number of mentions can earn. */
const PRESENCE = 2.2;
export const HEADING_MENTIONS = 3;

export function lengthFactor(length: number, { wordCount, docCount }: Collection): number {
  return 1 - LENGTH_EFFECT + (LENGTH_EFFECT * length * docCount) / Math.max(1, wordCount);
}

/**
 * A cheap score for every matching doc, to choose those whose passages are worth reading. It is BM25 plus a
 * constant for each term, so that a long doc with all the terms is not lost behind short ones with some.
 */
export function roughScores(collection: Collection, concepts: Concept[]): (Float64Array | undefined)[] {
  const perWord = lengthFactor(1, collection) - lengthFactor(0, collection);
  return collection.parts.map(({ segment, live }, partIndex) => {
    let scores: Float64Array | undefined;
    for (const { weight, forms } of concepts) {
      for (const { matches, share } of forms) {
        const postings = matches.postings[partIndex];
        if (!postings) continue;
        scores ??= new Float64Array(live.length);
        addScores(scores, postings, weight * share, segment.column("lengths"), perWord);
      }
    }
    return scores;
  });
}

function addScores(
  scores: Float64Array,
  postings: Postings,
  weight: number,
  lengths: Uint32Array,
  perWord: number,
): void {
  const { docs, ends, positions } = postings;
  for (let at = 0, start = 0; at < docs.length; at++) {
    const doc = docs[at] as number;
    const end = ends[at] as number;
    const count = end - start + ((positions[start] as number) < TEXT_START ? HEADING_MENTIONS - 1 : 0);
    (scores[doc] as number) +=
      weight * (PRESENCE + saturate(count, 1 - LENGTH_EFFECT + perWord * (lengths[doc] as number)));
    start = end;
  }
}
