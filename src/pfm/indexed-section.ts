import { isUtf8 } from "node:buffer";
import { readSync } from "node:fs";
import { halfCharacterLength } from "./cut.ts";
import type { IndexEntry } from "./scan.ts";
import { BACKSLASH, END_MARKER, findLine, HEADER_PREFIX, LF, sectionHeader, unescapeBytes } from "./syntax.ts";
import { textAt } from "./written-index.ts";

export const WINDOW_BYTES = 1 << 18;

/**
 * Hands a section's content to `visit` in pieces of whole characters, each of which lives in `window` until the next.
 * False, perhaps midway, if the bytes are not one whole section of that name: the file must then be scanned.
 */
export function visitSection(file: number, entry: IndexEntry, window: Buffer, visit: (piece: Buffer) => void): boolean {
  if (!liesBetweenMarkers(file, entry)) return false;
  const end = entry.offset + entry.length - 1;
  let isMidLine = false;
  for (let at = entry.offset; at < end; ) {
    const filled = window.subarray(0, readSync(file, window, 0, Math.min(window.length, end - at), at));
    const piece = at + filled.length === end ? filled : filled.subarray(0, safeCut(filled));
    const firstLine: number = isMidLine ? piece.indexOf(LF) + 1 || piece.length : 0;
    const lines = piece.subarray(firstLine);
    if (piece.length === 0 || !isUtf8(piece)) return false;
    if (findLine(lines, HEADER_PREFIX) >= 0 || findLine(lines, END_MARKER) >= 0) return false;
    at += piece.length;
    isMidLine = piece.at(-1) !== LF;
    visit(piece.subarray(0, firstLine + unescapeBytes(lines, lines).length));
  }
  return true;
}

function liesBetweenMarkers(file: number, { name, offset, length }: IndexEntry): boolean {
  const header = `\n${sectionHeader(name)}`;
  if (textAt(file, offset - header.length, header.length) !== header) return false;
  return /^\n#(@|!END)/.test(textAt(file, offset + length - 1, 1 + END_MARKER.length));
}

/** After the last whole line, or within a line so long that its start has shown whether it is escaped. */
function safeCut(bytes: Buffer): number {
  const wholeLines = bytes.lastIndexOf(LF) + 1;
  if (wholeLines > 0) return wholeLines;
  const isUndecided = bytes.subarray(0, -2 * END_MARKER.length).every((byte) => byte === BACKSLASH);
  return isUndecided ? 0 : bytes.length - halfCharacterLength(bytes);
}
