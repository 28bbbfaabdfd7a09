import { readAt } from "../disk/files.ts";
import { PFM_LIMITS } from "./document.ts";
import { readMeta } from "./meta.ts";
import { type IndexEntry, type Layout, splitTrailer } from "./scan.ts";
import { END_MARKER, headerLength, isSectionName, TRAILER_HEADER } from "./syntax.ts";

export type Outline = Pick<Layout, "kind" | "finalized" | "meta" | "entries" | "trailingChecksum">;

// Enough for nearly every file, and then enough for the longest index.
const HEAD_BYTES = [1 << 14, 1 << 20];
const TRAILER_BYTES = 1 << 20;
const INLINE_HEAD = /^#!PFM\/1\.0\n#@meta\n((?:(?!#[@!])[^\n]*\n)*)#@index\n((?:[^#\n]+\n)*)(?=#[@!])/;
const STREAM_HEAD = /^#!PFM\/1\.0:STREAM\n#@meta\n((?:(?!#[@!])[^\n]*\n)*)(?=#@)/;

/**
 * What a file says of itself, read from its two ends. Undefined unless it is laid out as a writer leaves it, with an
 * index that accounts for every byte. The sections themselves have not been looked at yet.
 */
export function readOutline(file: number, size: number): Outline | undefined {
  for (const length of HEAD_BYTES) {
    const head = readAt(file, 0, Math.min(length, size));
    const text = head.toString("latin1");
    const [whole, metaLines, index] = INLINE_HEAD.exec(text) ?? STREAM_HEAD.exec(text) ?? [];
    if (whole === undefined) continue;
    const metaText = Buffer.from(metaLines ?? "", "latin1").toString();
    const trailer = index === undefined ? readTrailer(file, size) : undefined;
    const lines = index ?? trailer?.index;
    const tiled = lines === undefined || metaText.includes("\ufffd") ? undefined : tile(lines, whole.length);
    if (!tiled || tiled.end > size) return undefined;
    const isComplete = trailer
      ? tiled.end === trailer.start
      : textAt(file, tiled.end, END_MARKER.length) === END_MARKER;
    if (!isComplete) return undefined;
    const meta = new Map<string, string>();
    readMeta(metaText, meta);
    const kind = trailer ? "stream" : "inline";
    return { kind, finalized: true, meta, entries: tiled.entries, trailingChecksum: trailer?.checksum };
  }
  return undefined;
}

export function textAt(file: number, offset: number, length: number): string {
  return readAt(file, offset, length).toString("latin1");
}

function readTrailer(file: number, size: number): ({ start: number } & ReturnType<typeof splitTrailer>) | undefined {
  const [ending, digits] = /(?<=\n)#!END:(\d+)\n?$/.exec(textAt(file, Math.max(0, size - 32), 32)) ?? [];
  const start = Number(digits);
  if (ending === undefined || start > size - ending.length || size - start > TRAILER_BYTES) return undefined;
  const text = textAt(file, start, size - start - ending.length);
  if (!text.startsWith(TRAILER_HEADER) || !/\nchecksum \w+\n$/.test(text)) return undefined;
  return { start, ...splitTrailer(text.slice(TRAILER_HEADER.length)) };
}

/** The entries, if each starts one header after the end of the one before. */
function tile(index: string, start: number): { entries: IndexEntry[]; end: number } | undefined {
  const entries: IndexEntry[] = [];
  let end = start;
  let parsed = 0;
  const pattern = /(\S+) ([1-9]\d*) ([1-9]\d*)\n/y;
  // Without destructuring, which is slow on a cold start, and there may be 10,000 lines.
  for (let line = pattern.exec(index); line; line = pattern.exec(index)) {
    const entry = { name: line[1] ?? "", offset: Number(line[2]), length: Number(line[3]) };
    if (!isSectionName(entry.name) || entry.offset !== end + headerLength(entry.name)) break;
    entries.push(entry);
    end = entry.offset + entry.length;
    parsed = pattern.lastIndex;
  }
  return parsed === index.length && entries.length <= PFM_LIMITS.sections ? { entries, end } : undefined;
}
