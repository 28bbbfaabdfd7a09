import { realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";

/** The path with links resolved, as far as it exists. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
  }
}

/** `path` as seen from `folder`, with forward slashes; undefined if it lies outside. */
export function pathInside(folder: string, path: string): string | undefined {
  const route = relative(folder, path);
  if (route === ".." || route.startsWith(`..${sep}`) || isAbsolute(route)) return undefined;
  return route.replaceAll(sep, "/");
}

/** The folder itself, then each parent up to the root. */
export function* upwards(folder: string): Generator<string> {
  for (let at = folder; ; at = dirname(at)) {
    yield at;
    if (dirname(at) === at) return;
  }
}
