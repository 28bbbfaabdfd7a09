import { join } from "node:path";
import type { Store } from "../../store/store.ts";
import { Hash, shortHash } from "../../text/hash.ts";
import type { FactReader } from "../extract/parser.ts";
import type { Facts } from "../facts.ts";
import { grammarOf } from "../languages.ts";
import { type Graph, linkGraph } from "../link.ts";
import type { Listing } from "../listing.ts";
import type { FileNode, GraphSummary } from "../node.ts";
import { graphFile, graphFormat } from "./state.ts";
import { readTable, writeTable } from "./table.ts";

/** No file has this path. */
const SUMMARY_KEY = "/";

export interface BuildOptions {
  /** Parse every file again. */
  rebuild?: boolean;
  progress?: (label: string, done: number, total: number) => void;
}

export interface FreshGraph extends Graph {
  /** How many files had to be parsed. */
  parsed: number;
}

interface Stamped {
  stamp: string;
  /** A hash of those facts that edges depend on. Most edits to a function's body leave it as it is. */
  wiring: string;
  facts: Facts;
}

export function storedFacts(store: Store): Map<string, Stamped> | undefined {
  return readTable(graphFile(store, "facts"), graphFormat());
}

export function storedGraph(store: Store): Graph | undefined {
  const nodes = readTable<FileNode>(graphFile(store, "nodes"), graphFormat());
  const summary = nodes?.get(SUMMARY_KEY) as GraphSummary | undefined;
  return summary && nodes?.delete(SUMMARY_KEY) ? { nodes, summary } : undefined;
}

export interface Build extends BuildOptions {
  read: FactReader;
  /** The `wiring` of the graph that is stored, if that can be trusted. */
  lastWiring: string | undefined;
  /** Called often. It throws to stop the build. */
  alive(): void;
}

/** Parses what changed and stores the graph. The caller holds the lock. */
export function buildGraph(store: Store, listing: Listing, build: Build): FreshGraph & { wiring: string } {
  const { current, parsed } = updateFacts(store, listing, build);
  const wiring = hashOfListing(listing, (path, stamp) => current.get(path)?.wiring ?? stamp);
  const kept = wiring === build.lastWiring ? storedGraph(store) : undefined;
  const facts = new Map([...current].map(([path, stamped]) => [path, stamped.facts]));
  const { nodes, summary } = kept ?? linkGraph(store.root, listing, facts, build.alive);
  for (const [path, { stamp, facts: own }] of kept ? current : []) {
    const node = nodes.get(path);
    if (node && node.stamp !== stamp) nodes.set(path, { ...node, stamp, role: own.role });
  }
  writeTable(graphFile(store, "nodes"), graphFormat(), new Map<string, object>([...nodes, [SUMMARY_KEY, summary]]));
  return { nodes, summary, parsed, wiring };
}

export function hashOfListing(
  { files, links, gaps }: Listing,
  versionOf: (path: string, stamp: string) => string = (_, stamp) => stamp,
): string {
  const hash = new Hash().add(gaps.join());
  for (const [path, stamp] of files) hash.add(path).add(`\n${versionOf(path, stamp)}\n`);
  for (const [path, target] of links) hash.add(path).add(`\n${target}\n`);
  return hash.toString();
}

function updateFacts(
  store: Store,
  listing: Listing,
  { rebuild, progress, read, alive }: Build,
): { current: Map<string, Stamped>; parsed: number } {
  const known = rebuild ? undefined : storedFacts(store);
  const sources = [...listing.files].filter(([path]) => grammarOf(path));
  const total = sources.filter(([path, stamp]) => known?.get(path)?.stamp !== stamp).length;
  const current = new Map<string, Stamped>();
  let parsed = 0;
  try {
    for (const [path, stamp] of sources) {
      const before = known?.get(path);
      current.set(path, before?.stamp === stamp ? before : stamped(stamp, read(join(store.root, path))));
      if (before?.stamp === stamp) continue;
      progress?.("Reading code", ++parsed, total);
      alive();
    }
  } catch (error) {
    // What was parsed is kept, so that a large project gets its graph even if every conversation is short.
    writeTable(graphFile(store, "facts"), graphFormat(), new Map([...(known ?? []), ...current]));
    throw error;
  }
  if (total > 0 || known?.size !== current.size) writeTable(graphFile(store, "facts"), graphFormat(), current);
  return { current, parsed: total };
}

function stamped(stamp: string, facts: Facts): Stamped {
  const bearing = { ...facts, role: undefined, symbols: facts.symbols.map(({ name, kind }) => `${kind} ${name}`) };
  return { stamp, wiring: shortHash(JSON.stringify(bearing), 12), facts };
}
