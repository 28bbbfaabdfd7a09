import { isUtf8 } from "node:buffer";
import { readSync } from "node:fs";
import { halfCharacterLength } from "./cut.ts";
import type { IndexEntry } from "./scan.ts";
import { BACKSLASH, END_MARKER, findLine, HEADER_PREFIX, headerLength, LF, unescapeBytes } from "./syntax.ts";
import { textAt } from "./written-index.ts";

export const WINDOW_BYTES = 1 << 18;

type Visit = (piece: Buffer) => void;

/**
 * Hands the content of neighbouring sections to `visit` in pieces of whole characters, each of which lives in `window`
 * until the next. False, perhaps midway, if the bytes are not just these sections: the file must then be scanned.
 */
export function visitSections(file: number, entries: readonly IndexEntry[], window: Buffer, visit: Visit): boolean {
  const [first, last] = [entries[0], entries.at(-1)];
  if (!first || !last) return true;
  const end = last.offset + last.length;
  if (!/^\n#(@|!END)/.test(textAt(file, end - 1, 1 + END_MARKER.length))) return false;

  let seen = 0;
  let isMidLine = false;
  for (let at = first.offset - headerLength(first.name) - 1; at < end; ) {
    const filled = window.subarray(0, readSync(file, window, 0, Math.min(window.length, end - at), at));
    const piece: Buffer = filled.subarray(0, safeCut(filled, isMidLine));
    if (piece.length === 0 || !isUtf8(piece)) return false;
    const continued = Math.max(0, seen - 1);
    for (let entry = entries[seen]; entry && entry.offset <= at + piece.length; entry = entries[++seen]) {
      if (isMidLine || !strikeHeader(piece, entry.name, entry.offset - at)) return false;
    }
    if (!isMidLine && (findLine(piece, HEADER_PREFIX) >= 0 || findLine(piece, END_MARKER) >= 0)) return false;
    const hasEscapes = !isMidLine && piece.includes("\\#");
    isMidLine = piece.at(-1) !== LF;
    visit(gatherContent(piece, at, entries.slice(continued, seen), hasEscapes));
    at += piece.length;
  }
  return seen === entries.length;
}

/**
 * Whether the header line of `name` ends at `end`. It is then defaced, so that any header left in the piece is one that
 * the index lacks. Bytes are compared here because a call into Node for each of 10,000 sections costs more.
 */
function strikeHeader(piece: Buffer, name: string, end: number): boolean {
  const header = `${HEADER_PREFIX}${name}\n`;
  const start = end - header.length;
  if (start > 0 && piece[start - 1] !== LF) return false;
  for (let at = 0; at < header.length; at++) if (piece[start + at] !== header.charCodeAt(at)) return false;
  piece[start] = 0;
  return true;
}

/** Moves the sections' content together at the front of a piece that was read from `at`. */
function gatherContent(piece: Buffer, at: number, entries: IndexEntry[], hasEscapes: boolean): Buffer {
  let gathered = 0;
  for (const { offset, length } of entries) {
    const start = Math.max(0, offset - at);
    let end = Math.min(piece.length, Math.max(start, offset + length - 1 - at));
    if (hasEscapes) {
      const part = piece.subarray(start, end);
      end = start + unescapeBytes(part, part).length;
    }
    if (gathered < start) piece.copyWithin(gathered, start, end);
    gathered += end - start;
  }
  return piece.subarray(0, gathered);
}

/** A piece is whole lines, or part of one line so long that its start shows whether it is escaped. */
function safeCut(bytes: Buffer, isMidLine: boolean): number {
  const lineEnd = (isMidLine ? bytes.indexOf(LF) : bytes.lastIndexOf(LF)) + 1;
  if (lineEnd > 0) return lineEnd;
  const isUndecided = bytes.subarray(0, -2 * END_MARKER.length).every((byte) => byte === BACKSLASH);
  return isUndecided ? 0 : bytes.length - halfCharacterLength(bytes);
}
