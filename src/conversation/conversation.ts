import { statOf } from "../disk/files.ts";
import { isRunning, LockBusy, thisMachine, withLock } from "../disk/lock.ts";
import { branchOf } from "../store/repository.ts";
import type { Store } from "../store/store.ts";
import { ArchiveWriter } from "./archive.ts";
import { writeCheckpoint } from "./checkpoint.ts";
import { catchUp, type Held } from "./pass.ts";
import {
  type ConversationRecord,
  keyOf,
  openKeys,
  readRecord,
  recordFile,
  recordOf,
  setOpen,
  writeRecord,
} from "./record.ts";

/** A conversation whose process we cannot see is taken for ended after this long. If it goes on, it gets a new part. */
const IDLE_MS = 24 * 3_600_000;

/** The locks that this process holds, each with its sign of life. */
const heldLocks = new Map<string, () => void>();

/** Runs `work` under a conversation's lock, which this process may hold already. */
export function withRecordLock<T>(store: Store, key: string, waitMs: number, work: (alive: () => void) => T): T {
  const path = recordFile(store, key, "lock");
  const held = heldLocks.get(path);
  if (held) return work(held);
  return withLock(path, waitMs, (alive) => {
    heldLocks.set(path, alive);
    try {
      return work(alive);
    } finally {
      heldLocks.delete(path);
    }
  });
}

/** Runs `work` while no open conversation can write. The locks are taken in one order, so two callers cannot deadlock. */
export function pausingAll<T>(store: Store, work: () => T): T {
  const paused = ([key, ...rest]: string[]): T =>
    key === undefined ? work() : withRecordLock(store, key, 30_000, () => paused(rest));
  return paused(openKeys(store).sort());
}

/** Runs `work` as the only writer of a conversation's record, and writes what it changed. */
export function holding<T>(store: Store, id: string, waitMs: number, work: (held: Held) => T): T {
  return withRecordLock(store, keyOf(id), waitMs, (alive) => {
    const record = recordOf(store, id);
    const first = JSON.stringify(record);
    let written = first;
    const commit = (): void => {
      alive();
      const text = JSON.stringify(record);
      if (text !== written) writeRecord(store, record);
      written = text;
    };
    const result = work({ store, record, commit });
    if (record.edits > 0) record.day ??= store.today();
    commit();
    if (written !== first && store.settings.capture) writeCheckpoint(store, record);
    return result;
  });
}

/** Reads what is new, unless capture is off. Then the new rows are passed over, and stay out when it is on again. */
export function capture(held: Held, deadline?: number): boolean {
  if (held.store.settings.capture) return catchUp(held, deadline);
  passOver(held.record);
  return true;
}

export function passOver(record: ConversationRecord): void {
  record.skipBefore = Date.now();
  record.skipTo = (record.transcript && statOf(record.transcript)?.size) || 0;
}

export const hostProcess = (store: Store): number => Number(store.env.CLAUDE_PID) || process.ppid;

/** Notes where the conversation is now and who runs it. */
export function attend({ store, record }: Held, transcript: string | undefined): void {
  record.transcript = transcript ?? record.transcript;
  record.worktree = store.root;
  record.branch = store.repository && branchOf(store.repository);
  record.owner = { pid: hostProcess(store), machine: thisMachine() };
  setOpen(store, record.key, true);
}

/** Archives the rest and leaves a valid file. If time runs out the conversation stays open, for the next start. */
export function finish(held: Held, deadline?: number): boolean {
  const { store, record } = held;
  record.owner = undefined;
  held.commit();
  if (!capture(held, deadline)) return false;
  held.commit();
  new ArchiveWriter(store, record).seal();
  record.countedEdits = record.countedEdits.slice(-20);
  held.commit();
  setOpen(store, record.key, false);
  return true;
}

export function isAlive(store: Store, { owner, key }: ConversationRecord): boolean {
  const touched = statOf(recordFile(store, key))?.mtimeMs ?? 0;
  if (!owner || Date.now() - touched > IDLE_MS) return false;
  return owner.machine !== thisMachine() || isRunning(owner.pid);
}

export function openRecords(store: Store): ConversationRecord[] {
  return openKeys(store).flatMap((key) => readRecord(store, key) ?? []);
}

/** Finishes the conversations that crashed or ran out of time. */
export function finishLeftovers(store: Store, except: string, deadline: number): void {
  const faults: unknown[] = [];
  for (const record of openRecords(store)) {
    if (Date.now() > deadline) break;
    if (record.id === except || isAlive(store, record)) continue;
    try {
      // It may have been resumed since its record was read.
      holding(store, record.id, 0, (held) => isAlive(store, held.record) || finish(held, deadline));
    } catch (error) {
      // One that cannot be finished must not hold up the others.
      if (!(error instanceof LockBusy)) faults.push(error);
    }
  }
  if (faults.length > 0) throw faults[0];
}

/** Brings every open conversation's archive up to now, for a reader of the whole day. */
export function captureAll(store: Store): void {
  for (const { id } of openRecords(store)) holding(store, id, 10_000, (held) => capture(held));
}
