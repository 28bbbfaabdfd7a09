import { resolve } from "node:path";
import { pathInside, realPath } from "../disk/paths.ts";
import { DaybookError } from "../errors.ts";
import type { Store } from "../store/store.ts";
import { isGlob } from "./file-notes.ts";
import { linkStat } from "./source.ts";

/** A path that someone typed, as its real path from the root. It is tried from `base` first, then from the root. */
export function targetPath(store: Store, given: string, base: string): string {
  const places = [base, store.root].map((folder) => realPath(resolve(folder, given)));
  const path = pathInside(store.root, places.find(linkStat) ?? places[0] ?? "");
  if (path === undefined) throw new DaybookError(`${given} is outside this project. Give a path inside ${store.root}.`);
  return path;
}

export function existingFile(store: Store, given: string, base: string, hint = ""): string {
  const path = targetPath(store, given, base);
  const stat = linkStat(resolve(store.root, path));
  if (stat?.isFile()) return path;
  if (stat?.isDirectory()) throw new DaybookError(`${given} is a folder. Give one of its files.`);
  if (stat) throw new DaybookError(`${given} is a link that leads to no file, or a device. Give a regular file.`);
  throw new DaybookError(`there is no file ${given}. Give its path from here or from ${store.root}.${hint}`);
}

/** A typed path or glob as a pattern from the root. */
export function patternOf(store: Store, given: string, base: string): string {
  if (/[\n\r\0]/.test(given)) throw new DaybookError("a path cannot hold a line break. Give one path or glob.");
  // As in .gitignore, `*.sql` means such files at any depth.
  if (isGlob(given) && !/[\\/]/.test(given)) return base === store.root ? given : patternOf(store, `**/${given}`, base);
  const path = targetPath(store, given, base);
  if (!path) return "**";
  return path.includes("/") ? path : `/${path}`;
}
