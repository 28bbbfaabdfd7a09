import { DaybookError } from "../errors.ts";
import { quote } from "../pfm/document.ts";
import { suitsWindows } from "../text/file-names.ts";

// With the spellings that Windows and macOS take for the same name.
const GIT_FOLDER = /^(?:\.git|git~1)[. ]*$/i;
const IGNORED_BY_MACOS = /[\u200c-\u200f]|[\u202a-\u202e\u206a-\u206f\ufeff]/g;

/** The folders above a path, outermost first. */
export function foldersOf(path: string): string[] {
  return [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
}

/** Why no snapshot may hold this path, if there is a reason. */
export function pathFault(path: string): string | undefined {
  const names = path.split("/");
  if (/^(?:[\\/]|[a-z]:[\\/])/i.test(path)) return "is absolute";
  if (path.split(/[\\/]/).includes("..")) return "leads out of its folder";
  if (names.some((name) => name === "" || name === "." || name.includes("\0"))) return "is not a file's name";
  // A hook or a setting there would run code at the next git command.
  if (names.some((name) => GIT_FOLDER.test(name.replace(IGNORED_BY_MACOS, "")))) return "lies in git's own folder";
  return undefined;
}

export function checkPaths(paths: string[]): void {
  const seen = new Set<string>();
  const all = new Set(paths);
  for (const path of paths) {
    const fault =
      pathFault(path) ??
      (seen.has(path) ? "is listed twice" : undefined) ??
      (foldersOf(path).some((folder) => all.has(folder)) ? "lies below a link or a file" : undefined);
    if (fault)
      throw new DaybookError(`the path ${quote(path)} ${fault}. Do not trust this snapshot; ask for a new one.`);
    seen.add(path);
  }
}

export const isLegalOn = (platform: NodeJS.Platform, path: string): boolean =>
  platform !== "win32" || path.split("/").every(suitsWindows);

/** A `..` after a name is refused: that name may be a link too, and then the climb starts somewhere else. */
export function linkStaysInside(path: string, target: string): boolean {
  if (/^(?:$|[\\/]|[a-z]:)|\0/i.test(target)) return false;
  const steps = target.split(/[\\/]/).filter((step) => step && step !== ".");
  const climbs = steps.lastIndexOf("..") + 1;
  return steps.slice(0, climbs).every((step) => step === "..") && climbs <= foldersOf(path).length;
}
