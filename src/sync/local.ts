import { lstatSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { readBytes, statOf } from "../disk/files.ts";
import { foldedName } from "../disk/paths.ts";
import { validatePfm } from "../pfm/index.ts";
import { listProjects } from "../store/identity.ts";
import { FOLDERS } from "../store/layout.ts";
import { fileOf, isSafe, MAX_FILE_BYTES, prefixesOf, shelfOf, staysLocal, type Tree } from "./tree.ts";

export const TOO_LARGE = `it is over ${MAX_FILE_BYTES >> 20} MB`;

export interface Local {
  files: Tree;
  /** Files and folders that this sync leaves as they are on both sides, each with the reason. */
  held: Map<string, string>;
}

/** Reads every shelf of the home. A folder that cannot be read is an error: its notes must not look deleted. */
export function readLocal(home: string, withArchives: boolean): Local {
  const local: Local = { files: new Map(), held: new Map() };
  const visit = (folder: string): void => {
    for (const entry of readdirSync(join(home, folder), { withFileTypes: true })) {
      const path = `${folder}/${entry.name}`;
      if (entry.name.startsWith(".") || staysLocal(entry.isDirectory() ? `${path}/` : path, withArchives)) continue;
      if (!isSafe(path)) local.held.set(path, "its name is not safe on every system");
      else if (entry.isDirectory()) visit(path);
      else if (!entry.isFile()) local.held.set(path, "it is a link or a special file");
      else take(local, home, path);
    }
  };
  for (const shelf of ["user", ...listProjects(home).map((name) => `projects/${name}`)]) {
    if (statOf(join(home, shelf))) visit(shelf);
  }
  return local;
}

function take({ files, held }: Local, home: string, path: string): void {
  const isLarge = (statOf(join(home, path))?.size ?? 0) > MAX_FILE_BYTES;
  const bytes = isLarge ? undefined : readBytes(join(home, path));
  const isArchive = fileOf(path).startsWith(`${FOLDERS.conversation}/`) && path.endsWith(".pfm");
  if (isLarge) held.set(path, TOO_LARGE);
  // Hooks append to an open archive without the store's lock.
  else if (bytes && isArchive && !validatePfm(bytes).valid) held.set(path, "it is still being written, or damaged");
  else if (bytes) files.set(path, bytes);
}

/** Holds back each new file that would be written through a link, or over something of another kind or spelling. */
export function holdBlocked(home: string, local: Local, incoming: Iterable<string>): void {
  const spellings = new Set<string>();
  for (const path of incoming) {
    if (local.files.has(path) || isHeld(local, path)) continue;
    const obstacle = prefixesOf(path)
      .filter((prefix) => prefix.length > shelfOf(path).length)
      .find((prefix) => {
        const stat = lstatSync(join(home, prefix), { throwIfNoEntry: false });
        return stat && (prefix === path || !stat.isDirectory());
      });
    // Some disks take two spellings for one name. Where they do not, the next sync brings the second.
    const spelling = foldedName(path);
    if (obstacle || spellings.has(spelling)) local.held.set(obstacle ?? path, "something else has that name here");
    spellings.add(spelling);
  }
}

export function isHeld({ held }: Local, path: string): boolean {
  return held.size > 0 && prefixesOf(path).some((prefix) => held.has(prefix));
}
