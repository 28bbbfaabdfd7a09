import type { FileNode } from "../code/node.ts";
import { shortHash } from "../text/hash.ts";
import { unique } from "../text/prose.ts";

const KEYWORDS = ["export", "exports", "pub"];
const NOT_CODE = /\/\*[\s\S]*?(?:\*\/|$)|"""[\s\S]*?"""|'''[\s\S]*?'''/g;
const LEAD = 120;

/** The names that others take from a file. Of Java's `Owner.member`, each part. */
export function namesInUse({ dependents, relayed }: FileNode): string[] {
  const names = [...dependents.flatMap((one) => one.names), ...relayed.map((use) => use.name)];
  return unique(unique(names).flatMap((name) => name.split("."))).filter((name) => name !== "*");
}

/**
 * Each place where one of the names or an exporting keyword stands, with its line up to there. An edit that leaves
 * them all has removed none of these exports, which spares most edits a parse.
 */
export function surfaceOf(text: string, names: string[]): string[] {
  const escaped = [...KEYWORDS, ...names].map((name) => name.replace(/[^\w\u0080-\uffff]/g, "\\$&"));
  const places = new RegExp(
    `(?<![\\w$])(?:${escaped.join("|")})(?![\\w$])(?:\\s+as\\b|\\s*[:{])?|\\*\\s*from\\b.*|import\\s*\\*|::\\*`,
    "g",
  );
  const placesIn = (code: string): string[] =>
    [...code.matchAll(places)].map(({ 0: found, index }) => {
      const lead = code.slice(Math.max(0, index - LEAD), index);
      return lead.slice(lead.lastIndexOf("\n") + 1) + found;
    });
  // With comments too, because a "/*" in a string would hide the code after it.
  const all = [...placesIn(text), ...placesIn(text.replace(NOT_CODE, "")).map((place) => `\n${place}`)];
  // Hashed, because they are stored and a line of code can hold a secret.
  return all.map((place) => shortHash(place, 12));
}

/** A hash of the lines that may import something. While it stays the same, an edit has added no edge to the graph. */
export function importsHash(text: string): string {
  const lines = text.match(/\b(?:import|import_module|require|from|use|mod|package)\b.*/g) ?? [];
  const lists = text.match(/\b(?:import|export|use)\s[\w\s:,]{0,80}[{(][^(){}]{0,5000}[})]/g) ?? [];
  return shortHash([...lines, ...lists].join("\n"), 12);
}

export function hasShrunk(before: string[], after: string[]): boolean {
  const left = new Map<string, number>();
  for (const place of after) left.set(place, (left.get(place) ?? 0) + 1);
  return before.some((place) => (left.set(place, (left.get(place) ?? 0) - 1).get(place) ?? 0) < 0);
}
