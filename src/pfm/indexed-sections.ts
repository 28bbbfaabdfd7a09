import { isUtf8 } from "node:buffer";
import { readSync } from "node:fs";
import { halfCharacterLength } from "./cut.ts";
import type { IndexEntry } from "./scan.ts";
import { BACKSLASH, END_MARKER, findLine, HEADER_PREFIX, LF, unescapeBytes } from "./syntax.ts";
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
  for (let at = first.offset - `\n${headerOf(first)}`.length; at < end; ) {
    const filled = window.subarray(0, readSync(file, window, 0, Math.min(window.length, end - at), at));
    const piece: Buffer = filled.subarray(0, safeCut(filled, isMidLine));
    if (piece.length === 0 || !isUtf8(piece) || (!isMidLine && findLine(piece, END_MARKER) >= 0)) return false;
    const headers = isMidLine ? [] : headersIn(piece);
    const hasEscapes = !isMidLine && piece.includes("\\#");
    isMidLine = piece.at(-1) !== LF;

    const visitPart = ({ offset, length }: IndexEntry): void => {
      const part = piece.subarray(Math.max(0, offset - at), Math.max(0, offset + length - 1 - at));
      visit(hasEscapes ? unescapeBytes(part, part) : part);
    };
    const continued = entries[seen - 1];
    if (continued) visitPart(continued);
    for (const start of headers) {
      const entry = entries[seen++];
      if (!entry || piece.toString("latin1", start, entry.offset - at) !== headerOf(entry)) return false;
      if (at + start + headerOf(entry).length !== entry.offset) return false;
      visitPart(entry);
    }
    at += piece.length;
  }
  return seen === entries.length;
}

const headerOf = ({ name }: IndexEntry): string => `${HEADER_PREFIX}${name}\n`;

function headersIn(lines: Buffer): number[] {
  const starts: number[] = [];
  for (let at = findLine(lines, HEADER_PREFIX); at >= 0; at = findLine(lines, HEADER_PREFIX, at + 1)) starts.push(at);
  return starts;
}

/** A piece is whole lines, or part of one line so long that its start shows whether it is escaped. */
function safeCut(bytes: Buffer, isMidLine: boolean): number {
  const lineEnd = (isMidLine ? bytes.indexOf(LF) : bytes.lastIndexOf(LF)) + 1;
  if (lineEnd > 0) return lineEnd;
  const isUndecided = bytes.subarray(0, -2 * END_MARKER.length).every((byte) => byte === BACKSLASH);
  return isUndecided ? 0 : bytes.length - halfCharacterLength(bytes);
}
