import { join } from "node:path";
import { listFolder, statOf } from "../disk/files.ts";
import { CHECKPOINT_SUFFIX, FOLDERS, stemOf } from "../store/layout.ts";
import { readMarks, updateMarks } from "../store/marks.ts";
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
  key: string;
  saved?: Note;
  checkpoint?: Note;
  savedAt?: Date;
  /** Its last save or edit, so that one question in an old conversation does not make old work the newest. */
  updated: Date;
  /** Its last word. */
  active: Date;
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

/** What a person or a tool keeps in any folder. */
const ABOUT_THE_FOLDER = /^(?:\.|(?:readme|index)\.md$)/i;

const stateFiles = (store: Store): string[] =>
  listFolder(statesFolder(store)).filter((name) => name.endsWith(".md") && !ABOUT_THE_FOLDER.test(name));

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
  const name = (saved ?? checkpoint)?.[0] ?? "";
  const savedAt = saved ? timeOf(saved[1]) : 0;
  const hasEdits = Number(checkpoint?.[1].fields.text("edits")) > 0;
  const editedAt =
    checkpoint && hasEdits ? Date.parse(checkpoint[1].fields.text("edited") ?? "") || timeOf(checkpoint[1]) : 0;
  return {
    id: stemOf(name),
    key: keyIn(name),
    saved: saved?.[1],
    checkpoint: checkpoint?.[1],
    savedAt: saved && new Date(savedAt),
    updated: new Date(Math.max(savedAt, editedAt) || timeOf(latest)),
    active: new Date(timeOf(latest)),
    worktree: latest.fields.text("worktree"),
    branch: latest.fields.text("branch"),
    area: latest.fields.text("area"),
    hasWork: saved !== undefined || hasEdits,
  };
}

export function stateOf(store: Store, key: string): State | undefined {
  const names = listFolder(statesFolder(store)).filter((name) => name.includes(key) && keyIn(name) === key);
  return readState(store, names);
}

export function stateNamed(store: Store, id: string): State | undefined {
  return statOf(join(statesFolder(store), `${id}.md`)) && stateOf(store, keyIn(`${id}.md`));
}

/** Only the newest states are read, so without this a run of later conversations would hide an area's last save. */
export function markLastSave(store: Store, area: string | undefined, key: string): void {
  if (readMarks(store).lastSaves?.[area ?? ""] === key) return;
  updateMarks(store, ({ lastSaves }) => ({ lastSaves: { ...lastSaves, [area ?? ""]: key } }));
}

/** A state that was left in another area has a longer key. */
function markedSaves(store: Store, files: string[]): string[][] {
  const keys = Object.values(readMarks(store).lastSaves ?? {});
  const marked = files.filter((name) => keys.some((key) => name.includes(`-${key}`)));
  return [...groupBy(marked, keyIn).values()];
}

/** The newest states, newest first: a few, and then more until one is what the caller `wants`. */
export function recentStates(store: Store, wants: (state: State) => boolean): State[] {
  const files = stateFiles(store).sort();
  const touched = (names: string[]): number =>
    Math.max(...names.map((name) => statOf(join(statesFolder(store), name))?.mtimeMs ?? 0));
  // After a year there are thousands, so the dates in the names choose which files get a closer look.
  const groups = [...groupBy(files.slice(-MOST_FILES), keyIn).values()]
    .reverse()
    .map((names) => ({ names, touched: touched(names) }))
    .sort((a, b) => b.touched - a.touched);
  const states: State[] = [];
  const isFound = (): boolean => states.some((state) => wants(state) && state.updated >= (states.at(-1)?.active ?? 0));
  for (const { names } of groups.slice(0, MOST_READ)) {
    if (states.length >= NEWEST_READ && isFound()) break;
    const state = readState(store, names);
    if (state) states.push(state);
  }
  for (const names of groups.length > MOST_READ && !isFound() ? markedSaves(store, files) : []) {
    const state = readState(store, names);
    if (state && !states.some(({ key }) => key === state.key)) states.push(state);
  }
  // A state written under a wrong clock would otherwise hide every later one until its day came.
  const isAhead = ({ updated }: State): number => Number(updated.getTime() > store.now().getTime() + CLOCK_SLACK_MS);
  return states.sort((a, b) => isAhead(a) - isAhead(b) || b.updated.getTime() - a.updated.getTime());
}
