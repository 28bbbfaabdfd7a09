import { closeSync, mkdirSync, openSync, readFileSync, renameSync, rmdirSync, utimesSync } from "node:fs";
import { hostname } from "node:os";
import { dirname, join } from "node:path";
import { DaybookError, errorCode } from "../errors.ts";
import { shortHash } from "../text/hash.ts";
import { listFolder, makeFolder, PRIVATE_FILE, removeFile, sleep, statOf, uniqueToken } from "./files.ts";

/** A holder that we cannot see (another machine, a reused process id) loses the lock after this long in silence. */
const SILENCE_MS = 60_000;

export class LockBusy extends DaybookError {}

export const thisMachine = (): string => shortHash(hostname());

/**
 * Runs `work` while no other process holds `path`. Long work calls `alive` now and then.
 *
 * The lock is a folder with one file, named for its holder. It appears whole, by a rename that fails while the folder
 * has a file. Freeing a dead holder's lock removes that one name, so it can never free a later holder's.
 */
export function withLock<T>(path: string, waitMs: number, work: (alive: () => void) => T): T {
  const holder = `${uniqueToken()}-${thisMachine()}`;
  acquire(path, holder, waitMs);
  try {
    return work(() => utimesSync(join(path, holder), new Date(), new Date()));
  } finally {
    release(path, holder);
  }
}

function acquire(path: string, holder: string, waitMs: number): void {
  const deadline = Date.now() + waitMs;
  makeFolder(dirname(path));
  while (!tryClaim(path, holder)) {
    const [other] = listFolder(path);
    if (Date.now() > deadline + 50) {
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
    // Windows says EPERM for any folder that exists.
    if (["ENOTEMPTY", "EEXIST", "EPERM"].includes(errorCode(error) ?? "")) return false;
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
