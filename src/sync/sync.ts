import { readBytes, sleep } from "../disk/files.ts";
import { DaybookError } from "../errors.ts";
import { recover } from "../store/change.ts";
import { FORMAT_FILE, FORMAT_TEXT } from "../store/format.ts";
import type { Store } from "../store/store.ts";
import { count, unique } from "../text/prose.ts";
import { addressOf } from "./address.ts";
import { type Synced, takeIn } from "./arrive.ts";
import { GitFailed } from "./git.ts";
import { Mirror } from "./mirror.ts";
import { readRemote } from "./remote.ts";
import { dropMirror, mirrorFolder, readState, type SyncState, stateFile, withSyncLock, writeState } from "./state.ts";

const ATTEMPTS = 5;
export const STEPS = ["fetching", "merging", "committing", "sending", "finishing"] as const;

export interface SyncOptions {
  remote?: string;
  archives?: boolean;
  dryRun?: boolean;
  /** Called before each step, with none of the store's files half changed. */
  onStep(step: (typeof STEPS)[number]): void;
}

/** Takes in the remote's changes as one transaction, then sends the result. A kill at any point loses nothing. */
export function sync(store: Store, options: SyncOptions): Synced {
  const address = options.remote && addressOf(store, options.remote);
  return withSyncLock(store.home, (alive) => {
    const report: Synced = {
      ...{ remote: "", archives: false, isPreview: options.dryRun ?? false, canUndo: false, forgotten: 0 },
      ...{ received: [], sent: [], conflicts: [], restored: [], split: [], skipped: [] },
    };
    const onStep: SyncOptions["onStep"] = (step) => {
      alive();
      options.onStep(step);
    };
    let refusal: Refusal | undefined;
    for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
      const last = refusal;
      try {
        refusal = round(store, { ...options, remote: address, onStep }, report);
      } catch (error) {
        // A kill can leave git's own lock, or half a file, in the mirror.
        if (!(error instanceof GitFailed) || attempt > 1) throw error;
        dropMirror(store.home);
        continue;
      }
      if (!refusal) return report;
      // Trying again only helps if another machine got in first.
      if (last && last.head === refusal.head) break;
      sleep(Math.random() * 100 * attempt);
    }
    throw new DaybookError(
      `${report.remote} did not take this machine's changes (${refusal?.reason}). What it had has arrived, and nothing was lost. Check that you may push to it, then sync again.`,
    );
  });
}

interface Refusal {
  head: string | undefined;
  reason: string;
}

function round(store: Store, options: SyncOptions, report: Synced): Refusal | undefined {
  const { home } = store;
  // The state is one of the files that a killed merge had still to write.
  recover(store);
  const stored = readBytes(stateFile(home));
  const state = stateFor(home, options);
  Object.assign(report, { remote: state.remote, archives: state.archives });
  options.onStep("fetching");
  const mirror = new Mirror(mirrorFolder(home), state.remote, store.env);
  const remote = readRemote(mirror, state);

  options.onStep("merging");
  const { next, outgoing } = takeIn(store, state, remote, stored, report);
  if (report.isPreview) return undefined;
  let base = remote.head;
  if (outgoing.size > 0) {
    options.onStep("committing");
    const message = `Sync ${count(outgoing.size, "file")}`;
    if (!remote.head) outgoing.set(FORMAT_FILE, Buffer.from(FORMAT_TEXT));
    base = mirror.commit(remote.head, outgoing, message, store.now());
    writeState(home, { ...next, offered: unique([...next.offered, base]) });
    options.onStep("sending");
    const reason = mirror.push(base);
    if (reason !== undefined) return { head: remote.head, reason };
  }
  options.onStep("finishing");
  writeState(home, {
    ...next,
    base,
    offered: base === remote.head ? next.offered : [],
    synced: store.now().toISOString(),
  });
  // The user replaced the remote, perhaps to be rid of its history.
  if (state.base && !remote.ancestor) dropMirror(home);
  return undefined;
}

function stateFor(home: string, { remote, archives }: SyncOptions): SyncState {
  const known = readState(home);
  const address = remote || known?.remote;
  if (!address) {
    throw new DaybookError("no remote is set. Make an empty, private git repository, and give its address to `sync`.");
  }
  // Leave to send conversations was given for one remote.
  const wanted = archives ?? (known?.remote === address && known.archives);
  return { held: {}, offered: [], names: {}, ...known, remote: address, archives: wanted };
}
