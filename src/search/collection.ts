import { withCurrentManifest } from "./storage/manifest.ts";
import type { Postings } from "./storage/postings.ts";
import { Segment } from "./storage/segment.ts";

export interface Part {
  source: number;
  segment: Segment;
  /** 1 for each doc that is not deleted. */
  live: Uint8Array;
}

/** The segments of several indexes. Its counts leave out deleted docs, so they equal those of a fresh build. */
export interface Collection {
  parts: Part[];
  docCount: number;
  wordCount: number;
  lookedUp: Map<string, TermMatches>;
}

/** For each part, 1 for each doc in the set. */
export type DocSet = Uint8Array[];

export interface TermMatches {
  /** One for each part. */
  postings: (Postings | undefined)[];
  docCount: number;
  occurrences: number;
}

export function withCollection<T>(folders: string[], use: (collection: Collection) => T): T {
  const collection: Collection = { parts: [], docCount: 0, wordCount: 0, lookedUp: new Map() };
  try {
    for (const [source, folder] of folders.entries()) {
      for (const segment of openSegments(folder)) {
        const { docCount, deleted, liveWords } = segment.info;
        const live = new Uint8Array(docCount).fill(1);
        for (const doc of deleted) live[doc] = 0;
        collection.parts.push({ source, segment, live });
        collection.docCount += docCount - deleted.length;
        collection.wordCount += liveWords;
      }
    }
    return use(collection);
  } finally {
    for (const { segment } of collection.parts) segment.close();
  }
}

/** All are opened before any is read, so that a later update cannot take one away. */
function openSegments(folder: string): Segment[] {
  const opened = withCurrentManifest(folder, (manifest) => {
    const segments = manifest.segments.flatMap((info) => Segment.open(folder, info) ?? []);
    if (segments.length === manifest.segments.length) return segments;
    for (const segment of segments) segment.close();
    return undefined;
  });
  return opened ?? [];
}

export function lookUp({ parts, lookedUp }: Collection, term: string): TermMatches {
  const matches =
    lookedUp.get(term) ??
    countMatches(
      parts,
      parts.map(({ segment }) => segment.postings(term)),
    );
  lookedUp.set(term, matches);
  return matches;
}

export function countMatches(parts: Part[], ofParts: (Postings | undefined)[]): TermMatches {
  const matches: TermMatches = { postings: ofParts, docCount: 0, occurrences: 0 };
  for (const [part, { segment, live }] of parts.entries()) {
    const postings = ofParts[part];
    if (!postings) continue;
    const { docs, ends, positions } = postings;
    matches.docCount += docs.length;
    matches.occurrences += positions.length;
    if (segment.info.deleted.length === 0) continue;
    for (let at = 0; at < docs.length; at++) {
      if (live[docs[at] as number]) continue;
      matches.docCount--;
      matches.occurrences -= (ends[at] as number) - (at === 0 ? 0 : (ends[at - 1] as number));
    }
  }
  return matches;
}

/** BM25's inverse document frequency. */
export function rarity(count: number, total: number): number {
  return Math.log(1 + (Math.max(0, total - count) + 0.5) / (count + 0.5));
}
