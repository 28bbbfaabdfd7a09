import { createRequire } from "node:module";
import type { Section } from "./document.ts";

export interface Sha256 {
  update(data: string | Uint8Array): unknown;
  digest(encoding: "hex"): string;
}

export function startChecksum(): Sha256 {
  // Loading node:crypto takes milliseconds that a hook which only appends should not pay.
  const crypto: typeof import("node:crypto") = createRequire(import.meta.filename)("node:crypto");
  return crypto.createHash("sha256");
}

export function computeChecksum(sections: readonly Section[]): string {
  const hash = startChecksum();
  for (const { content } of sections) hash.update(content);
  return hash.digest("hex");
}
