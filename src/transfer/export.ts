import { join } from "node:path";
import { decodeSource } from "../code/source.ts";
import { readBytes, statOf, writeAtomic } from "../disk/files.ts";
import { pathInside, realPath } from "../disk/paths.ts";
import { DaybookError } from "../errors.ts";
import { PfmError } from "../pfm/index.ts";
import { transact } from "../store/change.ts";
import { HOT_PAGE, INDEX_PAGE, placeOf } from "../store/layout.ts";
import type { Store } from "../store/store.ts";
import { isTombstoneFile } from "../upkeep/tombstones.ts";
import { type BundledFile, type PrivateShelf, toJson, toPfm } from "./bundle.ts";
import type { Remark } from "./report.ts";
import { MAX_SOURCE_BYTES } from "./source.ts";
import { walk } from "./walk.ts";

const SMALLER = "Add --without-archives, or export one shelf at a time.";

/** It ties a shelf to its repository. In another's hands it would claim that repository's memory. */
export const IDENTITY_FILE = "project.json";

export interface ExportOptions {
  format: "json" | "pfm";
  shelves: readonly PrivateShelf[];
  withArchives: boolean;
  force: boolean;
}

export interface Exported {
  path: string;
  format: string;
  files: number;
  archives: number;
  bytes: number;
  skipped: Remark[];
}

export const isPage = (path: string): boolean => path === INDEX_PAGE || path === HOT_PAGE;

/** What the user wrote around the generated part of a page. */
export const ownTextOf = (page: Buffer): string =>
  decodeSource(page)
    .replace(/<!-- daybook: generated[\s\S]*<!-- \/daybook -->/, "")
    .trim();

const isArchive = (path: string): boolean => placeOf(path).kind === "conversation";

/** Writes the private shelves into one file, which only its owner can read. */
export function exportStore(store: Store, destination: string, options: ExportOptions): Exported {
  const path = realPath(destination);
  if (store.shelves.some((shelf) => pathInside(realPath(shelf.path), path) !== undefined)) {
    throw new DaybookError(`${path} is on a shelf, where the next export would take it in. Choose another folder.`);
  }
  if (statOf(path)?.isFile() === false) throw new DaybookError(`${path} is not a file. Give a file's name.`);
  if (statOf(path) && !options.force) throw new DaybookError(`${path} exists. Add --force to replace it.`);

  const skipped: Remark[] = [];
  // Under the lock, so that a note which is being moved is in the export once.
  const files = transact(store, () => options.shelves.flatMap((shelf) => filesOf(store, shelf, options, skipped)));
  const bytes = encoded(options.format, store, files);
  writeAtomic(path, bytes);
  const archives = files.filter((file) => isArchive(file.path)).length;
  return { path, format: options.format, files: files.length, archives, bytes: bytes.length, skipped };
}

function filesOf(store: Store, shelf: PrivateShelf, { withArchives }: ExportOptions, skipped: Remark[]): BundledFile[] {
  const { files, passed } = walk(store[shelf].path);
  skipped.push(...passed.map((remark) => ({ ...remark, from: `${shelf}/${remark.from}` })));
  // Tombstones are orders to other machines, and no part of the memory.
  return files
    .filter((path) => path !== IDENTITY_FILE && !isTombstoneFile(path) && (withArchives || !isArchive(path)))
    .flatMap((path) => {
      const [stat, bytes] = [statOf(join(store[shelf].path, path)), readBytes(join(store[shelf].path, path))];
      return !stat || !bytes || (isPage(path) && !ownTextOf(bytes)) ? [] : { shelf, path, modified: stat.mtime, bytes };
    });
}

function encoded(format: ExportOptions["format"], store: Store, files: BundledFile[]): Buffer {
  const bundle = { project: store.name, created: store.now(), files };
  const tooLarge = new DaybookError(`the export would be too large for \`import\` to read back. ${SMALLER}`);
  if (files.reduce((sum, file) => sum + file.bytes.length, 0) > MAX_SOURCE_BYTES) throw tooLarge;
  try {
    const bytes = format === "pfm" ? toPfm(bundle) : toJson(bundle);
    if (bytes.length > MAX_SOURCE_BYTES) throw tooLarge;
    return bytes;
  } catch (error) {
    if (!(error instanceof PfmError)) throw error;
    throw new DaybookError(`the export is over the 100 MiB that a .pfm file holds. Use JSON. Or: ${SMALLER}`);
  }
}
