import { statOf } from "../../disk/files.ts";
import { withLock } from "../../disk/lock.ts";
import { DaybookError } from "../../errors.ts";
import type { Store } from "../../store/store.ts";
import { factReaderFor } from "../extract/parser.ts";
import type { Facts } from "../facts.ts";
import { listProject } from "../listing.ts";
import { stampFrom } from "../source.ts";
import { isProjectFolder, OWNER, ownerWatch } from "./bounds.ts";
import { type BuildOptions, buildGraph, type FreshGraph, hashOfListing, storedFacts, storedGraph } from "./build.ts";
import { type GraphState, graphFile, readSigns, readState, type Signs, writeState } from "./state.ts";

const WAIT_MS = 600_000;
/** Nobody waits for a background refresh, so it does not queue for long behind another. */
const BACKGROUND_WAIT_MS = 1000;
const MOST_PASSES = 3;

/** Brings the graph up to date, parsing only what changed. It waits for another process that is doing the same. */
export async function refreshGraph(store: Store, options: BuildOptions = {}): Promise<FreshGraph> {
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
export async function currentFacts(store: Store, options: BuildOptions = {}): Promise<Map<string, Facts>> {
  await refreshGraph(store, options);
  let stored = storedFacts(store);
  if (!stored) {
    await refreshGraph(store, { ...options, rebuild: true });
    stored = storedFacts(store);
  }
  return new Map([...(stored ?? [])].map(([path, { facts }]) => [path, facts]));
}

async function refreshOnce(store: Store, signs: Signs, options: BuildOptions, goOn: () => void): Promise<FreshGraph> {
  const listing = listProject(store, goOn);
  const signature = hashOfListing(listing);
  const tableStamp = (): string => stampFrom(statOf(graphFile(store, "nodes")));
  const locked = <T>(work: (alive: () => void) => T): T =>
    withLock(graphFile(store, "build.lock"), store.env[OWNER] ? BACKGROUND_WAIT_MS : WAIT_MS, work);
  const trusted = (): GraphState | undefined => {
    const state = readState(store);
    return !options.rebuild && state?.table === tableStamp() ? state : undefined;
  };
  const unchanged = (): FreshGraph | undefined => {
    const state = trusted();
    const graph = state?.signature === signature ? storedGraph(store) : undefined;
    if (state && graph) writeState(store, { ...state, ...signs });
    return graph && { ...graph, parsed: 0 };
  };

  const found = locked(unchanged);
  if (found) return found;
  // Grammars load asynchronously, which cannot be done while holding the lock.
  const read = await factReaderFor(listing.files.keys());
  const build = (keepLock: () => void): FreshGraph => {
    const alive = (): void => {
      goOn();
      keepLock();
    };
    const { wiring, ...graph } = buildGraph(store, listing, { ...options, read, alive, lastWiring: trusted()?.wiring });
    writeState(store, { ...signs, signature, wiring, table: tableStamp() });
    return graph;
  };
  return locked((keepLock) => unchanged() ?? build(keepLock));
}
