import { lstatSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Ignore } from "ignore";
import { statOf } from "../disk/files.ts";
import { errorCode } from "../errors.ts";
import { load } from "../self.ts";
import { git } from "../store/repository.ts";
import { unique } from "../text/prose.ts";
import { foldersOf } from "./safe-paths.ts";
import type { LeftOut } from "./snapshot.ts";
import type { Source } from "./source.ts";

type Rules = { folder: string; ignore: Ignore }[];

/** Every file and link that .gitignore lets through, nested repositories included. No link is followed. */
export function walk({ root, repository, env }: Source): { paths: string[]; leftOut: LeftOut[] } {
  const paths: string[] = [];
  const leftOut: LeftOut[] = [];
  const isFolder = (path: string): boolean => {
    try {
      return lstatSync(join(root, path)).isDirectory();
    } catch {
      return false;
    }
  };

  // Only git knows which ignored files are tracked all the same, and the user's own ignore files.
  function askGit(folder: string): void {
    const listing = git(join(root, folder), ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], env);
    const found = (listing ?? "")
      .split("\0")
      .map((name) => name.replace(/\/$/, ""))
      .filter((name) => name && name !== ".");
    if (found.length === 0) readFolder(folder, []);
    const all = unique(found).map((name) => folder + name);
    // A tracked folder may since have become a link.
    const replaced = new Set(unique(all.flatMap(foldersOf)).filter((path) => !isFolder(path)));
    for (const path of all.filter((path) => !foldersOf(path).some((above) => replaced.has(above)))) {
      if (!isFolder(path)) paths.push(path);
      else if (statOf(join(root, path, ".git"))) askGit(`${path}/`);
    }
  }

  function readFolder(folder: string, inherited: Rules): void {
    try {
      const entries = readdirSync(join(root, folder), { withFileTypes: true });
      const hasRules = entries.some((entry) => entry.name === ".gitignore" && entry.isFile());
      const rules = hasRules ? [{ folder, ignore: rulesIn(join(root, folder)) }, ...inherited] : inherited;
      for (const entry of entries) {
        const path = folder + entry.name + (entry.isDirectory() ? "/" : "");
        if (entry.name === ".git" || isIgnored(path, rules)) continue;
        if (entry.isDirectory()) readFolder(path, rules);
        else paths.push(path);
      }
    } catch (error) {
      if (!errorCode(error) || !folder) throw error;
      leftOut.push({ path: folder, reason: `it cannot be read (${errorCode(error)})` });
    }
  }

  if (repository) askGit("");
  else readFolder("", []);
  return { paths, leftOut };
}

function rulesIn(folder: string): Ignore {
  const ignore = load<(options: object) => Ignore>("ignore");
  return ignore({ ignorecase: false, allowRelativePaths: true }).add(readFileSync(join(folder, ".gitignore"), "utf8"));
}

/** The nearest .gitignore with an opinion decides. */
function isIgnored(path: string, rules: Rules): boolean {
  for (const { folder, ignore } of rules) {
    const { ignored, unignored } = ignore.test(path.slice(folder.length));
    if (ignored || unignored) return ignored;
  }
  return false;
}
