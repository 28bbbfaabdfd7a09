import { walkFiles } from "../code/walk.ts";
import { pathInside, realPath } from "../disk/paths.ts";
import { homeOf } from "../store/store.ts";
import type { LeftOut } from "./snapshot.ts";
import type { Source } from "./source.ts";

/** Every file and link that .gitignore lets through, in nested repositories too, but for Daybook's own. */
export function walk(source: Source): { paths: string[]; leftOut: LeftOut[] } {
  const paths: string[] = [];
  const leftOut: LeftOut[] = [];
  walkFiles(source, {
    entersRepositories: true,
    file: (path) => paths.push(path),
    unreadable: (path, code) => leftOut.push({ path, reason: `it cannot be read (${code})` }),
  });

  const home = `${pathInside(source.root, realPath(homeOf(source.env))) ?? ""}/`;
  const shareable = paths.filter((path) => !path.startsWith(home));
  if (shareable.length < paths.length) leftOut.push({ path: home, reason: "it is Daybook's private memory" });
  return { paths: shareable, leftOut };
}
