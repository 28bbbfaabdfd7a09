import { closeSync, mkdirSync, openSync, readFileSync, renameSync, rmdirSync, utimesSync } from "node:fs";
import { hostname } from "node:os";
import { dirname, join } from "node:path";
import { DaybookError, errorCode } from "../errors.ts";
import { shortHash } from "../text/hash.ts";
import { listFolder, makeFolder, PRIVATE_FILE, removeFile, sleep, statOf, uniqueToken } from "./files.ts";

/** A holder that we cannot see (another machine, a reused process id) loses the lock after this long in silence. */
const SILENCE_MS = 60_000;

export class LockBusy extends DaybookError {}

const held = new Set<string>();

export const thisMachine = (): string => shortHash(hostname());

/**
 * Runs `work` while no other process holds `path`. Long work calls `alive` now and then, and
 * before it writes: that throws if the lock has been lost.
 *
 * The lock is a folder with one file, named for its holder. It appears whole, by a rename that fails while the folder
 * has a file. Freeing a dead holder's lock removes that one name, so it can never free a later holder's.
 */
export function withLock<T>(path: string, waitMs: number, work: (alive: () => void) => T): T {
  const holder = `${uniqueToken()}-${thisMachine()}`;
  acquire(path, holder, waitMs);
  held.add(join(path, holder));
  try {
    return work(showLife);
  } finally {
    held.delete(join(path, holder));
    release(path, holder);
  }
}

/** Renews every lock of this process: work under an inner lock is work under the outer ones too. */
export function showLife(): void {
  for (const path of held) {
    try {
      utimesSync(path, new Date(), new Date());
    } catch (error) {
      if (errorCode(error) !== "ENOENT") throw error;
      throw new LockBusy(`${dirname(path)} was taken over after a long pause or a change of the clock. Try again.`);
    }
  }
}

function acquire(path: string, holder: string, waitMs: number): void {
  // Not the time of day, which can be set back.
  const elapsed = (): number => process.uptime() * 1000;
  const deadline = elapsed() + waitMs;
  makeFolder(dirname(path));
  while (!tryClaim(path, holder)) {
    const [other] = listFolder(path);
    if (elapsed() > deadline + 50) {
      throw new LockBusy(`another Daybook process holds ${path}. Try again when it has finished.`);
    }
    if (other === undefined || isAbandoned(path, other)) release(path, other);
    else sleep(5 + Math.random() * 25);
  }
}

function tryClaim(path: string, holder: string): boolean {
  const claim = `${path}.${holder}`;
  mkdirSync(claim, 0o700);
  try {
    closeSync(openSync(join(claim, holder), "w", PRIVATE_FILE));
    renameSync(claim, path);
    return true;
  } catch (error) {
    release(claim, holder);
    // Windows says EPERM for any folder that exists, and EBUSY while a virus scanner looks into the new one.
    if (["ENOTEMPTY", "EEXIST", "EPERM", "EBUSY"].includes(errorCode(error) ?? "")) return false;
    throw error;
  }
}

function release(folder: string, holder: string | undefined): void {
  if (holder) removeFile(join(folder, holder));
  try {
    rmdirSync(folder);
  } catch {
    // The next holder is already in it.
  }
}

function isAbandoned(folder: string, holder: string): boolean {
  const [pid, , machine] = holder.split("-");
  if (machine === thisMachine() && !isRunning(Number(pid))) return true;
  const touched = statOf(join(folder, holder))?.mtimeMs;
  return touched !== undefined && Math.abs(Date.now() - touched) > SILENCE_MS;
}

export function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // A killed process answers signals until its parent collects it.
    return process.platform !== "linux" || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "latin1"));
  } catch (error) {
    return errorCode(error) !== "ESRCH";
  }
}
