import { isDeepStrictEqual } from "node:util";
import { changeFields, type FieldChanges, parseFields } from "../../store/frontmatter.ts";
import { unique } from "../../text/prose.ts";
import type { Versions } from "../tree.ts";
import { mapVersions, mergeMaps, mergeSets, textsIn, type Winner } from "./values.ts";

const DAYS = /^(seen|dates?)$/;
const LISTS = /^(tags|aliases|cites|related|sources|supersedes|conflicts|rejected|paths|commands|keywords)$/;
const LATEST = /^(updated|last_updated|reviewed|last_reviewed|promoted|deferred)$/;
const EARLIEST = /^(created|started)$/;
/** Where a note came from. One answer is enough. */
const BOOKKEEPING = /^(type|source|source_hash|conversation|worktree|branch|compiled)$/;

const isFlat = (value: unknown): boolean => [value].flat().every((item) => typeof item === "string");

/** Merges frontmatter by key. Undefined if a nested value would have to be rewritten. */
export function mergeFields(yamls: Versions<string>, winner: Winner, isLog: boolean): string | undefined {
  const fields = mapVersions(yamls, parseFields);
  const merged = mergeMaps(fields, (values, key): unknown => {
    const texts = mapVersions(values, textsIn);
    const all = unique([...texts.theirs, ...texts.ours]);
    if (!isFlat(values.ours) || !isFlat(values.theirs)) return values[winner];
    if (DAYS.test(key)) return mergeSets(texts).sort();
    if (LATEST.test(key)) return all.sort().at(-1);
    if (EARLIEST.test(key)) return all.sort()[0];
    if (BOOKKEEPING.test(key)) return values.theirs;
    if (LISTS.test(key) || (Array.isArray(values.ours) && Array.isArray(values.theirs))) return mergeSets(texts);
    return isLog && key === "summary" ? all.join(" ") : values[winner];
  });

  const changes: FieldChanges = {};
  for (const key of unique([...fields.theirs.keys(), ...merged.keys()])) {
    const value = merged.get(key);
    if (isDeepStrictEqual(value, fields.theirs.get(key))) continue;
    if (value !== undefined && !isFlat(value)) return undefined;
    changes[key] = value as string | string[] | undefined;
  }
  const comments = mapVersions(yamls, (yaml) => [...yaml.matchAll(/(?:^|\s)(# [^"'\n]*)$/gm)].map(([, text]) => text));
  const added = comments.ours.filter((text) => !comments.theirs.includes(text) && !comments.base?.includes(text));
  return changeFields(yamls.theirs, changes) + added.map((text) => `${text}\n`).join("");
}
