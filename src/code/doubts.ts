import { memoized } from "../memo.ts";
import { count, someOf, unique } from "../text/prose.ts";
import { extensionOf, type Family, familyOf, UNREAD_NEIGHBOURS } from "./languages.ts";
import type { Listing } from "./listing.ts";
import { append } from "./lists.ts";
import type { GraphSummary } from "./node.ts";
import { folderOf, nameOf } from "./paths.ts";
import type { Resolution } from "./resolve/tree.ts";

/** What an import of this file would end in. */
function importedAs(path: string): string {
  const stem = nameOf(path).replace(/(\.d)?\.\w+$/, "");
  return /^(index|mod|__init__)$/.test(stem) || path.endsWith(".go") ? nameOf(folderOf(path)) : stem;
}

/** Makes a function that says why a file may have dependents that no import shows. */
export function doubtsAbout(
  listing: Listing,
  summary: GraphSummary,
  resolved: Map<string, Resolution>,
): (path: string) => string[] {
  const lost = new Map<string, string[]>();
  for (const { path, from } of summary.unresolved) {
    const isPath = familyOf(path) === "script" || familyOf(path) === "go";
    const last = isPath ? importedAs(from) : (from.split(/\.|::/).at(-1) ?? "");
    append(lost, `${familyOf(path)} ${last}`, `"${from}" in ${path}`);
  }
  const computed = new Map<string, string[]>();
  for (const [path, resolution] of resolved) {
    for (const start of unique(resolution.computed)) append(computed, `${familyOf(path)} ${start}`, path);
  }
  const reaches = [...computed].map(([key, paths]) => ({
    key,
    doubt: `imports are worked out at run time in ${someOf(paths, 2)}`,
  }));

  const inFamily = memoized((family) => {
    const endings = UNREAD_NEIGHBOURS[family as Family] ?? [];
    const neighbours = [...listing.files.keys()].filter((path) => endings.includes(extensionOf(path)));
    const unread = summary.flawed.flatMap(({ path, flaw }) =>
      flaw !== "syntax" && familyOf(path) === family ? path : [],
    );
    const all = [...unread, ...neighbours];
    const doubt = `${count(all.length, "file")} that could import it went unread, in whole or part: ${someOf(all, 2)}`;
    return [...summary.gaps.slice(0, 2), ...(all.length > 0 ? [doubt] : [])];
  });

  return (path) => {
    const family = familyOf(path);
    if (!family) return ["it is not source code, so only imports of it are seen"];
    const similar = lost.get(`${family} ${importedAs(path)}`);
    return [
      ...(similar ? [`an import that was not resolved may mean it: ${someOf(similar, 2)}`] : []),
      ...reaches.flatMap(({ key, doubt }) => (`${family} ${path}`.startsWith(key) ? doubt : [])).slice(0, 2),
      ...(nameOf(path) === "__init__.py" ? ["it also runs whenever a module of its package is imported"] : []),
      ...(nameOf(path) === "conftest.py" ? ["pytest loads it for every test in its folder"] : []),
      ...inFamily(family),
    ];
  };
}
