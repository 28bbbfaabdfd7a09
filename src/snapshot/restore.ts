import { lstatSync, readFileSync, type Stats } from "node:fs";
import { join } from "node:path";
import { DaybookError } from "../errors.ts";
import type { Progress } from "../progress.ts";
import { someOf, unique } from "../text/prose.ts";
import { checkFolder, clearInterrupted, placeFiles } from "./place.ts";
import { foldersOf, isLegalOn, linkStaysInside } from "./safe-paths.ts";
import { withoutSecrets } from "./secrets.ts";
import type { LeftOut, SnapshotFile } from "./snapshot.ts";
import { printable } from "./text-form.ts";

export interface Restored {
  files: number;
  overwritten: string[];
  /** Written with markers where their secrets were. */
  redacted: string[];
  leftOut: LeftOut[];
  /** Folders with the files that an earlier restore had replaced when it was stopped. */
  setAside: string[];
}

export interface RestoreOptions {
  force: boolean;
  progress: Progress;
  platform?: NodeJS.Platform;
}

/** Writes checked files below `target`: all of them, or none. */
export function restoreFiles(files: SnapshotFile[], target: string, options: RestoreOptions): Restored {
  checkFolder(target);
  const leftOut: LeftOut[] = [];
  const unless = (objection: (file: SnapshotFile) => string | undefined) => (file: SnapshotFile) => {
    const reason = objection(file);
    if (reason) leftOut.push({ path: file.path, reason });
    return !reason;
  };
  const possible = files.filter(unless((file) => whyImpossible(file, options.platform ?? process.platform)));
  const existing = findExisting(possible, target);
  if (existing.size > 0 && !options.force) {
    throw new DaybookError(
      `${target} already has ${named([...existing.keys()])}. Give --force to overwrite, or choose another folder.`,
    );
  }
  const written = possible.filter(unless((file) => whyKept(file, target, existing.get(file.path))));
  const setAside = clearInterrupted(target);
  placeFiles(written, target, options.progress);
  return {
    files: written.length,
    overwritten: written.map(({ path }) => path).filter((path) => existing.has(path)),
    redacted: written.filter(({ redacted }) => redacted).map(({ path }) => path),
    leftOut,
    setAside,
  };
}

const named = (paths: string[]): string => someOf(paths.map(printable), 3);

function whyImpossible({ path, kind, bytes }: SnapshotFile, platform: NodeJS.Platform): string | undefined {
  if (!isLegalOn(platform, path)) return "Windows does not allow this name";
  if (kind !== "link") return undefined;
  if (platform === "win32") return `a link to ${bytes}; making one needs special rights on Windows`;
  return linkStaysInside(path, bytes.toString()) ? undefined : `a link to ${bytes}, which may lead out of the folder`;
}

/** Overwriting such a file would do nothing but destroy its secrets. */
function whyKept(file: SnapshotFile, target: string, present: Stats | undefined): string | undefined {
  if (!file.redacted || !present?.isFile()) return undefined;
  const { bytes } = withoutSecrets({ ...file, bytes: readFileSync(join(target, file.path)) });
  return bytes.equals(file.bytes) ? "the file already there is the same, but for its secrets" : undefined;
}

/** The files that would be overwritten. Throws for what even --force does not remove. */
function findExisting(files: SnapshotFile[], target: string): Map<string, Stats> {
  const look = (path: string): Stats | undefined => lstatSync(join(target, path), { throwIfNoEntry: false });
  const inTheWay = (path: string, cause: string): DaybookError =>
    new DaybookError(`${join(target, printable(path))} ${cause}. Move it away, or choose another folder.`);
  for (const folder of unique(files.flatMap(({ path }) => foldersOf(path)))) {
    const stat = look(folder);
    if (stat?.isSymbolicLink()) throw inTheWay(folder, "is a link, and nothing is written through one");
    if (stat && !stat.isDirectory()) throw inTheWay(folder, "is a file, where the snapshot has a folder");
  }
  const existing = new Map<string, Stats>();
  for (const { path } of files) {
    const stat = look(path);
    if (stat?.isDirectory()) throw inTheWay(path, "is a folder, where the snapshot has a file");
    if (stat) existing.set(path, stat);
  }
  return existing;
}
