import { isUtf8 } from "node:buffer";
import { join } from "node:path";
import { listFolder, readOwnJson, removeFile, statOf } from "../disk/files.ts";
import type { Store } from "./store.ts";

const KEPT_ENTRIES = 1000;
const KEPT_BYTES = 32 << 20;

/** A file's bytes in JSON. Null is no file. */
export type Image = string | { base64: string } | null;

export interface FileChange {
  /** From the store's home where it lies inside, so that the home can move. */
  path: string;
  before: Image;
  after: Image;
}

export interface Entry {
  number: number;
  at: string;
  label: string;
  /** The conversation that made it. */
  conversation?: string;
  /** The number of the entry that this one took back. */
  undoes?: number;
  files: FileChange[];
}

export function toImage(bytes: Buffer | undefined): Image {
  if (!bytes) return null;
  return isUtf8(bytes) ? bytes.toString() : { base64: bytes.toString("base64") };
}

export function fromImage(image: Image): Buffer | undefined {
  if (image === null) return undefined;
  return typeof image === "string" ? Buffer.from(image) : Buffer.from(image.base64, "base64");
}

export function sameBytes(a: Buffer | undefined, b: Buffer | undefined): boolean {
  return a && b ? a.equals(b) : a === b;
}

export function entryPath(store: Store, number: number): string {
  return join(store.state, "journal", `${String(number).padStart(8, "0")}.json`);
}

/** Newest first. */
export function entryNumbers(store: Store): number[] {
  const names = listFolder(join(store.state, "journal")).filter((name) => /^\d+\.json$/.test(name));
  return names.map((name) => Number.parseInt(name, 10)).sort((a, b) => b - a);
}

/** Newest first, read as they are needed. */
export function* entries(store: Store): Generator<Entry> {
  for (const number of entryNumbers(store)) {
    const entry = readOwnJson<Entry>(entryPath(store, number));
    if (entry && Array.isArray(entry.files)) yield entry;
  }
}

export function trimJournal(store: Store): void {
  let bytes = 0;
  entryNumbers(store).forEach((number, age) => {
    bytes += statOf(entryPath(store, number))?.size ?? 0;
    if (age > 0 && (age >= KEPT_ENTRIES || bytes > KEPT_BYTES)) removeFile(entryPath(store, number));
  });
}
