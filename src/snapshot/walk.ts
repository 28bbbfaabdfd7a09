import { readdirSync } from "node:fs";
import { join } from "node:path";
import { linkStat } from "../code/source.ts";
import { pathInside, realPath } from "../disk/paths.ts";
import { errorCode } from "../errors.ts";
import { git } from "../store/repository.ts";
import { homeOf } from "../store/store.ts";
import { unique } from "../text/prose.ts";
import { isIgnored, type Rules, rulesAbove, rulesIn } from "./ignored.ts";
import { foldersOf } from "./safe-paths.ts";
import type { LeftOut } from "./snapshot.ts";
import type { Source } from "./source.ts";

/**
 * Every file and link that .gitignore lets through. No link is followed. The code graph's listing will not do for a
 * copy: it drops nested repositories, vendored packages and some links.
 */
export function walk(source: Source): { paths: string[]; leftOut: LeftOut[] } {
  const { root, repository, env } = source;
  const paths: string[] = [];
  const leftOut: LeftOut[] = [];

  // Only git knows the user's own ignore files, and which ignored files are tracked all the same.
  function askGit(folder: string): void {
    const listing = git(join(root, folder), ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], env);
    const names = unique((listing ?? "").split("\0").map((name) => name.replace(/\/$/, "")));
    const found = names.filter((name) => name && name !== ".").map((name) => folder + name);
    if (found.length === 0) readFolder(folder, folder ? [] : rulesAbove(source));
    // A tracked folder may since have become a link.
    const links = new Set(
      unique(found.flatMap(foldersOf)).filter((path) => linkStat(join(root, path))?.isSymbolicLink()),
    );
    for (const path of found) {
      if (links.size > 0 && foldersOf(path).some((above) => links.has(above))) continue;
      if (!linkStat(join(root, path))?.isDirectory()) paths.push(path);
      else if (linkStat(join(root, path, ".git"))) askGit(`${path}/`);
    }
  }

  function readFolder(folder: string, inherited: Rules): void {
    try {
      const place = join(root, folder, ".");
      const rules = [...rulesIn(place), ...inherited];
      for (const entry of readdirSync(place, { withFileTypes: true })) {
        if (entry.name === ".git" || isIgnored(join(place, entry.name), entry.isDirectory(), rules)) continue;
        if (entry.isDirectory()) readFolder(`${folder}${entry.name}/`, rules);
        else paths.push(folder + entry.name);
      }
    } catch (error) {
      if (!errorCode(error) || !folder) throw error;
      leftOut.push({ path: folder, reason: `it cannot be read (${errorCode(error)})` });
    }
  }

  if (repository) askGit("");
  else readFolder("", []);

  const home = `${pathInside(root, realPath(homeOf(env))) ?? ""}/`;
  const shareable = paths.filter((path) => !path.startsWith(home));
  if (shareable.length < paths.length) leftOut.push({ path: home, reason: "it is Daybook's private memory" });
  return { paths: shareable, leftOut };
}
