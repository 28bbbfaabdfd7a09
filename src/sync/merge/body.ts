import { load } from "../../self.ts";
import { sectionsOf } from "../../text/markdown.ts";
import { joined } from "../../text/prose.ts";
import type { Versions } from "../tree.ts";
import { mapVersions, mergeMaps, type Winner } from "./values.ts";

/** The line diff is quadratic at worst, and runs while the store is locked. */
const MOST_LINES = 3000;

/** With `both` nothing is in dispute: a log only gathers. */
export type Outcome = Winner | "both";

/** Merges section by section, and within one line by line. */
export function mergeBody(bodies: Versions<string>, winner: Outcome): string {
  const sections = mergeMaps(mapVersions(bodies, byHeading), (texts, key) => {
    // Two openings that were written apart are two accounts of one thing.
    if (!key && bodies.base === undefined && winner !== "both") return texts[winner];
    return mergeLines(texts, winner);
  });
  const parts = [...sections].map(([key, text]) => joined([key && `## ${key.split("\n")[0]}`, text], "\n\n"));
  return `${joined(parts, "\n\n")}\n`;
}

function byHeading(body: string): Map<string, string> {
  const sections = new Map<string, string>();
  for (const { heading, text } of sectionsOf(body)) {
    let key = heading;
    for (let number = 2; sections.has(key); number++) key = `${heading}\n${number}`;
    sections.set(key, text.replace(/^\n+/, "").trimEnd());
  }
  return sections;
}

const linesOf = (text: string | undefined): string[] => (text ? text.split("\n") : []);

function mergeLines(texts: Versions<string>, winner: Outcome): string {
  const [base, ours, theirs] = [linesOf(texts.base), linesOf(texts.ours), linesOf(texts.theirs)];
  if (Math.max(base.length, ours.length, theirs.length) > MOST_LINES)
    return mergeClash({ base, ours, theirs }, winner).join("\n");
  const { diff3Merge } = load<typeof import("node-diff3")>("node-diff3");
  return diff3Merge(ours, base, theirs)
    .flatMap(({ ok = [], conflict }) =>
      conflict ? mergeClash({ base: conflict.o, ours: conflict.a, theirs: conflict.b }, winner) : ok,
    )
    .join("\n");
}

const isItem = (line: string): boolean => /^\s*(?:[-*+] |\d+\. |\|)/.test(line);

/** Lines that both sides touched. Additions go together, and so do changes to different items of a list. */
function mergeClash(lines: Versions<string[]>, winner: Outcome): string[] {
  const [base, ours, theirs] = [new Set(lines.base?.filter(Boolean)), new Set(lines.ours), new Set(lines.theirs)];
  const touched = [...base].filter((line) => !ours.has(line) || !theirs.has(line));
  const isDisputed = touched.some((line) => !isItem(line) || (!ours.has(line) && !theirs.has(line)));
  if (isDisputed && winner !== "both") return lines[winner];

  const kept = lines.theirs.filter((line) => !base.has(line) || ours.has(line));
  // In code, a line that the other side has too is not a repeat.
  const hasCode = lines.ours.some((line) => /^\s*(```|~~~)/.test(line));
  const added = hasCode ? lines.ours : lines.ours.filter((line) => !line || (!base.has(line) && !theirs.has(line)));
  const [first, last] = [added.findIndex(Boolean), kept.findLastIndex(Boolean)];
  if (first < 0) return kept;
  if (last < 0) return added;
  const gap = isItem(kept[last] ?? "") && isItem(added[first] ?? "") ? [] : [""];
  return [...kept.slice(0, last + 1), ...gap, ...added.slice(first)];
}
