import { load } from "../../self.ts";
import { FORGOTTEN, marksIn } from "../../upkeep/husks.ts";
import { LEAD, Scrubber } from "../../upkeep/scrubber.ts";
import type { Versions } from "../tree.ts";

const SENTENCE_END = /(?<=[.!?] |[。！？]|\[forgotten\] )/;

function sentencesOf(text: string): string[] {
  return text
    .split("\n")
    .flatMap((line) => line.replace(LEAD, "").split(SENTENCE_END))
    .map((sentence) => sentence.trim())
    .filter(Boolean);
}

/** The sentences of `before` in whose place `after` has the mark that `forget` leaves. */
function scrubbedFrom(before: string, after: string, isAncestor: boolean): string[] {
  if (!after.includes(FORGOTTEN) || (isAncestor && marksIn(after) <= marksIn(before))) return [];
  const { diffArrays } = load<typeof import("diff")>("diff");
  const runs = diffArrays(sentencesOf(before), sentencesOf(after));
  const replaced = runs.flatMap(({ removed, value }, at) => {
    const put = removed && runs[at + 1]?.added ? (runs[at + 1]?.value ?? []) : [];
    if (put.length === value.length && put.every((sentence) => sentence === FORGOTTEN)) return value;
    // Only an ancestor's sentences are known to have been there. One that was merely reworded is not forgotten.
    const rest = put.join("\n");
    const isGone = (sentence: string): boolean => new Scrubber([], [sentence], []).scrub(rest, true) === rest;
    return isAncestor && put.includes(FORGOTTEN) ? value.filter(isGone) : [];
  });
  // A sentence may have lost only a link.
  return replaced.filter((sentence) => !after.includes(sentence.replace(/\[\[[^\]]*\]\]/g, FORGOTTEN)));
}

function without(text: string, gone: string[]): string {
  const exact = new Set(gone);
  const strike = (line: string): string => {
    const lead = LEAD.exec(line)?.[0] ?? "";
    const parts = line.slice(lead.length).split(SENTENCE_END);
    return lead + parts.map((part) => (exact.has(part.trim()) ? part.replace(part.trim(), FORGOTTEN) : part)).join("");
  };
  return gone.length > 0 ? text.split("\n").map(strike).join("\n") : text;
}

/** Takes what either side forgot out of the other, so that neither a merge nor a conflict copy brings it back. */
export function withoutForgotten({ base, ours, theirs }: Versions<string>): Versions<string> {
  const byUs = scrubbedFrom(base ?? theirs, ours, base !== undefined);
  const byThem = scrubbedFrom(base ?? ours, theirs, base !== undefined);
  const carry = (text: string, gone: string[]): string => {
    const reworded = gone.filter((sentence) => !text.includes(sentence));
    return new Scrubber([], reworded, []).scrub(without(text, gone), true);
  };
  return { base: base && without(base, [...byUs, ...byThem]), ours: carry(ours, byThem), theirs: carry(theirs, byUs) };
}
