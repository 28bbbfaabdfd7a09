import type { StructuredPatchHunk } from "diff";
import { load } from "../self.ts";
import { sum } from "./snapshot.ts";

interface Patch {
  added: number;
  removed: number;
  patch: string;
}

// The search for the shortest edit is quadratic in its length.
const LONGEST_EDIT = 3000;

/** A unified diff of one file. */
export function patchOf(path: string, status: string, old: string, now: string): Patch {
  const { structuredPatch } = load<typeof import("diff")>("diff");
  const edit = old && now && structuredPatch("", "", old, now, "", "", { context: 3, maxEditLength: LONGEST_EDIT });
  const hunks = edit ? edit.hunks : [replacement(old, now)];
  const marked = (mark: string): number => sum(hunks.map(({ lines }) => lines.filter(([at]) => at === mark).length));
  const body = hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
    `@@ -${oldLines ? oldStart : oldStart - 1},${oldLines} +${newLines ? newStart : newStart - 1},${newLines} @@`,
    ...lines,
  ]);
  const from = status === "added" ? "/dev/null" : `a/${path}`;
  const to = status === "removed" ? "/dev/null" : `b/${path}`;
  return { added: marked("+"), removed: marked("-"), patch: [`--- ${from}`, `+++ ${to}`, ...body].join("\n") };
}

/** One hunk that takes out every old line and puts in every new one. */
function replacement(old: string, now: string): StructuredPatchHunk {
  const split = (text: string): string[] => (text ? text.replace(/\n$/, "").split("\n") : []);
  const marked = (mark: string, text: string): string[] => [
    ...split(text).map((line) => mark + line),
    ...(text && !text.endsWith("\n") ? ["\\ No newline at end of file"] : []),
  ];
  const lines = [...marked("-", old), ...marked("+", now)];
  return { oldStart: 1, oldLines: split(old).length, newStart: 1, newLines: split(now).length, lines };
}
