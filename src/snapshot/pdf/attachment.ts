import { inflateSync } from "node:zlib";
import { DaybookError } from "../../errors.ts";
import { PFM_LIMITS } from "../../pfm/index.ts";
import { MAGIC_PREFIX } from "../../pfm/syntax.ts";

const EMBEDDED = /\/Type\s*\/EmbeddedFile\b/;
const DICTIONARY_BYTES = 2048;

export const isPdf = (bytes: Buffer): boolean => bytes.toString("latin1", 0, 5) === "%PDF-";

/**
 * The first .pfm attached to a PDF. Streams always lie at the top level of the file, however a program has saved it
 * since, so finding one needs no PDF parser. The .pfm's own checks tell whether it is whole.
 */
export function attachedPfm(pdf: Buffer): Buffer {
  let isDamaged = false;
  for (let keyword = pdf.indexOf("stream"); keyword >= 0; keyword = pdf.indexOf("stream", keyword + 1)) {
    const before = pdf.toString("latin1", Math.max(0, keyword - DICTIONARY_BYTES), keyword);
    const dictionary = before.slice(before.lastIndexOf(" obj") + 1);
    if (!dictionary.trimEnd().endsWith(">>") || !EMBEDDED.test(dictionary)) continue;
    const rest = pdf.subarray(pdf.indexOf("\n", keyword) + 1);
    const content = dictionary.includes("/FlateDecode") ? inflated(rest) : rest.subarray(0, PFM_LIMITS.fileBytes);
    if (content?.toString("latin1", 0, MAGIC_PREFIX.length) === MAGIC_PREFIX) return content;
    isDamaged ||= !content;
  }
  throw new DaybookError(
    isDamaged || !pdf.subarray(-1024).includes("%%EOF")
      ? "the PDF is damaged or cut short. Get another copy of it."
      : "the PDF has no snapshot attached, as happens when it is printed to a new PDF. Use the original.",
  );
}

function inflated(bytes: Buffer): Buffer | undefined {
  try {
    return inflateSync(bytes, { maxOutputLength: PFM_LIMITS.fileBytes });
  } catch {
    return undefined;
  }
}
