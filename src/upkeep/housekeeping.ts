import { rmSync } from "node:fs";
import { join } from "node:path";
import { refresh } from "../catalog/catalog.ts";
import { openKeys, readRecord, recordFile, recordKeys } from "../conversation/record.ts";
import { listFolder, removeFile, statOf } from "../disk/files.ts";
import { freshenGraph, hasGraph } from "../guard/freshen.ts";
import { dropOldCalls } from "../guard/kept-calls.ts";
import { recover } from "../store/change.ts";
import type { Store } from "../store/store.ts";
import { shortHash } from "../text/hash.ts";

const DAY_MS = 86_400_000;
/** Claude Code deletes a transcript after 30 days, unless it is told to keep them longer. */
const RECORD_DAYS = 35;
const CACHE_DAYS = 35;

const isOlder = (path: string, days: number): boolean =>
  Date.now() - (statOf(path)?.mtimeMs ?? Date.now()) > days * DAY_MS;

function removeOld(folder: string, pattern: RegExp, days: number): void {
  for (const name of listFolder(folder)) {
    const path = join(folder, name);
    if (pattern.test(name) && isOlder(path, days)) rmSync(path, { recursive: true, force: true });
  }
}

/** Notices hand edits, and removes what is of no more use. It runs when the server starts, off any hook's path. */
export function keepHouse(store: Store): void {
  recover(store);
  if (store.repository && hasGraph(store)) freshenGraph(store);
  const catalogs = store.shelves.map((shelf) => ({ shelf, catalog: refresh(store, shelf, "notes") }));
  catalogs.push({ shelf: store.project, catalog: refresh(store, store.project, "history") });

  // A writer that was killed leaves its hidden file behind, or its claim on a lock.
  const folders = catalogs.flatMap(({ shelf, catalog }) => [
    shelf.path,
    shelf.cache,
    ...catalog.scan.folders.map(({ file }) => join(shelf.path, file)),
  ]);
  const ours = [join(store.home, "state"), store.state, join(store.state, "conversations"), store.project.cache];
  for (const folder of [...folders, ...ours]) removeOld(folder, /^\..*\.\d+-\w+\.tmp$/, 1);
  for (const folder of ours) removeOld(folder, /\.lock\.\d+-\w+-\w+$/, 1);

  // Each worktree has caches of its own, and each version of Node. They outlive both, and rebuild if wanted again.
  const ofOtherWorktree = new RegExp(`^(graph|team)-(?!${shortHash(store.root)}$)`);
  removeOld(join(store.home, "cache", store.name), ofOtherWorktree, CACHE_DAYS);
  removeOld(join(store.home, "cache", "compiled"), /./, CACHE_DAYS);

  dropOldCalls(store);

  // While its transcript exists, a record is what stops a conversation from being archived twice.
  const open = openKeys(store);
  for (const key of recordKeys(store).filter(
    (one) => !open.includes(one) && isOlder(recordFile(store, one), RECORD_DAYS),
  )) {
    const transcript = readRecord(store, key)?.transcript;
    if (!transcript || !statOf(transcript))
      for (const kind of ["rows", "shown", "guard", "json"]) removeFile(recordFile(store, key, kind));
  }
}
