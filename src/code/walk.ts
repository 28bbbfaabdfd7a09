import { readdirSync, type Stats } from "node:fs";
import { join } from "node:path";
import { errorCode } from "../errors.ts";
import { memoized } from "../memo.ts";
import { git } from "../store/repository.ts";
import type { Store } from "../store/store.ts";
import { unique } from "../text/prose.ts";
import { isIgnored, type Rules, rulesAbove, rulesIn } from "./ignored.ts";
import { folderOf } from "./paths.ts";
import { linkStat } from "./source.ts";

/** Paths are from the root, and a folder's ends in a slash. */
export interface Visitor {
  /** Whether submodules and other repositories inside this one are walked too. */
  entersRepositories: boolean;
  skips?(path: string): boolean;
  /** A tracked file that has been deleted has no `stat`. */
  file(path: string, stat: Stats | undefined): void;
  unreadable(folder: string, code: string): void;
}

/** Visits every file and link that .gitignore lets through, with or without git. No link is followed. */
export function walkFiles(
  { root, repository, env }: Pick<Store, "root" | "repository" | "env">,
  visitor: Visitor,
): void {
  const statAt = (path: string): Stats | undefined => linkStat(`${root}/${path}`);
  const isRepository = (folder: string): boolean => statAt(`${folder}.git`) !== undefined;
  // A tracked folder may since have become a link.
  const isLinked: (folder: string) => boolean = memoized(
    (folder) => folder !== "" && (isLinked(folderOf(folder)) || statAt(folder)?.isSymbolicLink() === true),
  );

  // Only git knows the user's own ignore files, and which ignored files are tracked all the same.
  function askGit(folder: string): void {
    const listing = git(join(root, folder), ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], env);
    const names = unique((listing ?? "").split("\0").map((name) => name.replace(/\/$/, "")));
    const found = names.filter((name) => name && name !== ".").map((name) => folder + name);
    if (found.length === 0) readFolder(folder, folder ? [] : rulesAbove(root, repository));
    for (const path of found) {
      if (visitor.skips?.(path) || isLinked(folderOf(path))) continue;
      const stat = statAt(path);
      if (!stat?.isDirectory()) visitor.file(path, stat);
      else if (visitor.entersRepositories && isRepository(`${path}/`)) askGit(`${path}/`);
    }
  }

  function readFolder(folder: string, inherited: Rules): void {
    try {
      const place = join(root, folder, ".");
      const rules = [...rulesIn(place), ...inherited];
      for (const entry of readdirSync(place, { withFileTypes: true })) {
        const isFolder = entry.isDirectory();
        const path = folder + entry.name + (isFolder ? "/" : "");
        if (entry.name === ".git" || visitor.skips?.(path) || isIgnored(join(place, entry.name), isFolder, rules))
          continue;
        if (!isFolder) visitor.file(path, statAt(path));
        else if (visitor.entersRepositories || !isRepository(path)) readFolder(path, rules);
      }
    } catch (error) {
      const code = errorCode(error);
      if (!code || !folder) throw error;
      visitor.unreadable(folder, code);
    }
  }

  if (repository) askGit("");
  else readFolder("", []);
}
