import { readSync } from "node:fs";
import { readAt } from "../disk/files.ts";
import { intactLength } from "./cut.ts";
import { PFM_LIMITS } from "./document.ts";
import { readMeta } from "./meta.ts";
import type { IndexEntry } from "./scan.ts";
import { END_MARKER, findLine, HEADER_PREFIX, isSectionName, LF, STREAM_MAGIC } from "./syntax.ts";
import { type Outline, textAt } from "./written-index.ts";

const OPENING = `${STREAM_MAGIC}\n${HEADER_PREFIX}meta\n`;
const LONGEST_HEADER = HEADER_PREFIX.length + PFM_LIMITS.nameLength + 1;

/**
 * What a scan would find in a stream that was never closed, sought through `window` and so in constant memory.
 * Undefined for any other file, and for a stream with a damaged header or a part of its trailer.
 */
export function outlineOpenStream(file: number, size: number, window: Buffer): Outline | undefined {
  if (textAt(file, 0, OPENING.length) !== OPENING) return undefined;
  const headers = headersOf(file, size, window);
  if (!headers) return undefined;
  const tail = readAt(file, Math.max(0, size - 2 * LONGEST_HEADER), Math.min(size, 2 * LONGEST_HEADER));
  const end = size - tail.length + intactLength(tail);
  const entries = headers.map(({ name, offset }, at): IndexEntry => {
    return { name, offset, length: (headers[at + 1]?.start ?? end) - offset };
  });
  const metaLines = readAt(file, OPENING.length, (headers[0]?.start ?? end) - OPENING.length);
  const meta = new Map<string, string>();
  readMeta(metaLines.toString("utf8", 0, metaLines.lastIndexOf(LF) + 1), meta);
  return { kind: "stream", finalized: false, meta, entries, trailingChecksum: undefined };
}

interface Header {
  name: string;
  start: number;
  offset: number;
}

function headersOf(file: number, size: number, window: Buffer): Header[] | undefined {
  const headers: Header[] = [];
  // Windows overlap by a header and the LF before it, so that each header lies whole in one.
  const step = window.length - LONGEST_HEADER - 1;
  for (let at = OPENING.length - 1; at < size; at += step) {
    const wanted = Math.min(window.length, size - at);
    const piece = window.subarray(0, wanted);
    if (readSync(file, window, 0, wanted, at) < wanted || findLine(piece, END_MARKER, 1) >= 0) return undefined;
    for (let found = findLine(piece, HEADER_PREFIX, 1); found >= 0 && found <= step; ) {
      const line = piece.toString("latin1", found, found + LONGEST_HEADER);
      const length = line.indexOf("\n") + 1;
      // The file ends in half a header.
      if (length === 0 && line.length < LONGEST_HEADER) break;
      const name = line.slice(HEADER_PREFIX.length, Math.max(0, length - 1));
      if (!isSectionName(name) || headers.length === PFM_LIMITS.sections) return undefined;
      headers.push({ name, start: at + found, offset: at + found + length });
      found = findLine(piece, HEADER_PREFIX, found + length);
    }
  }
  return headers;
}
