import { join } from "node:path";
import { readOwnJson, readStateJson, writeAtomic } from "../disk/files.ts";
import { withLock } from "../disk/lock.ts";
import type { Day } from "../text/calendar.ts";
import type { Store } from "./store.ts";

/** What this machine has told the user or been told about a project. None of it is knowledge. */
export interface Marks {
  /** The user made the team shelf, or has been told of it. */
  knowsTeam?: boolean;
  /** The area that new conversations start in. */
  area?: string;
  /** The area of a conversation that was just cleared, for the next one of the same Claude Code process. */
  cleared?: { pid: number; area?: string };
  /** The key of the state that was saved last in each area. */
  lastSaves?: Record<string, string>;
  /** The day on which each rule last acted. */
  used?: Record<string, Day>;
  /** The day on which each chore was last done. */
  done?: Record<string, Day>;
  /** The day before which each chore is not mentioned. */
  quietUntil?: Record<string, Day>;
}

const marksFile = (store: Store): string => join(store.state, "marks.json");

export function readMarks(store: Store): Marks {
  return readOwnJson<Marks>(marksFile(store)) ?? {};
}

export function updateMarks(store: Store, update: (marks: Marks) => Marks): void {
  withLock(join(store.state, "marks.lock"), 2000, () => {
    const marks = readStateJson<Marks>(marksFile(store)) ?? {};
    writeAtomic(marksFile(store), JSON.stringify({ ...marks, ...update(marks) }));
  });
}
