import { HEADER_PREFIX, LF } from "./syntax.ts";

/**
 * How much of an unclosed stream, or of its tail, is worth keeping. A crash can leave half a header, which would
 * read as a wrong name or as a "#" in the section before it, or half a character.
 */
export function intactLength(bytes: Buffer): number {
  const lastLine = bytes.lastIndexOf(LF) + 1;
  const opening = bytes.toString("latin1", lastLine, lastLine + HEADER_PREFIX.length);
  if (lastLine > 0 && HEADER_PREFIX.startsWith(opening)) return lastLine;
  return bytes.length - halfCharacterLength(bytes);
}

export function halfCharacterLength(bytes: Buffer): number {
  for (let present = 1; present <= 3; present++) {
    const byte = bytes[bytes.length - present] ?? 0;
    if (byte < 0x80) return 0;
    if (byte < 0xc0) continue;
    const needed = byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2;
    return present < needed ? present : 0;
  }
  return 0;
}
