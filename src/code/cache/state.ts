import { join } from "node:path";
import { readBytes, readOwnJson, statOf, uniqueToken, writeAtomic } from "../../disk/files.ts";
import { version } from "../../self.ts";
import type { Store } from "../../store/store.ts";
import { shortHash } from "../../text/hash.ts";
import { stampFrom } from "../source.ts";

/** Another release may read files differently, so it starts afresh. */
export const graphFormat = (): string => `graph 2 ${version()}`;

/** An edit made outside Claude leaves no sign that is cheap to see, so a graph is trusted only this long. */
const TRUSTED_MS = 60_000;

type Part = "calls" | "facts" | "nodes" | "state.json" | "changed" | "refresher.json" | "build.lock" | "start.lock";

export const graphFile = (store: Store, part: Part): string =>
  join(store.home, "cache", store.name, `graph-${shortHash(store.root)}`, part);

/** The signs of change, as they were just before the files were listed. */
export interface Signs {
  at: number;
  checkout: string;
  mark: string;
}

export interface GraphState extends Signs {
  /** A hash of every path and stamp. */
  signature: string;
  /** A hash of only what the edges depend on. */
  wiring: string;
  /** The stamp of the table that was written from them. */
  table: string;
}

export function readSigns(store: Store): Signs {
  const gitDir = store.repository?.gitDir;
  // A switch rewrites HEAD; a pull, a reset or a stash rewrites the index.
  const checkout = gitDir ? ["HEAD", "index"].map((name) => stampFrom(statOf(join(gitDir, name)))).join() : "";
  return { at: Date.now(), checkout, mark: readBytes(graphFile(store, "changed"))?.toString() ?? "" };
}

export const readState = (store: Store): GraphState | undefined => readOwnJson(graphFile(store, "state.json"));

export function writeState(store: Store, state: GraphState): void {
  writeAtomic(graphFile(store, "state.json"), JSON.stringify(state), { durable: false });
}

/** Says that files have changed. Which ones is found by their stamps at the next refresh. */
export function markChanged(store: Store): void {
  writeAtomic(graphFile(store, "changed"), uniqueToken(), { durable: false });
}

export type Staleness = "missing" | "checkout" | "edited" | "aged";

/** Why the graph should be refreshed; undefined if nothing suggests it. */
export function staleness(store: Store, state: GraphState | undefined = readState(store)): Staleness | undefined {
  const now = readSigns(store);
  if (!state || state.table !== stampFrom(statOf(graphFile(store, "nodes")))) return "missing";
  if (state.checkout !== now.checkout) return "checkout";
  if (state.mark !== now.mark) return "edited";
  return Math.abs(now.at - state.at) < TRUSTED_MS ? undefined : "aged";
}
