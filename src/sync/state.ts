import { rmSync } from "node:fs";
import { join } from "node:path";
import { readOwnJson, writeAtomic } from "../disk/files.ts";
import { withLock } from "../disk/lock.ts";

/** What this machine knows of its remote. It never travels. */
export interface SyncState {
  remote: string;
  archives: boolean;
  /** The last commit whose files the store has taken in. */
  base?: string;
  /** Paths of that commit that were not taken in, each with the blob that last was, if any. */
  held: Record<string, string | null>;
  /** Commits made on `base` whose push may or may not have landed. */
  offered: string[];
  /** Each project's folder here, with its name on the remote. */
  names: Record<string, string>;
  synced?: string;
}

export const stateFile = (home: string): string => join(home, "state", "sync.json");
export const mirrorFolder = (home: string): string => join(home, "cache", "sync.git");

export function readState(home: string): SyncState | undefined {
  const stored = readOwnJson<Partial<SyncState>>(stateFile(home));
  if (typeof stored?.remote !== "string") return undefined;
  return { archives: false, held: {}, offered: [], names: {}, ...stored, remote: stored.remote };
}

export function writeState(home: string, state: SyncState): void {
  writeAtomic(stateFile(home), JSON.stringify(state));
}

export function withSyncLock<T>(home: string, work: (alive: () => void) => T): T {
  return withLock(join(home, "state", "sync.lock"), 30_000, work);
}

/** The mirror is a cache of the remote, so this loses nothing. The caller holds the sync lock. */
export function dropMirror(home: string): void {
  rmSync(mirrorFolder(home), { recursive: true, force: true, maxRetries: 3 });
}
