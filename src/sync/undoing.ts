import { join } from "node:path";
import { listFolder, readStateJson, uniqueToken } from "../disk/files.ts";
import type { Change } from "../store/change.ts";
import { type Entry, entryNumbers, entryPath, toImage } from "../store/journal.ts";
import type { Store } from "../store/store.ts";
import { shortHash } from "../text/hash.ts";
import { hasMoreForgotten } from "../upkeep/husks.ts";
import { isTombstone } from "./condemned.ts";
import { isIdentity, type Tree } from "./tree.ts";

/** Undoing a sync puts a list of its files here, so that the next does not take them for the user's own changes. */
const UNDONE_FOLDER = "state/sync-undone";
/** A first sync could otherwise push all else out of the journal. */
const LARGEST_ARRIVAL = 64 << 10;

/** A name can have words that are later forgotten. */
const keyOf = (path: string): string => shortHash(path, 12);

function isUndoable(path: string, before: Buffer | undefined, after: Buffer | undefined): boolean {
  if (isIdentity(path) || isTombstone(path)) return false;
  // The other machine may have purged that sentence.
  if (before) return !hasMoreForgotten(after, before);
  return !path.endsWith(".pfm") && (after?.length ?? 0) <= LARGEST_ARRIVAL;
}

/** Writes the journal's entry as one of the change's files: the usual one would hold sync's own state too. */
export function journalArrivals(
  store: Store,
  change: Change,
  ours: Tree,
  incoming: Map<string, Buffer | undefined>,
): void {
  const files = [...incoming]
    .filter(([path, after]) => isUndoable(path, ours.get(path), after))
    .map(([path, after]) => ({ path, before: toImage(ours.get(path)), after: toImage(after) }));
  if (files.length === 0) return;
  const list = JSON.stringify(files.map(({ path }) => keyOf(path)));
  const entry: Entry = {
    number: (entryNumbers(store)[0] ?? 0) + 1,
    at: store.now().toISOString(),
    label: "sync, on this machine only",
    files: [...files, { path: `${UNDONE_FOLDER}/${uniqueToken()}.json`, before: list, after: null }],
  };
  change.write(entryPath(store, entry.number), JSON.stringify(entry));
}

/** Tells the files whose arrival was undone since the last sync. The change clears the lists. */
export function takeUndone(home: string, change: Change): (path: string) => boolean {
  const lists = listFolder(join(home, UNDONE_FOLDER)).map((name) => join(home, UNDONE_FOLDER, name));
  const keys = new Set(lists.flatMap((list) => readStateJson<string[]>(list) ?? []));
  for (const list of lists) change.remove(list);
  return (path) => keys.has(keyOf(path));
}
