import { PFM_LIMITS, PfmError, quote } from "./document.ts";

export const MAGIC_PREFIX = "#!PFM";
export const INLINE_MAGIC = "#!PFM/1.0";
export const STREAM_MAGIC = "#!PFM/1.0:STREAM";
export const HEADER_PREFIX = "#@";
export const END_MARKER = "#!END";
export const TRAILER_HEADER = "#@index-trailing\n";
export const LF = 0x0a;
export const BACKSLASH = 0x5c;

export function isReservedName(name: string): boolean {
  return name === "meta" || name === "index" || name === "index-trailing";
}

export function isWellFormedName(name: string): boolean {
  return name.length <= PFM_LIMITS.nameLength && /^[a-z0-9_-]+$/.test(name);
}

export function illegalName(name: string): PfmError {
  return new PfmError(
    `${quote(name)} cannot name a PFM section. Use 1 to 64 of a-z, 0-9, _ and -, other than meta, index and index-trailing.`,
  );
}

export function isSectionName(name: string): boolean {
  return isWellFormedName(name) && !isReservedName(name);
}

export function sectionHeader(name: string): string {
  if (!isSectionName(name)) throw illegalName(name);
  return `${HEADER_PREFIX}${name}\n`;
}

/** With its LF. */
export const headerLength = (name: string): number => HEADER_PREFIX.length + name.length + 1;

const MARKER_LINE = /\\*#(?:@|!PFM|!END)/y;

/** Splits before each line that needs a backslash. Only LF ends a line: CR and U+2028 do not. */
export function splitAtEscapes(content: string): string[] {
  if (!content.includes("#@") && !content.includes("#!")) return [content];
  const pieces: string[] = [];
  let pieceStart = 0;
  let line = 0;
  do {
    MARKER_LINE.lastIndex = line;
    if (MARKER_LINE.test(content)) {
      pieces.push(content.slice(pieceStart, line));
      pieceStart = line;
    }
    line = content.indexOf("\n", line) + 1;
  } while (line > 0);
  pieces.push(content.slice(pieceStart));
  return pieces;
}

export function escapeContent(content: string): string {
  return splitAtEscapes(content).join("\\");
}

const AT_SIGN = 0x40;
const ESCAPE = Buffer.from("\\#");

/** The result lies in `room` if that is given, which may be `escaped` itself. */
export function unescapeBytes(escaped: Buffer, room?: Buffer): Buffer {
  let plain = room;
  let length = 0;
  let copied = 0;
  for (let found = escaped.indexOf(ESCAPE); found >= 0; found = escaped.indexOf(ESCAPE, found + 2)) {
    let line = found;
    while (escaped[line - 1] === BACKSLASH) line--;
    if (line > 0 && escaped[line - 1] !== LF) continue;
    MARKER_LINE.lastIndex = 0;
    const isHeader = escaped[found + ESCAPE.length] === AT_SIGN;
    if (!isHeader && !MARKER_LINE.test(escaped.toString("latin1", found, found + 1 + END_MARKER.length))) continue;
    plain ??= Buffer.allocUnsafe(escaped.length);
    if (copied === 0 && plain !== escaped) escaped.copy(plain);
    plain.copyWithin(length, copied, line);
    length += line - copied;
    copied = line + 1;
  }
  return plain && copied > 0 ? plain.subarray(0, length + escaped.copy(plain, length, copied)) : escaped;
}

/** Works on bytes, so that the text is built only once. */
export function unescapeContent(escaped: Buffer): string {
  return unescapeBytes(escaped).toString();
}

/** Where the next line that starts with `marker` begins, or -1. */
export function findLine(bytes: Buffer, marker: string, from = 0): number {
  // With the LF in the pattern, the search would stop at every line and take ten times as long.
  let found = bytes.indexOf(marker, from, "latin1");
  while (found > 0 && bytes[found - 1] !== LF) found = bytes.indexOf(marker, found + 1, "latin1");
  return found;
}

export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

/** Text that both reference readers give back unchanged: Python's rewrites CR, and JavaScript's drops a final LF. */
export function portableText(text: string): string {
  const plain = withLineFeeds(text).replace(/[\ud800-\udfff]/gu, "\ufffd");
  let end = plain.length;
  while (plain.charCodeAt(end - 1) === LF) end--;
  return plain.slice(0, end);
}
