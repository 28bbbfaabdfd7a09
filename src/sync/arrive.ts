import { join } from "node:path";
import { refresh } from "../catalog/catalog.ts";
import { openLibrary } from "../catalog/library.ts";
import { readBytes } from "../disk/files.ts";
import { LockBusy } from "../disk/lock.ts";
import { DaybookError } from "../errors.ts";
import { Change, transact } from "../store/change.ts";
import { sameBytes } from "../store/journal.ts";
import { projectShelf, type Store } from "../store/store.ts";
import { unique } from "../text/prose.ts";
import { forget } from "../upkeep/forget.ts";
import { FORGOTTEN } from "../upkeep/husks.ts";
import { compare } from "./compare.ts";
import { condemnedBy, isTombstone } from "./condemned.ts";
import { mergeTrees } from "./merge/trees.ts";
import { splitProjects } from "./names.ts";
import type { Remote } from "./remote.ts";
import { type SyncState, stateFile } from "./state.ts";
import { changesBetween, type Sides, shelfOf, type Tree } from "./tree.ts";
import { journalArrivals, takeUndone } from "./undoing.ts";

/** Paths are from the home. */
export interface Synced {
  remote: string;
  archives: boolean;
  isPreview: boolean;
  /** Whether the next `undo` would take back this sync, and not an earlier change. */
  canUndo: boolean;
  /** Files that were added, changed or removed: here, and on the remote. */
  received: string[];
  sent: string[];
  /** Notes that went because another machine forgot them. */
  forgotten: number;
  conflicts: string[];
  restored: string[];
  split: string[][];
  skipped: { path: string; reason: string }[];
}

/** The merged files and the new base land together. Gives what the remote still lacks, under its own paths. */
export function takeIn(
  store: Store,
  state: SyncState,
  remote: Remote,
  stored: Buffer | undefined,
  report: Synced,
): { next: SyncState; outgoing: Map<string, Buffer | undefined> } {
  const { home } = store;
  const hasTombstones = [...remote.theirs.keys()].some((path) => isTombstone(path) && !remote.base.has(path));
  if (hasTombstones && !report.isPreview) report.forgotten += relayForgetting(store, compare(home, state, remote));

  const { incoming, ...result } = transact(store, (change) => {
    if (!sameBytes(stored, readBytes(stateFile(home))))
      throw new LockBusy("another sync ran meanwhile. Nothing was lost. Sync again.");
    const { names, held, skipped, restored, ...sides } = compare(home, state, remote);
    const { files, copies } = mergeTrees(sides, takeUndone(home, report.isPreview ? new Change() : change));
    const [incoming, outgoing] = [changesBetween(sides.ours, files), changesBetween(sides.theirs, files)];
    const offered = remote.head === state.base ? state.offered : [];
    const next: SyncState = { ...state, base: remote.head, held, offered, names: names.pairs() };
    change.isKept = false;
    if (!report.isPreview) {
      writeArrivals(home, change, sides.ours, incoming);
      if (journalArrivals(store, change, sides.ours, files)) report.canUndo = true;
      change.write(stateFile(home), JSON.stringify(next));
    }
    Object.assign(report, {
      received: unique([...report.received, ...incoming.keys()]).filter((path) => !isTombstone(path)),
      // A push can land although its answer is lost, and then the next round has nothing to send.
      sent: unique([...report.sent, ...outgoing.keys()]).filter((path) => !isTombstone(path)),
      conflicts: [...report.conflicts, ...copies],
      restored: [...report.restored, ...restored],
      split: splitProjects(files),
      skipped: [...skipped].map(([path, reason]) => ({ path, reason })),
    });
    return { incoming, next, outgoing: new Map([...outgoing].map(([path, bytes]) => [names.toRemote(path), bytes])) };
  });
  if (!report.isPreview) rebuildShelves(store, incoming);
  return result;
}

function writeArrivals(home: string, change: Change, ours: Tree, incoming: Map<string, Buffer | undefined>): void {
  for (const [path, bytes] of incoming) {
    const file = join(home, path);
    change.watch(file);
    // An editor takes no lock, and merging a large store takes a while.
    if (!sameBytes(readBytes(file), ours.get(path))) {
      throw new DaybookError(`${file} was edited during the sync, so nothing was written. Sync again.`);
    }
    change.files.set(file, bytes);
  }
}

/** The store as the project that owns a path sees it. It has no team shelf: sync never writes in a repository. */
function storeFor(store: Store, path: string): Store {
  const name = shelfOf(path).split("/")[1] ?? store.name;
  const project = projectShelf(store.home, name);
  const state = join(store.home, "state", name);
  return { ...store, name, project, state, team: undefined, shelves: [project, store.user] };
}

/** Forgets here what another machine forgot. That reaches the archives, which may not travel, and can be undone. */
function relayForgetting(store: Store, { base, ours, theirs }: Sides<Tree>): number {
  const condemned = condemnedBy(theirs, base, ours);
  for (const { path, purge } of condemned) {
    const [owner, file] = [storeFor(store, path), join(store.home, path)];
    // Given anything but a note that is there, `forget` would take it for a phrase.
    if (openLibrary(owner).find(file)?.path === file) forget(owner, [file], { purge, isRelayed: true });
  }
  return condemned.length;
}

/** Rebuilds the generated pages, and the caches that hooks read, of each shelf that changed. */
function rebuildShelves(store: Store, changes: Map<string, Buffer | undefined>): void {
  const scrub = [...changes.values()].some((bytes) => bytes?.includes(FORGOTTEN));
  for (const shelf of unique([...changes.keys()].map(shelfOf))) {
    const owner = storeFor(store, `${shelf}/`);
    refresh(owner, shelf === "user" ? owner.user : owner.project, "notes", { scrub });
    if (shelf !== "user") refresh(owner, owner.project, "history", { scrub });
  }
}
