import { CHECKPOINT_SUFFIX, FOLDERS, HOT_PAGE, INDEX_PAGE } from "../store/layout.ts";
import { suitsWindows } from "../text/file-names.ts";

/** Files by their path from the home, with forward slashes. */
export type Tree = Map<string, Buffer>;

/** What this machine and the remote last had in common, and what each has now. */
export interface Sides<T> {
  base: T;
  ours: T;
  theirs: T;
}

/** One thing that both sides have. With no base, they made it apart. */
export interface Versions<T> {
  base: T | undefined;
  ours: T;
  theirs: T;
}

export const MAX_FILE_BYTES = 20 << 20;
const MAX_NAME_BYTES = 255;
const MAX_PATH_BYTES = 700;

/** `user` or `projects/NAME`. A project's name also names folders in cache/ and state/, so it has no dot. */
export function shelfOf(path: string): string {
  return /^(user|projects\/[\p{L}\p{M}\p{N}]+-[\p{L}\p{M}\p{N}-]+)\//u.exec(path)?.[1] ?? "";
}

export const fileOf = (path: string): string => path.slice(shelfOf(path).length + 1);
export const isNote = (path: string): boolean => /\.(md|markdown)$/i.test(path);
export const isIdentity = (path: string): boolean => fileOf(path) === "project.json";

function isPlainName(name: string): boolean {
  // Windows reads a backslash as a separator, and `git~1` as `.git`.
  if (/^$|^\.|^git~\d|[\\\p{Cc}\ufffd]/iu.test(name) || Buffer.byteLength(name) > MAX_NAME_BYTES) return false;
  return process.platform !== "win32" || suitsWindows(name);
}

/** Whether a path names a visible file inside a shelf, and can name nothing else. */
export function isSafe(path: string): boolean {
  return shelfOf(path) !== "" && Buffer.byteLength(path) <= MAX_PATH_BYTES && path.split("/").every(isPlainName);
}

/** Each machine makes its own pages, and a checkpoint quotes a conversation as its archive does. */
export function staysLocal(path: string, withArchives: boolean): boolean {
  const file = fileOf(path).toLowerCase();
  if (file === INDEX_PAGE || file === HOT_PAGE.toLowerCase()) return true;
  if (file.startsWith(`${FOLDERS.state}/`) && file.endsWith(CHECKPOINT_SUFFIX)) return true;
  return !withArchives && file.replace(/^archive\//, "").startsWith(`${FOLDERS.conversation}/`);
}

/** `a/b/c` gives `a`, `a/b` and `a/b/c`. */
export function prefixesOf(path: string): string[] {
  return path.split("/").map((_, at, names) => names.slice(0, at + 1).join("/"));
}

/** What turns one tree into another. Undefined removes the file. */
export function changesBetween(from: Tree, to: Tree): Map<string, Buffer | undefined> {
  const changes = new Map<string, Buffer | undefined>();
  for (const path of from.keys()) if (!to.has(path)) changes.set(path, undefined);
  for (const [path, bytes] of to) if (!from.get(path)?.equals(bytes)) changes.set(path, bytes);
  return changes;
}

export function rename(tree: Tree, from: string, to: string): void {
  const bytes = tree.get(from);
  if (!bytes) return;
  tree.delete(from);
  tree.set(to, bytes);
}
