import { join } from "node:path";
import { listFolder, removeFile } from "../../disk/files.ts";
import { type Change, type Doc, IndexDamaged } from "../types.ts";
import { hashText } from "./blobs.ts";
import type { SegmentInfo } from "./layout.ts";
import { MANIFEST, readManifest, writeManifest } from "./manifest.ts";
import { segmentsToRewrite } from "./merge-policy.ts";
import { Segment } from "./segment.ts";
import { SEGMENT_SUFFIX, SegmentWriter } from "./segment-writer.ts";

/** The caller holds a lock. Throws IndexDamaged if it has to build on a damaged index. */
export function updateIndex<Data>(folder: string, change: Change<Data>): void {
  const old = change.reset ? [] : (readManifest(folder)?.segments ?? []);
  for (const info of old) openSegment(folder, info).close();
  const putCounts = new Map<string, number>();
  const added = writeSegments(folder, countKeys(change.put, putCounts));

  const outdated = new Set([...putCounts.keys(), ...change.remove]);
  deleteDocs(folder, old, outdated, (key) => outdated.has(key));
  deleteRepeats(folder, added, putCounts);

  const all = [...old, ...added];
  const rewritten = segmentsToRewrite(all, change.scrub === true);
  const kept = all.filter((segment) => !rewritten.includes(segment));
  const segments = [...kept, ...writeSegments(folder, liveDocs(folder, rewritten))];
  writeManifest(folder, { version: change.version, segments });
  removeStrays(folder, segments, change.scrub === true);
}

function* countKeys(docs: Iterable<Doc<unknown>>, counts: Map<string, number>): Generator<Doc<unknown>> {
  for (const doc of docs) {
    counts.set(doc.key, (counts.get(doc.key) ?? 0) + 1);
    yield doc;
  }
}

function writeSegments(folder: string, docs: Iterable<Doc<unknown>>): SegmentInfo[] {
  const written: SegmentInfo[] = [];
  let writer: SegmentWriter | undefined;
  for (const doc of docs) {
    writer ??= new SegmentWriter();
    writer.add(doc);
    if (!writer.isFull) continue;
    written.push(writer.write(folder));
    writer = undefined;
  }
  return writer ? [...written, writer.write(folder)] : written;
}

/** Of a key that was put several times, the last doc stays. */
function deleteRepeats(folder: string, segments: SegmentInfo[], counts: Map<string, number>): void {
  const repeated = [...counts.keys()].filter((key) => counts.get(key) !== 1);
  deleteDocs(folder, segments, repeated, (key) => {
    const later = (counts.get(key) as number) - 1;
    counts.set(key, later);
    return later > 0;
  });
}

/** Hashes find the suspects, and `shouldDelete` sees their real keys, in the order in which they were put. */
function deleteDocs(
  folder: string,
  segments: SegmentInfo[],
  keys: Iterable<string>,
  shouldDelete: (key: string) => boolean,
): void {
  const hashes = new Set(Array.from(keys, hashText));
  if (hashes.size === 0) return;
  for (const info of segments) {
    const segment = openSegment(folder, info);
    try {
      const deleted = new Set(info.deleted);
      segment.column("keyHashes").forEach((hash, doc) => {
        if (!hashes.has(hash) || deleted.has(doc) || !shouldDelete(segment.stored(doc).key)) return;
        info.deleted.push(doc);
        info.liveWords -= segment.column("lengths")[doc] as number;
      });
    } finally {
      segment.close();
    }
  }
}

function* liveDocs(folder: string, segments: SegmentInfo[]): Generator<Doc<unknown>> {
  for (const info of segments) {
    const segment = openSegment(folder, info);
    try {
      yield* segment.liveDocs();
    } finally {
      segment.close();
    }
  }
}

function openSegment(folder: string, info: SegmentInfo): Segment {
  const segment = Segment.open(folder, info);
  if (!segment) throw new IndexDamaged(`the search index in ${folder} is incomplete`);
  return segment;
}

/** Replaced segments, and whatever a killed update left. Other files in the folder are the caller's. */
function removeStrays(folder: string, segments: SegmentInfo[], mustSucceed: boolean): void {
  const inUse = new Set(segments.map((segment) => segment.name));
  for (const name of listFolder(folder)) {
    if (inUse.has(name) || !(name.includes(SEGMENT_SUFFIX) || name.startsWith(`.${MANIFEST}.`))) continue;
    try {
      removeFile(join(folder, name));
    } catch (error) {
      // On Windows another program may hold the file. The next update tries again.
      if (mustSucceed) throw error;
    }
  }
}
