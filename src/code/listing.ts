import { type Dirent, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { Ignore, Options } from "ignore";
import { sleep } from "../disk/files.ts";
import { pathInside, realPath } from "../disk/paths.ts";
import { git } from "../store/repository.ts";
import type { Store } from "../store/store.ts";
import { count, unique } from "../text/prose.ts";
import { grammarOf, RESOLVER_SETTINGS } from "./languages.ts";
import { library } from "./library.ts";
import { linkStat, readSource, stampFrom } from "./source.ts";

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

/** `goOn` is called for each folder that is walked, and may throw to stop. */
export function listProject(store: Store, goOn?: () => void): Listing {
  const listing: Listing = { files: new Map(), links: new Map(), gaps: [] };
  const asked = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  const known = store.repository && git(store.root, asked, store.env)?.split("\0");
  const ownFolder = `${pathInside(store.root, store.home)}/`;
  const paths = unique(known ?? walk(store, listing.gaps, goOn))
    .filter((path) => path && !NEVER_READ.test(path) && !path.startsWith(ownFolder))
    .sort();
  if (paths.length > MOST_FILES) listing.gaps.push(`only the first ${count(MOST_FILES, "file")} were listed`);
  let newest = 0;
  for (const path of paths.slice(0, MOST_FILES)) {
    const stat = linkStat(`${store.root}/${path}`);
    if (stat?.isSymbolicLink()) {
      const target = pathInside(store.root, realPath(join(store.root, path)));
      if (target !== undefined && target !== path) listing.links.set(path, target);
    } else if (stat?.isFile()) {
      listing.files.set(path, grammarOf(path) || RESOLVER_SETTINGS.test(path) ? stampFrom(stat) : "");
      newest = Math.max(newest, stat.ctimeMs);
    }
  }
  // Once the step is over, whatever is saved after we read gets a new stamp.
  if (Math.abs(Date.now() - newest) < CLOCK_STEP_MS) sleep(CLOCK_STEP_MS);
  return listing;
}

interface IgnoreFile {
  folder: string;
  rules: Ignore;
}

/** What git would list, without git. Links are not followed, so a loop of them is harmless. */
function walk({ root, repository }: Store, gaps: string[], goOn?: () => void): string[] {
  const ignore = library<(options: Options) => Ignore>("ignore");
  const rulesIn = (folder: string, path: string): IgnoreFile[] => {
    try {
      if (!linkStat(path)?.isFile()) return [];
      return [{ folder, rules: ignore({ ignorecase: false, allowRelativePaths: true }).add(readSource(path)) }];
    } catch {
      return [];
    }
  };
  const found: string[] = [];
  const visit = (folder: string, inherited: IgnoreFile[]): void => {
    goOn?.();
    const files = [...rulesIn(folder, join(root, folder, ".gitignore")), ...inherited];
    for (const entry of entriesOf(root, folder, gaps)) {
      const path = folder + entry.name + (entry.isDirectory() ? "/" : "");
      if (found.length > MOST_FILES || NEVER_READ.test(path) || isIgnored(files, path)) continue;
      if (!entry.isDirectory()) found.push(path);
      else if (!repository || !existsSync(join(root, path, ".git"))) visit(path, files);
    }
  };
  visit("", repository ? rulesIn("", join(repository.commonDir, "info", "exclude")) : []);
  return found;
}

function entriesOf(root: string, folder: string, gaps: string[]): Dirent[] {
  try {
    return readdirSync(join(root, folder), { withFileTypes: true });
  } catch {
    gaps.push(`the folder ${folder || "."} could not be listed`);
    return [];
  }
}

/** The nearest file that has a rule for the path decides. */
function isIgnored(files: IgnoreFile[], path: string): boolean {
  for (const { folder, rules } of files) {
    const { ignored, unignored } = rules.test(path.slice(folder.length));
    if (ignored || unignored) return ignored;
  }
  return false;
}
