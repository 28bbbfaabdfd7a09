import { isDeepStrictEqual } from "node:util";
import { unique } from "../../text/prose.ts";
import type { Versions } from "../tree.ts";

/** Whose version stands where both cannot. A file is merged once for each: if the results differ, both are kept. */
export type Winner = "ours" | "theirs";

/** The side that changed, or `both` if each did in its own way. */
export function changed<T>(versions: Versions<T>, both: () => T): T {
  const { base, ours, theirs } = versions;
  if (isDeepStrictEqual(ours, theirs) || isDeepStrictEqual(ours, base)) return theirs;
  return isDeepStrictEqual(theirs, base) ? ours : both();
}

/** Merges by key. A change beats a removal, and `both` settles a key that each side changed. */
export function mergeMaps<T>(
  { base, ours, theirs }: Versions<Map<string, T>>,
  both: (versions: Versions<T>, key: string) => T,
): Map<string, T> {
  const merged = new Map<string, T>();
  for (const key of unique([...theirs.keys(), ...ours.keys()])) {
    const [old, own, other] = [base?.get(key), ours.get(key), theirs.get(key)];
    const value = changed({ base: old, ours: own, theirs: other }, () =>
      own === undefined || other === undefined ? (own ?? other) : both({ base: old, ours: own, theirs: other }, key),
    );
    if (value !== undefined) merged.set(key, value);
  }
  return merged;
}

/** All that either side added, without what either removed. */
export function mergeSets({ base = [], ours, theirs }: Versions<string[]>): string[] {
  const [old, own, other] = [new Set(base), new Set(ours), new Set(theirs)];
  return unique([...theirs, ...ours]).filter((item) => !old.has(item) || (own.has(item) && other.has(item)));
}

export function mapVersions<T, U>({ base, ours, theirs }: Versions<T>, convert: (value: T) => U): Versions<U> {
  return { base: base === undefined ? undefined : convert(base), ours: convert(ours), theirs: convert(theirs) };
}

export const textsIn = (value: unknown): string[] =>
  [value].flat(4).filter((item): item is string => typeof item === "string" && item !== "");
