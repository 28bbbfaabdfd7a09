import { isUtf8 } from "node:buffer";
import { computeChecksum } from "./checksum.ts";
import { PfmError } from "./document.ts";
import { sectionsOf } from "./parse.ts";
import { hasBom, scanPfm } from "./scan.ts";

export type Validity = { valid: true } | { valid: false; reason: string };

/** Valid means readable, with the right magic bytes and a checksum that matches. Signatures are judged apart. */
export function validatePfm(bytes: Uint8Array): Validity {
  try {
    const reason = findFault(bytes);
    return reason === undefined ? { valid: true } : { valid: false, reason };
  } catch (error) {
    if (error instanceof PfmError) return { valid: false, reason: error.message };
    throw error;
  }
}

function findFault(bytes: Uint8Array): string | undefined {
  const layout = scanPfm(bytes);
  if (hasBom(bytes)) return "the file starts with a byte order mark. Save it as UTF-8 without one.";
  if (layout.kind === "stream" && !layout.finalized) return "the stream was never closed. Seal it first.";
  if (!isUtf8(layout.bytes)) return "the file is not valid UTF-8. Restore it from a copy.";
  const stored = [layout.meta.get("checksum"), layout.trailingChecksum].filter(Boolean);
  if (stored.length === 0) return "the file has no checksum. Write it again with a PFM writer.";
  if (stored.includes(computeChecksum(sectionsOf(layout)))) return undefined;
  return "the checksum does not match the sections, so the file was changed or damaged. Restore it from a copy.";
}
