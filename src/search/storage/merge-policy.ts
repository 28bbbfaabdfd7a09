import type { SegmentInfo } from "./layout.ts";

/** A segment this large is not merged again. Every full segment is larger, or merging would never end. */
const SETTLED_BYTES = 6_000_000;
const MERGE_WIDTH = 4;
/** Every reader parses the lists of deleted docs, so they stay short. */
const MOST_DELETED = 1000;

const liveBytes = ({ bytes, deleted, docCount }: SegmentInfo): number => bytes * (1 - deleted.length / docCount);

/** The segments whose live docs should now be written again, together. */
export function segmentsToRewrite(segments: SegmentInfo[], scrub: boolean): SegmentInfo[] {
  const isWorn = ({ deleted, docCount }: SegmentInfo): boolean =>
    deleted.length > (scrub ? 0 : Math.min(MOST_DELETED, docCount / 3));
  return [...new Set([...segments.filter(isWorn), ...smallPeers(segments)])];
}

/** The most small segments that would at least double the largest of them, so a doc is rewritten only log n times. */
function smallPeers(segments: SegmentInfo[]): SegmentInfo[] {
  const small = segments.filter((each) => liveBytes(each) < SETTLED_BYTES).sort((a, b) => liveBytes(a) - liveBytes(b));
  let count = 0;
  let smallerBytes = 0;
  for (const [at, segment] of small.entries()) {
    if (smallerBytes >= liveBytes(segment)) count = at + 1;
    smallerBytes += liveBytes(segment);
  }
  return count >= MERGE_WIDTH ? small.slice(0, count) : [];
}
