import { openLibrary } from "../catalog/library.ts";
import type { Store } from "../store/store.ts";
import { byText } from "../text/prose.ts";
import { type CitingNote, notesCiting } from "./citing.ts";
import { FLAWS } from "./facts.ts";
import { type FileNote, fileNoteFinder, type Protection, protectionIn, roleIn } from "./file-notes.ts";
import { changesWith, type Partner } from "./history.ts";
import { isTest } from "./languages.ts";
import { whyAbsent } from "./lookup.ts";
import type { FileNode } from "./node.ts";

export interface Reached {
  path: string;
  /** 1 is a direct importer. */
  depth: number;
  /** The file's exports that it imports, directly or through re-exports. */
  names?: string[];
}

export interface Impact {
  path: string;
  role: string | undefined;
  /** False if the graph does not hold the file, so that an empty list of dependents means nothing. */
  known: boolean;
  dependents: Reached[];
  /** Why there may be more dependents. */
  doubts: string[];
  tests: string[];
  /** The file itself, and its dependents, where they are protected. */
  protected: (Protection & { path: string })[];
  /** Null without git history. */
  changesWith: Partner[] | null;
  rules: CitingNote[];
  decisions: CitingNote[];
  notes: FileNote[];
}

/** Every file that leads to this one, each at its shortest distance. */
function dependentsOf(nodes: Map<string, FileNode>, path: string, mostDepth = Infinity): Reached[] {
  const depths = new Map([[path, 0]]);
  // A map's iterator also visits what is added on the way.
  for (const [file, depth] of depths) {
    for (const next of depth < mostDepth ? (nodes.get(file)?.dependents ?? []) : []) {
      if (!depths.has(next.path)) depths.set(next.path, depth + 1);
    }
  }
  depths.delete(path);
  const names = new Map(nodes.get(path)?.dependents.map((one) => [one.path, new Set(one.names)]));
  for (const use of nodes.get(path)?.relayed ?? [])
    names.set(use.path, (names.get(use.path) ?? new Set()).add(use.name));
  return [...depths]
    .map(([file, depth]) => ({ path: file, depth, ...(names.has(file) && { names: [...(names.get(file) ?? [])] }) }))
    .sort((a, b) => a.depth - b.depth || byText(a.path, b.path));
}

export function impactOf(store: Store, nodes: Map<string, FileNode>, path: string, mostDepth?: number): Impact {
  const node = nodes.get(path);
  const dependents = dependentsOf(nodes, path, mostDepth);
  const paths = dependents.map((dependent) => dependent.path);
  const notesOn = fileNoteFinder(store);
  const notes = notesOn(path);
  const citing = notesCiting(openLibrary(store), path);
  return {
    ...{ path, role: roleIn(notes) ?? node?.role, known: node !== undefined, dependents },
    doubts: node ? [...node.doubts, ...(node.flaw ? [`it ${FLAWS[node.flaw]}`] : [])] : [whyAbsent(path)],
    tests: paths.filter(isTest),
    protected: [path, ...paths].flatMap((file) => {
      const protection = protectionIn(notesOn(file));
      return protection ? { path: file, ...protection } : [];
    }),
    changesWith: changesWith(store, path) ?? null,
    rules: citing.filter(({ kind }) => kind === "rule"),
    decisions: citing.filter(({ kind }) => kind === "decision"),
    notes,
  };
}
