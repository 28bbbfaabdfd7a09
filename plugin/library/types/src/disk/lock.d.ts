import { DaybookError } from "../errors.ts";
export declare class LockBusy extends DaybookError {
}
export declare const thisMachine: () => string;
/**
 * Runs `work` while no other process holds `path`. Long work calls `alive` now and then, and
 * before it writes: that throws if the lock has been lost.
 *
 * The lock is a folder with one file, named for its holder. It appears whole, by a rename that fails while the folder
 * has a file. Freeing a dead holder's lock removes that one name, so it can never free a later holder's.
 */
export declare function withLock<T>(path: string, waitMs: number, work: (alive: () => void) => T): T;
/** Renews every lock of this process: work under an inner lock is work under the outer ones too. */
export declare function showLife(): void;
export declare function isRunning(pid: number): boolean;
