import { join } from "node:path";
import { statOf } from "../disk/files.ts";
import { groupBy } from "../text/groups.ts";
import { unique } from "../text/prose.ts";
import { holdBlocked, isHeld, readLocal } from "./local.ts";
import { Names } from "./names.ts";
import type { Remote } from "./remote.ts";
import type { SyncState } from "./state.ts";
import { fileOf, isIdentity, isSafe, type Sides, shelfOf, staysLocal, type Tree } from "./tree.ts";

/** The three trees under this machine's names, without what this sync leaves alone. */
export interface Comparison extends Sides<Tree> {
  names: Names;
  skipped: Map<string, string>;
  /** Shelves that were lost here, and come back. */
  restored: string[];
  /** For the next state. Without it, a file that was not taken in would look deleted here. */
  held: SyncState["held"];
}

export function compare(home: string, state: SyncState, remote: Remote): Comparison {
  const local = readLocal(home, state.archives);
  const names = new Names(remote.ancestor ? state.names : {}, local.files, remote.theirs);
  const localised = (tree: Tree): Tree => new Map([...tree].map(([path, bytes]) => [names.toLocal(path), bytes]));
  const theirs = localised(remote.theirs);
  for (const [path, reason] of remote.refused) local.held.set(names.toLocal(path), reason);
  holdBlocked(home, local, theirs.keys());

  // Every folder that Claude Code was ever started in has a project.json. Alone, it is nothing to send.
  for (const [only = "", ...rest] of groupBy(local.files.keys(), shelfOf).values()) {
    if (rest.length === 0 && isIdentity(only) && !theirs.has(only)) local.files.delete(only);
  }

  const held: SyncState["held"] = {};
  for (const path of unique([...remote.ids.theirs.keys(), ...remote.ids.base.keys()])) {
    const last = remote.ids.base.get(path);
    const isLeft = staysLocal(path, state.archives) || isHeld(local, names.toLocal(path));
    if (isLeft && last !== remote.ids.theirs.get(path)) held[path] = last ?? null;
  }
  const free = (tree: Tree): Tree => new Map([...tree].filter(([path]) => isSafe(path) && !isHeld(local, path)));
  const base = free(localised(remote.base));
  const restored = dropLostShelves(home, base);
  return { base, ours: free(local.files), theirs: free(theirs), names, held, restored, skipped: local.held };
}

/**
 * Deleting notes leaves their folders. A shelf with none of its folders was lost, not emptied: with it out of the
 * base, the remote's files count as new, and not as deleted here.
 */
function dropLostShelves(home: string, base: Tree): string[] {
  return [...groupBy(base.keys(), shelfOf)].flatMap(([shelf, paths]) => {
    const tops = unique(paths.flatMap((path) => /^[^/]+(?=\/)/.exec(fileOf(path)) ?? []));
    if ((tops.length > 0 ? tops : [""]).some((folder) => statOf(join(home, shelf, folder)))) return [];
    for (const path of paths) if (!statOf(join(home, path))) base.delete(path);
    return [shelf];
  });
}
