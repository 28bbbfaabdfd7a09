import { join } from "node:path";
import { git } from "../store/repository.ts";
import type { Store } from "../store/store.ts";
import { byText } from "../text/prose.ts";
import { linkStat } from "./source.ts";

const COMMITS = 200;
/** A sweeping commit, such as a reformat, says nothing about which files belong together. */
const MOST_FILES_IN_COMMIT = 30;
const LEAST_TOGETHER = 2;
const LEAST_SHARE = 0.3;
const MOST_PARTNERS = 10;

export interface Partner {
  path: string;
  /** It was in `together` of the file's `of` commits. */
  together: number;
  of: number;
}

/** The files that usually change with this one. Undefined if git cannot tell. */
export function changesWith(store: Store, path: string): Partner[] | undefined {
  const options = ["--no-merges", "--no-renames", "--no-show-signature", "--full-diff", "--name-only", "-z"];
  const asked = ["log", `-${COMMITS}`, "--format=%x01", ...options, "--", `:(literal)${path}`];
  const log = store.repository && git(store.root, asked, store.env);
  if (log === undefined) return undefined;
  const commits = log
    .split("\x01")
    .map((commit) => commit.split(/\0\n?/).filter(Boolean))
    .filter((files) => files.length > 0 && files.length <= MOST_FILES_IN_COMMIT);
  const counts = new Map<string, number>();
  for (const file of commits.flat()) if (file !== path) counts.set(file, (counts.get(file) ?? 0) + 1);
  return [...counts]
    .map(([file, together]) => ({ path: file, together, of: commits.length }))
    .filter(({ together, of }) => together >= Math.max(LEAST_TOGETHER, of * LEAST_SHARE))
    .filter((partner) => linkStat(join(store.root, partner.path)))
    .sort((a, b) => b.together - a.together || byText(a.path, b.path))
    .slice(0, MOST_PARTNERS);
}
