import {
  chmodSync,
  linkSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  rmdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { linkStat } from "../code/source.ts";
import { listFolder, replace, statOf } from "../disk/files.ts";
import { isRunning } from "../disk/lock.ts";
import { upwards } from "../disk/paths.ts";
import { DaybookError, errorCode, explain } from "../errors.ts";
import type { Progress } from "../progress.ts";
import { unique } from "../text/prose.ts";
import { foldersOf } from "./safe-paths.ts";
import type { SnapshotFile } from "./snapshot.ts";
import { printable } from "./text-form.ts";

type Undo = (() => void)[];

const STAGING_PREFIX = ".daybook-restore-";

/**
 * Builds the whole tree in a hidden folder of the target, then moves it into place. A rename replaces a link and does
 * not follow it. Overwritten files wait in the hidden folder, so that a failure can put them back.
 */
export function placeFiles(files: SnapshotFile[], target: string, progress: Progress, move = replace): void {
  const folders = unique(files.flatMap(({ path }) => foldersOf(path)));
  const undo: Undo = [];
  let staging = "";
  try {
    makeMissing([...upwards(target)].reverse(), undo);
    staging = mkdtempSync(join(target, `${STAGING_PREFIX}${process.pid}-`));
    undo.push(() => rmSync(staging, { recursive: true }));
    // What a kill leaves here belongs in no commit and no snapshot.
    writeFileSync(join(staging, ".gitignore"), "*\n");
    buildTree(files, folders, join(staging, "new"), progress);
    const places = folders.map((folder) => join(target, folder));
    makeMissing(places, undo);
    for (const { path, kind } of files) {
      const [staged, place, aside] = [join(staging, "new", path), join(target, path), join(staging, "old", path)];
      const old = lstatSync(place, { throwIfNoEntry: false });
      if (old) {
        // A file that only its owner could read stays so.
        if (old.isFile() && kind !== "link") chmodSync(staged, lstatSync(staged).mode & (old.mode | 0o711));
        mkdirSync(dirname(aside), { recursive: true });
        if (!old.isFile() || !linked(place, aside)) move(place, aside);
        undo.push(() => move(aside, place));
      }
      move(staged, place);
      if (!old) undo.push(() => rmSync(place));
    }
  } catch (error) {
    rollBack(undo, error, staging);
    throw error;
  }
  rmSync(staging, { recursive: true });
}

/** With a second name, a file stays in its place until it is replaced. Some disks have no hard links. */
function linked(place: string, aside: string): boolean {
  try {
    linkSync(place, aside);
    return true;
  } catch {
    return false;
  }
}

/** Removes what killed restores had built. Returns the folders that hold the files they replaced, which stay. */
export function clearInterrupted(target: string): string[] {
  return listFolder(target).flatMap((name) => {
    const pid = name.startsWith(STAGING_PREFIX) && /^(\d+)-\w{6}$/.exec(name.slice(STAGING_PREFIX.length))?.[1];
    const staging = join(target, name);
    if (!pid || isRunning(Number(pid)) || !lstatSync(staging).isDirectory()) return [];
    const holdsOld = listFolder(staging).includes("old");
    rmSync(holdsOld ? join(staging, "new") : staging, { recursive: true, force: true });
    return holdsOld ? [join(staging, "old")] : [];
  });
}

/** Throws unless `path` is a folder or can become one. */
export function checkFolder(path: string): void {
  const nearest = [...upwards(path)].find((place) => linkStat(place));
  if (!nearest || statOf(nearest)?.isDirectory()) return;
  throw new DaybookError(`${nearest} is not a folder. Give a folder to write into.`);
}

function makeMissing(folders: string[], undo: Undo): void {
  for (const folder of folders) {
    if (statOf(folder)) continue;
    mkdirSync(folder);
    undo.push(() => rmdirSync(folder));
  }
}

/** Folders come first and nothing is replaced, so no write can pass through a link, even where case is ignored. */
function buildTree(files: SnapshotFile[], folders: string[], root: string, progress: Progress): void {
  for (const folder of ["", ...folders]) mkdirSync(join(root, folder), { recursive: true });
  for (const [done, { path, bytes, kind }] of files.entries()) {
    progress("Restoring", done, files.length);
    try {
      if (kind === "link") symlinkSync(bytes, join(root, path));
      else writeFileSync(join(root, path), bytes, { flag: "wx", mode: kind === "executable" ? 0o777 : 0o666 });
    } catch (error) {
      if (errorCode(error) !== "EEXIST") throw error;
      throw new DaybookError(
        `${printable(path)} differs from another name only in case or accents. Restore on a disk that tells them apart.`,
      );
    }
  }
}

/** Stops at the first step that fails, since the last one would delete the files that were set aside. */
function rollBack(undo: Undo, cause: unknown, staging: string): void {
  try {
    for (const step of undo.reverse()) step();
  } catch {
    throw new DaybookError(`${explain(cause)} The restore could not be undone: replaced files are kept in ${staging}.`);
  }
}
