import { type Dirent, readdirSync, type Stats, statSync } from "node:fs";
import { errorCode, explain } from "../errors.ts";
import { CHECKPOINT_SUFFIX, FOLDERS, HOT_PAGE, INDEX_PAGE } from "../store/layout.ts";
import type { Shelf } from "../store/store.ts";

const MAX_DEPTH = 16;

/** Notes change now and then; history changes with every turn. Each has its own catalog. */
export type Holding = "notes" | "history";
const HISTORY_FOLDERS: string[] = [FOLDERS.state, FOLDERS.conversation, FOLDERS.block];

export interface Found {
  /** From the shelf, with forward slashes. */
  file: string;
  /** Starts with the modification time, and changes whenever the file does. */
  stamp: string;
}

export interface Scan {
  files: Found[];
  folders: Found[];
  problems: string[];
}

function stat(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

// The change time catches an edit by a tool that puts the modification time back.
const stampFrom = (found: Stats | undefined): string =>
  found ? `${Math.trunc(found.mtimeMs)}:${Math.trunc(found.ctimeMs)}:${found.size}` : "";

export const stampOf = (shelf: Shelf, file: string): string => stampFrom(stat(`${shelf.path}/${file}`));

export function scanShelf(shelf: Shelf, holding: Holding): Scan {
  const scan: Scan = { files: [], folders: [], problems: [] };
  const isWanted = (name: string): boolean =>
    holding === "notes"
      ? /\.(md|markdown)$/i.test(name)
      : /\.(md|pfm)$/.test(name) && !name.endsWith(CHECKPOINT_SUFFIX);

  const visit = (folder: string, depth: number): void => {
    // Stamped before it is listed, so that a file which arrives in between is noticed next time.
    if (folder) scan.folders.push({ file: folder, stamp: stampOf(shelf, folder) });
    for (const entry of list(`${shelf.path}/${folder}`, scan.problems)) {
      const file = folder ? `${folder}/${entry.name}` : entry.name;
      if (entry.name.startsWith(".") || file === INDEX_PAGE || file === HOT_PAGE) continue;
      if (entry.isDirectory()) {
        if (depth < MAX_DEPTH && (depth > 0 || HISTORY_FOLDERS.includes(file) === (holding === "history"))) {
          visit(file, depth + 1);
        }
      } else if (isWanted(entry.name) && (depth > 0 || holding === "notes")) {
        // A link in someone else's repository could point at any file of this user's.
        const found = shelf.name === "team" && entry.isSymbolicLink() ? undefined : stat(`${shelf.path}/${file}`);
        if (found?.isFile()) scan.files.push({ file, stamp: stampFrom(found) });
      }
    }
  };
  visit("", 0);
  return scan;
}

function list(path: string, problems: string[]): Dirent[] {
  try {
    return readdirSync(path, { withFileTypes: true });
  } catch (error) {
    if (errorCode(error) !== "ENOENT") problems.push(`A folder of notes cannot be read: ${explain(error)}`);
    return [];
  }
}
