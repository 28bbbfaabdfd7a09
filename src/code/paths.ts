import { posix } from "node:path";
import { firstOf } from "./lists.ts";

// Paths from the project's root, with forward slashes. The root is the empty path.

export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf("/")));
export const nameOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1);
export const under = (...parts: string[]): string => posix.join(".", ...parts).replace(/^\.\/?$|\/$/, "");

/** The folder of a path, then each folder above it, the root last. */
export function foldersAbove(path: string): string[] {
  const folder = folderOf(path);
  return folder ? [folder, ...foldersAbove(folder)] : [""];
}

/** Of several files or folders that fit, the one that shares most folders with `path`. */
export function nearestTo(path: string, candidates: string[]): string | undefined {
  if (candidates.length < 2) return candidates[0];
  const within = (folder: string): string | undefined => candidates.find((one) => `${one}/`.startsWith(`${folder}/`));
  return firstOf(foldersAbove(path), within) ?? candidates[0];
}
