import { DaybookError, UsageError } from "../errors.ts";
import { encryptPfm } from "../pfm/encryption.ts";
import { PfmError, serializePfm } from "../pfm/index.ts";
import { signPfm } from "../pfm/signature.ts";
import type { Progress } from "../progress.ts";
import { toDocument } from "./format/write.ts";
import { toMarkdown } from "./markdown.ts";
import { sizeText } from "./outline.ts";
import { toPdf } from "./pdf/render.ts";
import type { Format, Snapshot } from "./snapshot.ts";
import { printable } from "./text-form.ts";

export interface Packaging {
  format: Format;
  /** Signs the snapshot. */
  secret?: string | undefined;
  /** Encrypts it. */
  password?: string | undefined;
}

export function formatOf(output: string): Format {
  return /\.pdf$/i.test(output) ? "pdf" : /\.(md|markdown)$/i.test(output) ? "md" : "pfm";
}

export function checkPackaging({ format, secret, password }: Packaging): void {
  if (password && format !== "pfm") {
    throw new UsageError(
      "the pages of Markdown or PDF cannot be encrypted. Write a .pfm, or drop --encrypt and PFM_ENCRYPT_PASSWORD.",
    );
  }
  if (secret && format === "md") {
    throw new UsageError("Markdown cannot be signed. Write a .pfm or a .pdf, or drop --sign and PFM_SIGN_SECRET.");
  }
}

export async function encode(snapshot: Snapshot, packaging: Packaging, progress: Progress): Promise<Buffer> {
  if (packaging.format === "md") return Buffer.from(toMarkdown(snapshot));
  const pfm = toPfm(snapshot, packaging.secret);
  if (packaging.format === "pdf") return toPdf(snapshot, pfm, progress);
  return packaging.password ? encryptPfm(pfm, packaging.password) : pfm;
}

export function toPfm(snapshot: Snapshot, secret?: string): Buffer {
  const document = toDocument(snapshot);
  try {
    return serializePfm(secret ? signPfm(document, secret) : document);
  } catch (error) {
    // Names, keys and the number of sections are ours and within the limits, which leaves only the size.
    if (!(error instanceof PfmError)) throw error;
    throw tooLarge(snapshot.files.map(({ path, bytes }) => ({ path, size: bytes.length })));
  }
}

export function tooLarge(files: { path: string; size: number }[]): DaybookError {
  const largest = files.toSorted((a, b) => b.size - a.size).slice(0, 5);
  const names = largest.map(({ path, size }) => `${printable(path)} (${sizeText(size)})`).join(", ");
  return new DaybookError(
    `the snapshot would pass the 100 MiB that a .pfm holds. Leave files out with --exclude; the largest are ${names}.`,
  );
}
