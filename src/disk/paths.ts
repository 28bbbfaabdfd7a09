import { realpathSync } from "node:fs";
import system, { basename, dirname, join, type PlatformPath } from "node:path";

/** The path with links resolved, as far as it exists. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
  }
}

/** `path` as seen from `folder`, with forward slashes; undefined if it lies outside. */
export function pathInside(folder: string, path: string, paths: PlatformPath = system): string | undefined {
  const { relative, sep, isAbsolute } = paths;
  const route = relative(folder, path);
  if (route === ".." || route.startsWith(`..${sep}`) || isAbsolute(route)) return undefined;
  return route.replaceAll(sep, "/");
}

/** The folder itself, then each parent up to the root. */
export function* upwards(folder: string, paths: PlatformPath = system): Generator<string> {
  for (let at = folder; ; at = paths.dirname(at)) {
    yield at;
    if (paths.dirname(at) === at) return;
  }
}

/** A name as macOS compares it, whatever its case and however its accents are composed. Windows ignores case too. */
export const foldedName = (name: string): string => name.normalize("NFC").toLowerCase();
