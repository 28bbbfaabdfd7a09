import { randomUUID } from "node:crypto";
import { computeChecksum } from "./checksum.ts";
import type { PfmDocument, Section } from "./document.ts";
import { normalizeMeta } from "./meta.ts";

export type MetaInput = Record<string, string> | ReadonlyMap<string, string>;

/** A new document. It gets an id and a time of creation unless `meta` has them. */
export function createPfm(meta: MetaInput = {}, sections: Section[] = []): PfmDocument {
  const complete = withIdentity(meta);
  // Last, where the reference puts it in a new file.
  complete.delete("checksum");
  return { meta: complete.set("checksum", computeChecksum(sections)), sections };
}

export function withIdentity(given: MetaInput): Map<string, string> {
  const meta = normalizeMeta(new Map(given instanceof Map ? given : Object.entries(given)));
  if (!meta.has("id")) meta.set("id", randomUUID());
  // Python before 3.11 cannot read "Z".
  if (!meta.has("created")) meta.set("created", new Date().toISOString().replace("Z", "000+00:00"));
  return normalizeMeta(meta);
}
