import {
  closeSync,
  fchmodSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  renameSync,
  type Stats,
  statSync,
  unlinkSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { errorCode } from "../errors.ts";

export const PRIVATE_FILE = 0o600;

export interface WriteOptions {
  /** False for a cache: the file is still replaced whole, but a power cut may take it. */
  durable?: boolean;
  /** True in the user's repository, where files get the usual permissions. */
  shared?: boolean;
}

/** The one writer. A reader sees the old bytes or the new ones, never a mix. */
export function writeAtomic(path: string, data: string | Uint8Array, options: WriteOptions = {}): void {
  const staged = stage(path, data, options);
  try {
    replace(staged, path);
  } catch (error) {
    removeFile(staged);
    throw error;
  }
  if (options.durable !== false) syncFolder(dirname(path));
}

/** Writes the bytes beside `path` under a hidden name, which it returns. */
export function stage(path: string, data: string | Uint8Array, options: WriteOptions = {}): string {
  const staged = join(dirname(path), `.${basename(path).slice(0, 40)}.${uniqueToken()}.tmp`);
  makeFolder(dirname(path), options);
  const file = openSync(staged, "wx", options.shared ? 0o666 : PRIVATE_FILE);
  try {
    try {
      // A file of the user's keeps the permissions that they gave it.
      const mode = options.shared ? statOf(path)?.mode : undefined;
      if (mode !== undefined) fchmodSync(file, mode & 0o777);
      writeFileSync(file, data);
      if (options.durable !== false) fsyncSync(file);
    } finally {
      closeSync(file);
    }
  } catch (error) {
    removeFile(staged);
    throw error;
  }
  return staged;
}

/** Windows refuses to touch a file while an editor or a virus scanner has it open; that passes quickly. */
function whenFree<T>(action: () => T, refusals = ["EPERM", "EBUSY"]): T {
  for (let wait = 5; ; wait *= 2) {
    try {
      return action();
    } catch (error) {
      if (wait > 500 || !refusals.includes(errorCode(error) ?? "")) throw error;
      sleep(wait);
    }
  }
}

export function replace(from: string, to: string, rename: typeof renameSync = renameSync): void {
  whenFree(() => rename(from, to), ["EPERM", "EBUSY", "EACCES"]);
}

export function syncFolder(path: string): void {
  let folder: number | undefined;
  try {
    folder = openSync(path, "r");
    fsyncSync(folder);
  } catch {
    // Windows and some network file systems cannot sync a folder.
  } finally {
    if (folder !== undefined) closeSync(folder);
  }
}

export function makeFolder(path: string, options: WriteOptions = {}): void {
  mkdirSync(path, { recursive: true, mode: options.shared ? 0o777 : 0o700 });
}

function unlessMissing<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (errorCode(error) === "ENOENT" || errorCode(error) === "ENOTDIR") return undefined;
    throw error;
  }
}

export function readBytes(path: string): Buffer | undefined {
  return statOf(path) && unlessMissing(() => whenFree(() => readFileSync(path)));
}

/** Up to `length` bytes from `offset` of an open file. */
export function readAt(file: number, offset: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  let filled = 0;
  while (filled < length) {
    const count = readSync(file, bytes, filled, length - filled, offset + filled);
    if (count === 0) break;
    filled += count;
  }
  return bytes.subarray(0, filled);
}

/** For JSON that Daybook wrote itself and can do without: a missing or damaged file is undefined. */
export function readOwnJson<T extends object>(path: string): T | undefined {
  if (!statOf(path)) return undefined;
  try {
    return objectIn(readFileSync(path, "utf8"));
  } catch {
    return undefined;
  }
}

/** As `readOwnJson`, for a file that is written back. One that cannot be read just now must not pass for none. */
export function readStateJson<T extends object>(path: string): T | undefined {
  const text = statOf(path) && unlessMissing(() => whenFree(() => readFileSync(path, "utf8")));
  return text ? objectIn(text) : undefined;
}

function objectIn<T extends object>(text: string): T | undefined {
  try {
    const value = JSON.parse(text);
    return typeof value === "object" && value !== null ? value : undefined;
  } catch {
    return undefined;
  }
}

export function statOf(path: string): Stats | undefined {
  return unlessMissing(() => statSync(path, { throwIfNoEntry: false }));
}

export function listFolder(path: string): string[] {
  return (statOf(path) && unlessMissing(() => readdirSync(path))) ?? [];
}

export function removeFile(path: string): void {
  unlessMissing(() => whenFree(() => unlinkSync(path)));
}

export function uniqueToken(): string {
  return `${process.pid}-${Math.random().toString(36).slice(2, 10)}`;
}

export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
