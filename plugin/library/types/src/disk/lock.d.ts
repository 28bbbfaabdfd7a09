import { DaybookError } from "../errors.ts";
export declare class LockBusy extends DaybookError {
}
export declare const thisMachine: () => string;
/**
 * Runs `work` while no other process holds `path`. Long work calls `alive` now and then.
 *
 * The lock is a folder with one file, named for its holder. It appears whole, by a rename that fails while the folder
 * has a file. Freeing a dead holder's lock removes that one name, so it can never free a later holder's.
 */
export declare function withLock<T>(path: string, waitMs: number, work: (alive: () => void) => T): T;
export declare function isRunning(pid: number): boolean;
