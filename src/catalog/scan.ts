import { lstatSync, readdirSync, type Stats, statSync } from "node:fs";
import { errorCode, explain } from "../errors.ts";
import { CHECKPOINT_SUFFIX, FOLDERS, HOT_PAGE, INDEX_PAGE } from "../store/layout.ts";
import type { Shelf } from "../store/store.ts";
import { Hash } from "../text/hash.ts";

const MAX_DEPTH = 16;
const MAX_NOTES = 100_000;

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
  /** Changes whenever a file comes, goes or changes. */
  version: string;
  files: Found[];
  folders: Found[];
  problems: string[];
}

const MAY_BE_MISSING = { throwIfNoEntry: false } as const;

function stat(path: string, read = statSync): Stats | undefined {
  try {
    return read(path, MAY_BE_MISSING);
  } catch {
    return undefined;
  }
}

const stampFrom = (numbers: number[]): string => numbers.map(Math.trunc).join(":");

// The change time catches an edit by a tool that puts the modification time back.
export function stampAt(path: string): string {
  const found = stat(path);
  return found ? stampFrom([found.mtimeMs, found.ctimeMs, found.size]) : "";
}

export const stampOf = (shelf: Shelf, file: string): string => stampAt(`${shelf.path}/${file}`);

export function scanShelf(shelf: Shelf, holding: Holding, maxNotes: number = MAX_NOTES): Scan {
  const [names, numbers]: [string[], number[]] = [[], []];
  const { folders, problems }: Pick<Scan, "folders" | "problems"> = { folders: [], problems: [] };
  const hash = new Hash();
  let isOverfull = false;
  const isWanted = (name: string): boolean => (holding === "notes" ? /\.(md|markdown)$/i : /\.(md|pfm)$/).test(name);

  const visit = (folder: string, depth: number): void => {
    // Stamped before it is listed, so that a file which arrives in between is noticed next time.
    if (folder) folders.push({ file: folder, stamp: stampOf(shelf, folder) });
    const path = `${shelf.path}/${folder && `${folder}/`}`;
    for (const name of list(path, problems)) {
      if (isOverfull) break;
      const file = folder ? `${folder}/${name}` : name;
      if (
        name.startsWith(".") ||
        file === INDEX_PAGE ||
        file === HOT_PAGE ||
        (holding === "history" && name.endsWith(CHECKPOINT_SUFFIX))
      )
        continue;
      const entry = stat(path + name, lstatSync);
      if (entry?.isDirectory()) {
        if (depth >= MAX_DEPTH)
          problems.push(`${path + name} is over ${MAX_DEPTH} folders deep, and is not read. Move it up.`);
        else if (depth > 0 || HISTORY_FOLDERS.includes(file) === (holding === "history")) visit(file, depth + 1);
      } else if (isWanted(name) && (depth > 0 || holding === "notes")) {
        // A link in someone else's repository could point at any file of this user's.
        const found = entry?.isSymbolicLink() && shelf.name !== "team" ? stat(path + name) : entry;
        if (!found?.isFile()) continue;
        isOverfull = holding === "notes" && names.length === maxNotes;
        if (isOverfull) break;
        names.push(file);
        numbers.push(found.mtimeMs, found.ctimeMs, found.size);
        hash.add(name).addNumber(found.mtimeMs).addNumber(found.ctimeMs).addNumber(found.size);
      }
    }
    hash.add(`/${folder}`);
  };
  visit("", 0);
  if (isOverfull) {
    problems.unshift(`${shelf.path} has over ${maxNotes} notes, and the rest are not read. Move some off the shelf.`);
  }

  // Most scans only confirm that nothing changed, and never need the stamps as text.
  let files: Found[] | undefined;
  return {
    ...{ folders, problems, version: hash.toString() },
    get files(): Found[] {
      files ??= names.map((file, at) => ({ file, stamp: stampFrom(numbers.slice(3 * at, 3 * at + 3)) }));
      return files;
    },
  };
}

function list(path: string, problems: string[]): string[] {
  try {
    return readdirSync(path);
  } catch (error) {
    if (errorCode(error) !== "ENOENT") problems.push(`A folder of notes cannot be read: ${explain(error)}`);
    return [];
  }
}
