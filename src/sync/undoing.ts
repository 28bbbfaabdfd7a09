import { join } from "node:path";
import { listFolder, readStateJson, uniqueToken } from "../disk/files.ts";
import type { Change } from "../store/change.ts";
import { type Entry, entryNumbers, entryPath, toImage } from "../store/journal.ts";
import type { Store } from "../store/store.ts";
import { shortHash } from "../text/hash.ts";
import { unique } from "../text/prose.ts";
import { hasMoreForgotten } from "../upkeep/husks.ts";
import { isTombstone } from "./condemned.ts";
import { movesIn } from "./moves.ts";
import { changesBetween, isIdentity, type Sides, type Tree } from "./tree.ts";

/** Undoing a sync puts a list of its files and their new lines here, so that the next does not take them for the user's own changes. */
const UNDONE_FOLDER = "state/sync-undone";
/** A first sync could otherwise push all else out of the journal. */
const LARGEST_ARRIVAL = 64 << 10;

/** Whether an undo took back a sync's change to this file or, given a line, the arrival of that line in it. */
export type IsUndone = (path: string, line?: string) => boolean;

/** A name or a line can have words that are later forgotten. */
const keyOf = (path: string, line = ""): string => shortHash(line ? `${path}\n${line}` : path, 12);
const linesOf = (bytes: Buffer | undefined): string[] => bytes?.toString("latin1").split("\n") ?? [];

function isUndoable(path: string, before: Buffer | undefined, after: Buffer | undefined): boolean {
  if (isIdentity(path) || isTombstone(path)) return false;
  // The other machine may have purged that sentence.
  if (before) return !hasMoreForgotten(after, before);
  return !path.endsWith(".pfm") && (after?.length ?? 0) <= LARGEST_ARRIVAL;
}

/** A move is taken back at both its ends, or at neither. */
function undoablePaths(before: Tree, after: Tree): string[] {
  const moves = movesIn(before, after);
  const origins = new Map([...moves].map(([from, to]) => [to, from]));
  return [...changesBetween(before, after).keys()].filter((path) =>
    isUndoable(path, before.get(origins.get(path) ?? path), after.get(moves.get(path) ?? path)),
  );
}

function keysOf(path: string, before: Buffer | undefined, after: Buffer | undefined): string[] {
  const old = new Set(linesOf(before));
  const added = before ? linesOf(after).filter((line) => line.trim() && !old.has(line)) : [];
  return [keyOf(path), ...added.map((line) => keyOf(path, line))];
}

/**
 * Writes the journal's entry as one of the change's files: the usual one would hold sync's own state too. False if
 * nothing that arrived can be undone.
 */
export function journalArrivals(store: Store, change: Change, before: Tree, after: Tree): boolean {
  const paths = undoablePaths(before, after);
  if (paths.length === 0) return false;
  const files = paths.map((path) => ({ path, before: toImage(before.get(path)), after: toImage(after.get(path)) }));
  const list = JSON.stringify(paths.flatMap((path) => keysOf(path, before.get(path), after.get(path))));
  const entry: Entry = {
    number: (entryNumbers(store)[0] ?? 0) + 1,
    at: store.now().toISOString(),
    label: "sync, on this machine only",
    conversation: store.conversation,
    files: [...files, { path: `${UNDONE_FOLDER}/${uniqueToken()}.json`, before: list, after: null }],
  };
  change.write(entryPath(store, entry.number), JSON.stringify(entry));
  return true;
}

/** Tells what was undone since the last sync. The change clears the lists. */
export function takeUndone(home: string, change: Change): IsUndone {
  const lists = listFolder(join(home, UNDONE_FOLDER)).map((name) => join(home, UNDONE_FOLDER, name));
  const keys = new Set(lists.flatMap((list) => readStateJson<string[]>(list) ?? []));
  for (const list of lists) change.remove(list);
  return (path, line) => keys.size > 0 && keys.has(keyOf(path, line));
}

/**
 * An undo is no order to other machines, so what it took back leaves the base, and neither side counts as deleted or
 * replaced. Gives the files that are left with no base.
 */
export function dropUndone({ base, ours, theirs }: Sides<Tree>, isUndone: IsUndone): Set<string> {
  const baseless = new Set<string>();
  for (const path of unique([...ours.keys(), ...base.keys()]).filter((one) => isUndone(one))) {
    const [old, own, other] = [base.get(path), ours.get(path), theirs.get(path)];
    const theyForgot = hasMoreForgotten(other, old);
    if (old && own && (theyForgot || hasMoreForgotten(own, old))) {
      // Only a base tells which sentences were forgotten since, so it loses just the lines that had arrived.
      const standing = new Set(linesOf(theyForgot ? other : old));
      const kept = linesOf(old).filter((line) => !(line && standing.has(line) && isUndone(path, line)));
      base.set(path, Buffer.from(kept.join("\n"), "latin1"));
    } else {
      base.delete(path);
      baseless.add(path);
    }
  }
  return baseless;
}
