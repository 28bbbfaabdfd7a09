import { createCipheriv, createDecipheriv, pbkdf2Sync, randomBytes } from "node:crypto";
import { PfmError } from "./document.ts";

const PREFIX = "#!PFM-ENC/";
const HEADER = Buffer.from(`${PREFIX}1.0\n`);
const ASSOCIATED_DATA = Buffer.from("PFM-ENC/1.0");
const CIPHER = "aes-256-gcm";
const ROUNDS = 600_000;
const SALT_BYTES = 16;
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/** How many bytes encrypting adds. */
export const ENCRYPTION_OVERHEAD: number = HEADER.length + SALT_BYTES + NONCE_BYTES + TAG_BYTES;

export function isEncryptedPfm(bytes: Uint8Array): boolean {
  return Buffer.from(bytes.subarray(0, PREFIX.length)).toString("latin1") === PREFIX;
}

/** `bytes` should be an inline file, which is what other readers expect to find inside. */
export function encryptPfm(bytes: Uint8Array, password: string): Buffer {
  if (password === "") throw new PfmError("the password is empty. Give one of at least one character.");
  const salt = randomBytes(SALT_BYTES);
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv(CIPHER, deriveKey(password, salt), nonce).setAAD(ASSOCIATED_DATA);
  return Buffer.concat([HEADER, salt, nonce, cipher.update(bytes), cipher.final(), cipher.getAuthTag()]);
}

export function decryptPfm(bytes: Uint8Array, password: string): Buffer {
  if (!isEncryptedPfm(bytes)) {
    throw new PfmError(`not an encrypted PFM file: it does not start with ${PREFIX}1.0. Check the path.`);
  }
  const nonceStart = HEADER.length + SALT_BYTES;
  const textStart = nonceStart + NONCE_BYTES;
  if (bytes.length < ENCRYPTION_OVERHEAD) {
    throw new PfmError("the encrypted file is cut short. Restore it from a copy.");
  }
  if (!HEADER.equals(bytes.subarray(0, HEADER.length))) {
    throw new PfmError(
      "the encrypted file is not of version 1.0, or its line ends were converted. Copy the original as a binary file.",
    );
  }
  const key = deriveKey(password, bytes.subarray(HEADER.length, nonceStart));
  const decipher = createDecipheriv(CIPHER, key, bytes.subarray(nonceStart, textStart));
  decipher.setAAD(ASSOCIATED_DATA).setAuthTag(bytes.subarray(-TAG_BYTES));
  const plain = decipher.update(bytes.subarray(textStart, -TAG_BYTES));
  try {
    decipher.final();
  } catch {
    throw new PfmError(
      "the password is wrong, or the file was changed or cut. Check the password, or restore the file from a copy.",
    );
  }
  return plain;
}

function deriveKey(password: string, salt: Uint8Array): Buffer {
  return pbkdf2Sync(password, salt, ROUNDS, 32, "sha256");
}
