import { readFileSync } from "node:fs";
import { join, sep } from "node:path";
import type { Ignore, Options } from "ignore";
import { pathInside, upwards } from "../disk/paths.ts";
import { errorCode } from "../errors.ts";
import type { Repository } from "../store/repository.ts";
import { library } from "./library.ts";
import { linkStat, readSource } from "./source.ts";

/** The .gitignore files that apply in a folder, nearest first. */
export type Rules = { folder: string; patterns: Ignore }[];

export function rulesIn(folder: string, file = join(folder, ".gitignore")): Rules {
  if (!linkStat(file)?.isFile()) return [];
  const ignore = library<(options: Options) => Ignore>("ignore");
  return [{ folder, patterns: ignore({ ignorecase: false, allowRelativePaths: true }).add(patternsIn(file)) }];
}

function patternsIn(file: string): string {
  try {
    return readSource(file);
  } catch (error) {
    if (errorCode(error)) throw error;
    // Git too takes what lines it can from a file that is not text.
    return readFileSync(file, "utf8");
  }
}

/** What a folder inherits from its repository. One that is itself ignored was asked for by name, and inherits nothing. */
export function rulesAbove(root: string, repository: Repository | undefined): Rules {
  if (!repository) return [];
  const above = [...upwards(root)].slice(1).filter((folder) => pathInside(repository.root, folder) !== undefined);
  const local = rulesIn(repository.root, join(repository.commonDir, "info", "exclude"));
  const rules = [...above.flatMap((folder) => rulesIn(folder)), ...local];
  return root !== repository.root && isIgnored(root, true, rules) ? [] : rules;
}

export function isIgnored(place: string, isFolder: boolean, rules: Rules): boolean {
  for (const { folder, patterns } of rules) {
    const path = place.slice(folder.length).replaceAll(sep, "/").replace(/^\//, "");
    const { ignored, unignored } = patterns.test(isFolder ? `${path}/` : path);
    if (ignored || unignored) return ignored;
  }
  return false;
}
