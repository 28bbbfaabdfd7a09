import type { Facts } from "./facts.ts";

export interface Dependent {
  path: string;
  /** What it imports. `*` is the whole module; none is an import for its effects, or of the package around the file. */
  names: string[];
}

/** A file that gets one of this file's exports through re-exports. */
export interface Relayed {
  path: string;
  name: string;
  /** What the importer calls it, if a re-export renamed it. */
  as?: string;
  /** The files that pass it on, from the importer's side. */
  via: string[];
}

/** All that the graph holds on one file. */
export interface FileNode extends Pick<Facts, "role" | "exports" | "flaw" | "isGenerated"> {
  stamp: string;
  imports: string[];
  dependents: Dependent[];
  relayed: Relayed[];
  /** For each `* from ...` among the exports, the names that others get through it. */
  starred: [star: string, name: string][];
  /** Why there may be dependents that the graph lacks. */
  doubts: string[];
}

export interface GraphSummary {
  /** Source files by grammar. */
  languages: Record<string, number>;
  files: number;
  edges: number;
  unresolved: { path: string; from: string }[];
  /** Files with an import whose target is worked out at run time. */
  computed: string[];
  flawed: { path: string; flaw: NonNullable<Facts["flaw"]> }[];
  gaps: string[];
}
