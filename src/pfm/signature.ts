import { createHmac, timingSafeEqual } from "node:crypto";
import { computeChecksum } from "./checksum.ts";
import { type PfmDocument, PfmError } from "./document.ts";
import { normalizeMeta } from "./meta.ts";

const ALGORITHM = "hmac-sha256";

/** A copy whose meta has a fresh checksum and signature. It still verifies once saved and read again. */
export function signPfm({ meta, sections }: PfmDocument, key: string): PfmDocument {
  const cleaned = withoutSignature(normalizeMeta(meta));
  const signed = normalizeMeta(cleaned.set("checksum", computeChecksum(sections)));
  signed.set("signature", signatureOf({ meta: signed, sections }, key)).set("sig_algo", ALGORITHM);
  return { meta: signed, sections };
}

/** False for a wrong key, for any change to the meta or the sections, and for a document that is not signed. */
export function verifyPfm(document: PfmDocument, key: string): boolean {
  const expected = Buffer.from(signatureOf(document, key));
  const stored = Buffer.from(document.meta.get("signature") ?? "");
  if ((document.meta.get("sig_algo") ?? ALGORITHM) !== ALGORITHM) return false;
  return stored.length === expected.length && timingSafeEqual(stored, expected);
}

function withoutSignature(meta: Map<string, string>): Map<string, string> {
  return new Map([...meta].filter(([key]) => key !== "signature" && key !== "sig_algo"));
}

function signatureOf({ meta, sections }: PfmDocument, key: string): string {
  if (key === "") throw new PfmError("the signing key is empty. Give one of at least one character.");
  // UTF-8 bytes sort by code point, which JavaScript's own string order does not.
  const entries = [...withoutSignature(meta)].sort(([a], [b]) => Buffer.compare(Buffer.from(a), Buffer.from(b)));
  const fields = [
    "1.0",
    ...entries.map(([name, value]) => `${name}=${value}`),
    ...sections.flatMap(({ name, content }) => [name, content]),
  ];
  const hmac = createHmac("sha256", key);
  const count = Buffer.alloc(4);
  for (const field of fields) {
    count.writeUInt32BE(Buffer.byteLength(field));
    hmac.update(count).update(field);
  }
  return hmac.digest("hex");
}
