import { isUtf8 } from "node:buffer";
import { startChecksum } from "./checksum.ts";
import { PfmError } from "./document.ts";
import { escapedContent } from "./parse.ts";
import { formatIndex, hasBom, type Layout, scanPfm } from "./scan.ts";
import { LF, unescapeBytes } from "./syntax.ts";

export type Validity = { valid: true } | { valid: false; reason: string };

const PIECE_BYTES = 1 << 18;

export const NEVER_CLOSED =
  "the stream was never closed. If its writer has stopped, close it with `daybook pfm recover`.";

/** Valid means readable, with the right magic bytes and a checksum that matches. Signatures are judged apart. */
export function validatePfm(bytes: Uint8Array): Validity {
  return validityOf(() => findFault(scanPfm(bytes), hasBom(bytes)));
}

export function validityOf(fault: () => string | undefined): Validity {
  try {
    const reason = fault();
    return reason === undefined ? { valid: true } : { valid: false, reason };
  } catch (error) {
    if (error instanceof PfmError) return { valid: false, reason: error.message };
    throw error;
  }
}

export function findFault(layout: Layout, bom: boolean): string | undefined {
  if (bom) return "the file starts with a byte order mark. Save it as UTF-8 without one.";
  if (layout.kind === "stream" && !layout.finalized) return NEVER_CLOSED;
  const damage = findDamage(layout);
  if (damage || storedChecksums(layout).length > 0) return damage;
  return "the file has no checksum. Add one with `daybook pfm recover`.";
}

/** What shows that the sections are not the ones that were written. */
export function findDamage(layout: Layout): string | undefined {
  const stored = storedChecksums(layout);
  const differs = stored.length > 0 && !stored.includes(checksumOf(layout));
  if (differs && !layout.finalized) {
    return "the file is cut short: it has no end marker, and the checksum does not match. Restore it from a copy.";
  }
  if (!isUtf8(layout.bytes)) return "the file is not valid UTF-8. Save it as UTF-8, or restore it from a copy.";
  if (!differs) return undefined;
  return "the checksum does not match the sections, so the file was changed or damaged. Restore it from a copy.";
}

export function hasWrongIndex({ writtenIndex, entries }: Layout): boolean {
  return writtenIndex !== undefined && writtenIndex !== formatIndex(entries);
}

export function storedChecksums(file: Pick<Layout, "meta" | "trailingChecksum">): string[] {
  return [file.meta.get("checksum"), file.trailingChecksum].filter((value): value is string => Boolean(value));
}

/** Goes some lines at a time, so that a large file is not held twice. */
export function checksumOf({ bytes, entries }: Layout): string {
  const hash = startChecksum();
  const scratch = Buffer.allocUnsafe(Math.min(bytes.length, 2 * PIECE_BYTES));
  for (const entry of entries) {
    for (let rest = escapedContent(bytes, entry); rest.length > 0; ) {
      const piece = rest.subarray(0, rest.indexOf(LF, PIECE_BYTES) + 1 || rest.length);
      hash.update(unescapeBytes(piece, piece.length <= scratch.length ? scratch : undefined));
      rest = rest.subarray(piece.length);
    }
  }
  return hash.digest("hex");
}
