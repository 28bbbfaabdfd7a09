import { join } from "node:path";
import { listFolder, statOf } from "../disk/files.ts";
import { CHECKPOINT_SUFFIX, FOLDERS, stemOf } from "../store/layout.ts";
import { type Note, readNote } from "../store/note.ts";
import { branchOf } from "../store/repository.ts";
import type { Store } from "../store/store.ts";
import { groupBy } from "../text/groups.ts";

export const STATE_HEADINGS = {
  objective: "Objective",
  next: "Next step",
  summary: "Summary",
  constraints: "Constraints",
  decisions: "Decisions",
  questions: "Open questions",
} as const;

const NEWEST_READ = 8;
const MOST_READ = 60;
const MOST_FILES = 240;
const CLOCK_SLACK_MS = 2 * 86_400_000;

/** Where one conversation stands: what the model saved, and what the hooks kept. */
export interface State {
  /** The id of its note. */
  id: string;
  saved?: Note;
  checkpoint?: Note;
  updated: Date;
  worktree?: string;
  branch?: string;
  area?: string;
  /** It has a save or an edit. */
  hasWork: boolean;
}

export const statesFolder = (store: Store): string => join(store.project.path, FOLDERS.state);

/** A state from a folder that is not on this machine, such as a synced one or a moved one, goes by its branch. */
export function isOfWorktree(store: Store, { worktree, branch }: State): boolean {
  if (!worktree || worktree === store.root) return true;
  return branch === (store.repository && branchOf(store.repository)) && !statOf(worktree);
}

/** Files are named DATE-KEY.md and DATE-KEY-auto.md. */
const keyIn = (name: string): string => name.replace(CHECKPOINT_SUFFIX, ".md").replace(/^\d{4}-\d\d-\d\d-|\.md$/g, "");

/** After a year there are thousands, so the dates in the names choose which files get a closer look. */
function newestFiles(store: Store): string[][] {
  const names = listFolder(statesFolder(store)).filter((name) => name.endsWith(".md") && !name.startsWith("."));
  return [...groupBy(names.sort().slice(-MOST_FILES), keyIn).values()].reverse();
}

function readState(store: Store, names: string[]): State | undefined {
  const pick = (isCheckpoint: boolean): [string, Note] | undefined => {
    const name = names.findLast((file) => file.endsWith(CHECKPOINT_SUFFIX) === isCheckpoint);
    const note = name ? readNote(join(statesFolder(store), name)) : undefined;
    return name && note?.body.trim() ? [name, note] : undefined;
  };
  const [saved, checkpoint] = [pick(false), pick(true)];
  const timeOf = (note: Note): number =>
    Date.parse(note.fields.text("updated") ?? "") || (statOf(note.path)?.mtimeMs ?? 0);
  const [latest] = [saved?.[1], checkpoint?.[1]]
    .filter((note) => note !== undefined)
    .sort((a, b) => timeOf(b) - timeOf(a));
  if (!latest) return undefined;
  return {
    id: stemOf((saved ?? checkpoint)?.[0] ?? ""),
    saved: saved?.[1],
    checkpoint: checkpoint?.[1],
    updated: new Date(timeOf(latest)),
    worktree: latest.fields.text("worktree"),
    branch: latest.fields.text("branch"),
    area: latest.fields.text("area"),
    hasWork: saved !== undefined || Number(checkpoint?.[1].fields.text("edits")) > 0,
  };
}

export function stateOf(store: Store, key: string): State | undefined {
  const names = listFolder(statesFolder(store)).filter((name) => name.includes(key) && keyIn(name) === key);
  return readState(store, names);
}

/** The newest states, newest first: a few, and then more until one is what the caller `wants`. */
export function recentStates(store: Store, wants: (state: State) => boolean): State[] {
  const touched = (names: string[]): number =>
    Math.max(...names.map((name) => statOf(join(statesFolder(store), name))?.mtimeMs ?? 0));
  const groups = newestFiles(store)
    .map((names) => ({ names, touched: touched(names) }))
    .sort((a, b) => b.touched - a.touched);
  const states: State[] = [];
  for (const { names } of groups.slice(0, MOST_READ)) {
    if (states.length >= NEWEST_READ && states.some(wants)) break;
    const state = readState(store, names);
    if (state) states.push(state);
  }
  // A state written under a wrong clock would otherwise hide every later one until its day came.
  const isAhead = ({ updated }: State): number => Number(updated.getTime() > store.now().getTime() + CLOCK_SLACK_MS);
  return states.sort((a, b) => isAhead(a) - isAhead(b) || b.updated.getTime() - a.updated.getTime());
}
