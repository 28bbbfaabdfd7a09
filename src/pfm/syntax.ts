import { PFM_LIMITS, PfmError, quote } from "./document.ts";

export const MAGIC_PREFIX = "#!PFM";
export const INLINE_MAGIC = "#!PFM/1.0";
export const STREAM_MAGIC = "#!PFM/1.0:STREAM";
export const HEADER_PREFIX = "#@";
export const END_MARKER = "#!END";
export const LF = 0x0a;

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

export function sectionHeader(name: string): string {
  if (!isWellFormedName(name) || isReservedName(name)) throw illegalName(name);
  return `${HEADER_PREFIX}${name}\n`;
}

function mayHoldMarker(text: string): boolean {
  return text.includes("#@") || text.includes("#!");
}

// Only LF ends a line here; the `m` flag would count CR and U+2028 as well.
export function escapeContent(content: string): string {
  return mayHoldMarker(content) ? content.replace(/(^|\n)(?=\\*#(?:@|!PFM|!END))/g, "$1\\") : content;
}

export function unescapeContent(escaped: string): string {
  return mayHoldMarker(escaped) ? escaped.replace(/(^|\n)\\(?=\\*#(?:@|!PFM|!END))/g, "$1") : escaped;
}

/** Text that both reference readers give back unchanged: Python's rewrites CR, and JavaScript's drops a final LF. */
export function portableText(text: string): string {
  const plain = text.replace(/\r\n?/g, "\n").replace(/[\ud800-\udfff]/gu, "\ufffd");
  let end = plain.length;
  while (plain.charCodeAt(end - 1) === LF) end--;
  return plain.slice(0, end);
}
