import { createRequire } from "node:module";
import type { Section } from "./document.ts";

export function computeChecksum(sections: readonly Section[]): string {
  // Loading node:crypto takes milliseconds that a hook which only appends should not pay.
  const crypto: typeof import("node:crypto") = createRequire(import.meta.filename)("node:crypto");
  const hash = crypto.createHash("sha256");
  for (const { content } of sections) hash.update(content, "utf8");
  return hash.digest("hex");
}
