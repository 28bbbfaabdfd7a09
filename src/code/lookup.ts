import { dirname, join, resolve } from "node:path";
import { pathInside, realPath } from "../disk/paths.ts";
import type { Store } from "../store/store.ts";
import { graphFile, graphFormat, readState, type Staleness, staleness } from "./cache/state.ts";
import { withTable } from "./cache/table.ts";
import { grammarOf, LANGUAGE_NAMES } from "./languages.ts";
import type { Dependent, FileNode } from "./node.ts";
import { linkStat, stampFrom } from "./source.ts";

export interface Known {
  status: "known";
  path: string;
  node: FileNode;
  stale: Staleness | undefined;
  /** When the files were last compared with the graph, in milliseconds. */
  asOf: number;
}

/** Only `known` says anything about dependents, and it is complete only with no `stale` and no `node.doubts`. */
export type Answer =
  | Known
  | { status: "not-known"; path: string; why: string; stale: Staleness | undefined }
  | { status: "not-ready"; path: string; why: string; stale: "missing" };

/** A file's real path from the root; undefined if it lies outside. `file` is absolute or from the root. */
export const projectPath = (store: Store, file: string): string | undefined =>
  pathInside(store.root, realPath(resolve(store.root, file)));

/** What the stored graph says of a file. It needs only Node and reads one record, so a hook can afford it. */
export function lookUp(store: Store, file: string): Answer {
  const path = projectPath(store, file);
  if (path === undefined)
    return { status: "not-known", path: file, why: "it is outside the project", stale: undefined };
  // Read before the table, which is written first, so that it never claims more than the table holds.
  const state = readState(store);
  const found = withTable(graphFile(store, "nodes"), graphFormat(), (get) => ({ node: get<FileNode>(path) }));
  if (!found) return { status: "not-ready", path, why: "the code graph is not built yet", stale: "missing" };
  const { node } = found;
  const stale = staleness(store, state);
  if (!node) return { status: "not-known", path, why: whyAbsent(path), stale };
  const isEdited = node.stamp !== "" && node.stamp !== stampFrom(linkStat(join(store.root, path)));
  return { status: "known", path, node, stale: stale ?? (isEdited ? "edited" : undefined), asOf: state?.at ?? 0 };
}

export function whyAbsent(path: string): string {
  return grammarOf(path)
    ? "it is not in the code graph: it is new, ignored by git, or inside another repository"
    : `no import of it was found, and only ${LANGUAGE_NAMES} are read`;
}

/** A Go import takes in a whole package. Of those who import it, only the ones that name something in this file count. */
export function directUsers({ path, node }: Known): Dependent[] {
  if (!path.endsWith(".go")) return node.dependents;
  return node.dependents.filter((one) => one.names.length > 0 || dirname(one.path) === dirname(path));
}

/** A file that imports an export, directly or through re-exports. */
export interface User {
  path: string;
  /** What it asks for, which a re-export may have renamed. */
  asks: string;
  via: string[];
}

export function usersOf({ dependents, relayed }: FileNode, name: string): User[] {
  return [
    ...dependents.flatMap(({ path, names }) => (names.includes(name) ? { path, asks: name, via: [] } : [])),
    ...relayed.flatMap((use) => (use.name === name ? { path: use.path, asks: use.as ?? name, via: use.via } : [])),
  ];
}
