import { type FileNote, stabilityIn } from "../code/file-notes.ts";
import { type Answer, directUsers } from "../code/lookup.ts";
import { matchesPath } from "../rules/glob.ts";
import type { Settings } from "../store/settings.ts";
import { count } from "../text/prose.ts";
import { subjectOfPath } from "./path-words.ts";

/** A file of the project that is about to change, with what is known of it. */
export interface Target {
  /** Its real path from the root. */
  path: string;
  answer: Answer;
  notes: FileNote[];
}

/** Why a change to the file is high-impact. Empty for an ordinary file. */
export function risksOf({ path, answer, notes }: Target, settings: Settings): string[] {
  const critical = settings.criticalPaths.find((glob) => matchesPath(glob, path));
  const declared = [
    critical && `it is on the critical path ${critical}`,
    stabilityIn(notes) === "frozen" && "it is marked as frozen",
  ];
  const dependents = answer.status === "known" ? directUsers(answer).length : 0;
  const named = subjectOfPath(path);
  const inferred = [
    settings.guardDependents > 0 &&
      dependents >= settings.guardDependents &&
      `it has ${count(dependents, "direct dependent")}`,
    named && `"${named.word}" in its path points to ${named.subject}`,
  ];
  const isOrdinary = settings.ordinaryPaths.some((glob) => matchesPath(glob, path));
  return [...declared, ...(isOrdinary ? [] : inferred)].flatMap((risk) => risk || []);
}
