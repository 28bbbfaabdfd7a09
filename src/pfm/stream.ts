import { closeSync, fstatSync, fsyncSync, ftruncateSync, openSync, writeSync } from "node:fs";
import { readAt, writeAtomic } from "../disk/files.ts";
import { errorCode } from "../errors.ts";
import { intactLength } from "./cut.ts";
import { PFM_LIMITS, PfmError, type Section, StreamGone } from "./document.ts";
import { formatMeta, normalizeMeta } from "./meta.ts";
import { END_MARKER, escapeContent, LF, STREAM_MAGIC, sectionHeader } from "./syntax.ts";

const MAGIC_LINE = `${STREAM_MAGIC}\n`;
// Longer than any header or end marker.
const TAIL_BYTES = 256;
// Sealing adds an index, and the result must fit the format's limit too.
const INDEX_ROOM = 1024 * 1024;

/** Starts a stream, replacing any file at `path`. Returns its length. */
export function createStream(path: string, meta: Map<string, string>, sections: Section[] = []): number {
  const streamMeta = normalizeMeta(meta);
  // The first append would make it wrong.
  streamMeta.delete("checksum");
  const bytes = Buffer.from(MAGIC_LINE + formatMeta(streamMeta) + formatSections(sections));
  checkRoom(path, bytes.length);
  writeAtomic(path, bytes);
  return bytes.length;
}

/**
 * Adds sections durably and returns the new length. `at` is the length that the caller last recorded: bytes past it
 * are a crashed append that is being repeated, and are cut. There is no lock, so writers must take turns.
 */
export function appendToStream(path: string, sections: Section[], at?: number): number {
  if (at !== undefined && !Number.isSafeInteger(at)) {
    throw new PfmError(`${at} is not a length of ${path}. Pass the one that the last write returned.`);
  }
  const text = formatSections(sections);
  const file = openExisting(path);
  try {
    const { size } = fstatSync(file);
    if (!isOpenStream(file, size)) throw gone(path, "is not an open PFM stream");
    const end = at ?? size;
    if (end > size || end < MAGIC_LINE.length)
      throw gone(path, `has ${size} bytes, which does not fit ${end} recorded`);

    const tail = tailBefore(file, end);
    const intact = intactLength(tail);
    const start = end - tail.length + intact;
    const bytes = Buffer.from(tail[intact - 1] === LF ? text : `\n${text}`);
    checkRoom(path, start + bytes.length);
    replaceTail(file, start, size, bytes);
    return start + bytes.length;
  } finally {
    closeSync(file);
  }
}

export function gone(path: string, state: string): StreamGone {
  return new StreamGone(`${path} ${state}. Start a new stream.`);
}

function formatSections(sections: readonly Section[]): string {
  return sections.map(({ name, content }) => `${sectionHeader(name)}${escapeContent(content)}\n`).join("");
}

function checkRoom(path: string, length: number): void {
  if (length <= PFM_LIMITS.fileBytes - INDEX_ROOM) return;
  throw new PfmError(`${path} would outgrow the 100 MiB that a PFM file holds. Seal it and start another.`);
}

function openExisting(path: string): number {
  try {
    return openSync(path, "r+");
  } catch (error) {
    if (errorCode(error) === "ENOENT" || errorCode(error) === "ENOTDIR") throw gone(path, "is missing");
    throw error;
  }
}

function isOpenStream(file: number, size: number): boolean {
  const magic = readAt(file, 0, MAGIC_LINE.length).toString("latin1");
  return magic === MAGIC_LINE && !tailBefore(file, size).includes(`\n${END_MARKER}`);
}

function tailBefore(file: number, end: number): Buffer {
  const length = Math.min(end, TAIL_BYTES);
  return readAt(file, end - length, length);
}

function replaceTail(file: number, start: number, size: number, bytes: Buffer): void {
  const replaced = readAt(file, start, size - start);
  try {
    if (size > start) ftruncateSync(file, start);
    writeAt(file, start, bytes);
    fsyncSync(file);
  } catch (error) {
    try {
      ftruncateSync(file, start);
      writeAt(file, start, replaced);
    } catch {
      // The first error names the cause, and what stays is a cut stream that the next append mends.
    }
    throw error;
  }
}

// A disk that fills up takes part of a write without an error; only the next call reports it.
function writeAt(file: number, position: number, bytes: Buffer): void {
  for (let done = 0; done < bytes.length; ) done += writeSync(file, bytes, done, bytes.length - done, position + done);
}
