import { join } from "node:path";
import { sleep } from "../disk/files.ts";
import { pathInside, realPath } from "../disk/paths.ts";
import type { Store } from "../store/store.ts";
import { byText, count } from "../text/prose.ts";
import { grammarOf, RESOLVER_SETTINGS } from "./languages.ts";
import { stampFrom } from "./source.ts";
import { walkFiles } from "./walk.ts";

const MOST_FILES = 200_000;
/** File times move in steps of a few milliseconds, so two saves within one step can share a stamp. */
const CLOCK_STEP_MS = 20;
const NEVER_READ = /(?:^|\/)(?:\.git|node_modules|__pycache__|site-packages|\.venv)(?:\/|$)/;

/** The project's files that are not ignored, by their paths from the root. */
export interface Listing {
  /** Each with a stamp if what it holds bears on the graph. Sorted. */
  files: Map<string, string>;
  /** Symbolic links that lead to a place inside the project. */
  links: Map<string, string>;
  /** What could not be listed. */
  gaps: string[];
}

/** `goOn` is called for each path that is met, and may throw to stop. */
export function listProject(store: Store, goOn?: () => void): Listing {
  const files: [string, string][] = [];
  const links: [string, string][] = [];
  const gaps: string[] = [];
  const ownFolder = `${pathInside(store.root, realPath(store.home)) ?? ""}/`;
  let newest = 0;
  walkFiles(store, {
    // In a folder of several repositories, they are all there is.
    entersRepositories: !store.repository,
    skips(path) {
      goOn?.();
      return files.length > MOST_FILES || NEVER_READ.test(path) || path.startsWith(ownFolder);
    },
    file(path, stat) {
      if (stat?.isSymbolicLink()) {
        const target = pathInside(store.root, realPath(join(store.root, path)));
        if (target !== undefined && target !== path) links.push([path, target]);
      } else if (stat?.isFile()) {
        files.push([path, grammarOf(path) || RESOLVER_SETTINGS.test(path) ? stampFrom(stat) : ""]);
        newest = Math.max(newest, stat.ctimeMs);
      }
    },
    unreadable: (folder) => gaps.push(`the folder ${folder} could not be listed`),
  });
  if (files.splice(MOST_FILES).length > 0) gaps.push(`only the first ${count(MOST_FILES, "file")} were listed`);
  // Once the step is over, whatever is saved after we read gets a new stamp.
  if (Math.abs(Date.now() - newest) < CLOCK_STEP_MS) sleep(CLOCK_STEP_MS);
  return { files: byPath(files), links: byPath(links), gaps };
}

const byPath = (entries: [string, string][]): Map<string, string> => new Map(entries.sort(([a], [b]) => byText(a, b)));
