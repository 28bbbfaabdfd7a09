import { join, sep } from "node:path";
import type { Ignore, Options } from "ignore";
import { library } from "../code/library.ts";
import { linkStat, readSource } from "../code/source.ts";
import { pathInside, upwards } from "../disk/paths.ts";
import type { Source } from "./source.ts";

/** The .gitignore files that apply in a folder, nearest first. */
export type Rules = { folder: string; patterns: Ignore }[];

export function rulesIn(folder: string, file = join(folder, ".gitignore")): Rules {
  if (!linkStat(file)?.isFile()) return [];
  const ignore = library<(options: Options) => Ignore>("ignore");
  return [{ folder, patterns: ignore({ ignorecase: false, allowRelativePaths: true }).add(readSource(file)) }];
}

/** What a folder inherits from its repository. One that is itself ignored was asked for by name, and inherits nothing. */
export function rulesAbove({ root, repository }: Source): Rules {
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
