import { join } from "node:path";
import { statOf } from "../../disk/files.ts";
import { withLock } from "../../disk/lock.ts";
import { DaybookError } from "../../errors.ts";
import type { Store } from "../../store/store.ts";
import { Hash } from "../../text/hash.ts";
import { type FactReader, factReaderFor } from "../extract/parser.ts";
import type { Facts } from "../facts.ts";
import { grammarOf } from "../languages.ts";
import { linkGraph } from "../link.ts";
import { type Listing, listProject } from "../listing.ts";
import type { FileNode, GraphSummary } from "../node.ts";
import { stampFrom } from "../source.ts";
import { isProjectFolder, OWNER, ownerWatch } from "./bounds.ts";
import { graphFile, graphFormat, readSigns, readState, type Signs, writeState } from "./state.ts";
import { readTable, withTable, writeTable } from "./table.ts";

/** No file has this path. */
const SUMMARY_KEY = "/";
const WAIT_MS = 600_000;
/** Nobody waits for a background refresh, so it does not queue for long behind another. */
const BACKGROUND_WAIT_MS = 1000;
const MOST_PASSES = 3;

export interface RefreshOptions {
  /** Parse every file again. */
  rebuild?: boolean;
  progress?: (label: string, done: number, total: number) => void;
}

export interface FreshGraph {
  summary: GraphSummary;
  nodes: Map<string, FileNode>;
  /** How many files had to be parsed. */
  parsed: number;
}

interface Stamped {
  stamp: string;
  facts: Facts;
}

/** Brings the graph up to date, parsing only what changed. It waits for another process that is doing the same. */
export async function refreshGraph(store: Store, options: RefreshOptions = {}): Promise<FreshGraph> {
  if (!isProjectFolder(store)) {
    throw new DaybookError(`${store.root} is not a project's folder, so its code is not read. Run this in a project.`);
  }
  const goOn = ownerWatch(store);
  let parsed = 0;
  for (let pass = 1; ; pass++) {
    const signs = readSigns(store);
    const graph = await refreshOnce(store, signs, { ...options, rebuild: options.rebuild && pass === 1 }, goOn);
    parsed += graph.parsed;
    // An edit that was reported meanwhile could start no refresh of its own.
    if (pass === MOST_PASSES || readSigns(store).mark === signs.mark) return { ...graph, parsed };
  }
}

/** Every source file's symbols, imports and role, as they are now. */
export async function currentFacts(store: Store, options: RefreshOptions = {}): Promise<Map<string, Facts>> {
  await refreshGraph(store, options);
  let stored = storedFacts(store);
  if (!stored) {
    await refreshGraph(store, { ...options, rebuild: true });
    stored = storedFacts(store);
  }
  return new Map([...(stored ?? [])].map(([path, { facts }]) => [path, facts]));
}

export function storedFacts(store: Store): Map<string, Stamped> | undefined {
  return readTable(graphFile(store, "facts"), graphFormat());
}

function storedSummary(store: Store): GraphSummary | undefined {
  return withTable(graphFile(store, "nodes"), graphFormat(), (get) => get<GraphSummary>(SUMMARY_KEY));
}

async function refreshOnce(store: Store, signs: Signs, options: RefreshOptions, goOn: () => void): Promise<FreshGraph> {
  const listing = listProject(store, goOn);
  const signature = signatureOf(listing);
  const tableStamp = (): string => stampFrom(statOf(graphFile(store, "nodes")));
  const locked = <T extends FreshGraph | undefined>(work: (alive: () => void) => T): T =>
    withLock(graphFile(store, "build.lock"), store.env[OWNER] ? BACKGROUND_WAIT_MS : WAIT_MS, (alive) => {
      const graph = work(() => {
        goOn();
        alive();
      });
      if (graph) writeState(store, { ...signs, signature, table: tableStamp() });
      return graph;
    });
  const unchanged = (): FreshGraph | undefined => {
    const state = readState(store);
    return !options.rebuild && state?.signature === signature && state.table === tableStamp()
      ? stored(store)
      : undefined;
  };

  const graph = locked(unchanged);
  if (graph) return graph;
  // Grammars load asynchronously, which cannot be done while holding the lock.
  const read = await factReaderFor(listing.files.keys());
  return locked((alive) => unchanged() ?? build(store, listing, read, options, alive));
}

function stored(store: Store): FreshGraph | undefined {
  const nodes = readTable<FileNode>(graphFile(store, "nodes"), graphFormat());
  const summary = nodes?.delete(SUMMARY_KEY) ? storedSummary(store) : undefined;
  return nodes && summary && { nodes, summary, parsed: 0 };
}

function signatureOf({ files, links, gaps }: Listing): string {
  const hash = new Hash().add(gaps.join());
  for (const [path, value] of [...files, ...links]) hash.add(path).add(`\n${value}\n`);
  return hash.toString();
}

function build(
  store: Store,
  listing: Listing,
  read: FactReader,
  options: RefreshOptions,
  alive: () => void,
): FreshGraph {
  const known = options.rebuild ? undefined : storedFacts(store);
  const sources = [...listing.files].filter(([path]) => grammarOf(path));
  const total = sources.filter(([path, stamp]) => known?.get(path)?.stamp !== stamp).length;
  const current = new Map<string, Stamped>();
  let parsed = 0;
  try {
    for (const [path, stamp] of sources) {
      const before = known?.get(path);
      current.set(path, before?.stamp === stamp ? before : { stamp, facts: read(join(store.root, path)) });
      if (before?.stamp === stamp) continue;
      options.progress?.("Reading code", ++parsed, total);
      alive();
    }
  } catch (error) {
    // What was parsed is kept, so that a large project gets its graph even if every conversation is short.
    writeTable(graphFile(store, "facts"), graphFormat(), new Map([...(known ?? []), ...current]));
    throw error;
  }
  if (total > 0 || known?.size !== current.size) writeTable(graphFile(store, "facts"), graphFormat(), current);

  const facts = new Map([...current].map(([path, stamped]) => [path, stamped.facts]));
  const { nodes, summary } = linkGraph(store.root, listing, facts, alive);
  writeTable(graphFile(store, "nodes"), graphFormat(), new Map<string, unknown>([...nodes, [SUMMARY_KEY, summary]]));
  return { nodes, summary, parsed: total };
}
