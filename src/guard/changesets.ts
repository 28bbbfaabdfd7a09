import { join } from "node:path";
import { readOwnJson, writeAtomic } from "../disk/files.ts";
import { withLock } from "../disk/lock.ts";
import { DaybookError } from "../errors.ts";
import { isObject } from "../json.ts";
import type { Store } from "../store/store.ts";

const MOST_ENDED = 30;

/** One assessed change, and how far it has come. Paths are from the root of its worktree. */
export interface Changeset {
  id: string;
  change: string;
  alternatives: string[];
  /** Edited since the assessment, and not yet. */
  done: string[];
  pending: string[];
  /** Named in the assessment, which does not cover them. */
  protected: string[];
  /** What stands in its way. */
  blocker?: string;
  worktree: string;
  /** Times, in ISO form. */
  created: string;
  updated: string;
  closed?: string;
}

const changesetsFile = (store: Store): string => join(store.state, "changesets.json");

export const isOpen = ({ closed, pending, blocker }: Changeset): boolean =>
  !closed && (pending.length > 0 || Boolean(blocker));

const isWhole = (one: unknown): one is Changeset =>
  isObject(one) &&
  [one.id, one.change, one.updated].every((text) => typeof text === "string") &&
  [one.alternatives, one.done, one.pending, one.protected].every(Array.isArray);

/** Those of every worktree, the last changed first. */
export function readChangesets(store: Store): Changeset[] {
  const stored = readOwnJson<unknown[]>(changesetsFile(store));
  return Array.isArray(stored) ? stored.filter(isWhole) : [];
}

export const openChangesets = (store: Store): Changeset[] => readChangesets(store).filter(isOpen);

/** Runs `change` as the only writer. It alters or adds changesets in place, and gives back those that it touched. */
export function updateChangesets(store: Store, change: (all: Changeset[]) => Changeset[]): Changeset[] {
  return withLock(join(store.state, "changesets.lock"), 3000, () => {
    const all = readChangesets(store);
    const touched = change(all);
    for (const changeset of touched) changeset.updated = store.now().toISOString();
    let ended = 0;
    const kept = [...new Set([...touched, ...all])].filter((one) => isOpen(one) || ++ended <= MOST_ENDED);
    writeAtomic(changesetsFile(store), JSON.stringify(kept, null, 2));
    return touched;
  });
}

export function changesetNamed(all: Changeset[], id: string): Changeset {
  const found = all.find((one) => one.id === id.trim());
  if (!found) throw new DaybookError(`there is no changeset "${id}". Use an id that \`changesets\` lists.`);
  return found;
}

export function moveToDone(changeset: Changeset, paths: string[]): void {
  changeset.done.push(...changeset.pending.filter((path) => paths.includes(path)));
  changeset.pending = changeset.pending.filter((path) => !paths.includes(path));
}

/** Ticks files off in this worktree's changesets, whichever conversation began them. Gives all as they then stand. */
export function markDone(store: Store, paths: string[], known: Changeset[]): Changeset[] {
  const awaits = (one: Changeset): boolean =>
    !one.closed && one.worktree === store.root && one.pending.some((path) => paths.includes(path));
  if (!known.some(awaits)) return known;
  updateChangesets(store, (all) => {
    const touched = all.filter(awaits);
    for (const changeset of touched) moveToDone(changeset, paths);
    return touched;
  });
  return readChangesets(store);
}
