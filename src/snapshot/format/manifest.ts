import { createHash } from "node:crypto";
import { z } from "zod";
import type { About } from "../snapshot.ts";
import { RECIPE } from "./payload.ts";

export const FORMAT_KEY = "snapshot";
export const FORMAT_VERSION = "1";

export const sha256 = (bytes: Buffer): string => createHash("sha256").update(bytes).digest("hex");

/** One line of the manifest. */
export const ENTRY = RECIPE.extend({
  path: z.string(),
  sha256: z.string(),
  kind: z.enum(["executable", "link"]).optional(),
  redacted: z.int().positive().optional(),
  /** The payload's section, and its offset and length in UTF-8 bytes of that section's unescaped content. */
  at: z.tuple([z.string(), z.int().nonnegative(), z.int().nonnegative()]),
});
export type Entry = z.infer<typeof ENTRY>;

export const TOTALS = z.object({ files: z.int(), tokens: z.int() });
export type Totals = z.infer<typeof TOTALS>;

/** A PFM checksum does not cover the meta. So it only repeats the `about` section, and is checked against that. */
export function metaOf(about: About & Totals): Map<string, string> {
  return new Map([
    ["id", about.id],
    ["agent", "daybook"],
    ["created", about.created],
    [FORMAT_KEY, FORMAT_VERSION],
    ["project", about.project],
    ["commit", about.git?.commit ?? "none"],
    ["files", String(about.files)],
    ["tokens", String(about.tokens)],
  ]);
}
