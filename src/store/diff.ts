import { decodeText } from "../disk/encoding.ts";
import { readBytes } from "../disk/files.ts";
import { pathInside } from "../disk/paths.ts";
import { load } from "../self.ts";
import type { Change } from "./change.ts";
import type { Store } from "./store.ts";

export function unifiedDiff(name: string, before: Buffer | undefined, after: Buffer | undefined): string {
  const { structuredPatch } = load<typeof import("diff")>("diff");
  const [old = "", next = ""] = [before, after].map((bytes) => bytes && decodeText(bytes).text);
  const { hunks } = structuredPatch(name, name, old, next, "", "", { context: 2 });
  const lines = hunks.flatMap((hunk) => [
    `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
    ...hunk.lines,
  ]);
  return lines.length > 0
    ? [`--- ${before ? name : "/dev/null"}`, `+++ ${after ? name : "/dev/null"}`, ...lines].join("\n")
    : "";
}

/** What a change that is not yet committed would do. */
export function diffOf(store: Store, change: Change): string {
  const nameOf = (path: string): string =>
    [store.project.path, store.home, store.root].map((folder) => pathInside(folder, path)).find(Boolean) ?? path;
  return [...change.files]
    .map(([path, after]) => unifiedDiff(nameOf(path), readBytes(path), after))
    .filter(Boolean)
    .join("\n");
}
