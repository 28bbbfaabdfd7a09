import { readFileSync } from "node:fs";
import { statOf } from "../disk/files.ts";
import { DaybookError } from "../errors.ts";
import { checkSize, PFM_LIMITS, type PfmDocument } from "../pfm/document.ts";
import { decryptPfm, isEncryptedPfm } from "../pfm/encryption.ts";
import { documentOf } from "../pfm/parse.ts";
import { scanPfm } from "../pfm/scan.ts";
import { verifyPfm } from "../pfm/signature.ts";
import { hasWrongIndex } from "../pfm/validate.ts";
import { fromDocument } from "./format/read.ts";
import { attachedPfm, isPdf } from "./pdf/attachment.ts";
import { isMarkdownSnapshot } from "./recognise.ts";
import type { Snapshot } from "./snapshot.ts";

export interface Keys {
  /** If given, the snapshot must be signed with it. */
  secret?: string | undefined;
  /** Called only for an encrypted file. */
  password(): Promise<string | undefined>;
}

export interface Opened extends Snapshot {
  signature: "none" | "unchecked" | "valid";
  encrypted: boolean;
  /** Damage that cost no file, though other readers may trip over it. */
  warnings: string[];
}

/** Reads a .pfm, an encrypted one, or a PDF with one attached, and checks all of it. */
export async function openSnapshot(path: string, keys: Keys): Promise<Opened> {
  try {
    const container = readContainer(path);
    const encrypted = isEncryptedPfm(container);
    const bytes = encrypted ? decrypt(container, await keys.password()) : container;
    const layout = scanPfm(bytes);
    const document = documentOf(layout);
    const snapshot = fromDocument(document);
    const warnings = [];
    if (!document.finalized) warnings.push("its end marker is cut off");
    if (layout.writtenIndex === undefined || hasWrongIndex(layout))
      warnings.push("its index does not match its sections");
    return { ...snapshot, signature: checkSignature(document, keys.secret), encrypted, warnings };
  } catch (error) {
    throw error instanceof DaybookError ? new DaybookError(`${path}: ${error.message}`) : error;
  }
}

function readContainer(path: string): Buffer {
  const stat = statOf(path);
  if (!stat?.isFile()) throw new DaybookError(`${stat ? "it is not a file" : "no such file"}. Check the path.`);
  // A PDF holds its pages as well as the attachment.
  if (stat.size > 4 * PFM_LIMITS.fileBytes) checkSize(stat.size);
  const bytes = readFileSync(path);
  if (isMarkdownSnapshot(bytes)) {
    throw new DaybookError("a Markdown snapshot is only for reading. Create it again as .pfm or .pdf.");
  }
  return isPdf(bytes) ? attachedPfm(bytes) : bytes;
}

function decrypt(bytes: Buffer, password: string | undefined): Buffer {
  if (password) return decryptPfm(bytes, password);
  throw new DaybookError("it is encrypted. Give --password, or set PFM_ENCRYPT_PASSWORD.");
}

function checkSignature(document: PfmDocument, secret: string | undefined): Opened["signature"] {
  const isSigned = document.meta.has("signature");
  if (secret === undefined) return isSigned ? "unchecked" : "none";
  if (verifyPfm(document, secret)) return "valid";
  throw new DaybookError(
    isSigned
      ? "the signature does not match: the key is wrong, or the snapshot was changed. Check the key."
      : "a key was given, but the snapshot is not signed. Ask for a signed one, or drop --secret and PFM_SIGN_SECRET.",
  );
}
