import { join } from "node:path";
import { readOwnJson, statOf, writeAtomic } from "../../disk/files.ts";
import { isRunning, LockBusy, withLock } from "../../disk/lock.ts";
import { load, PLUGIN_ROOT } from "../../self.ts";
import type { Store } from "../../store/store.ts";
import { isProjectFolder, OWNER } from "./bounds.ts";
import { graphFile, readState } from "./state.ts";

/** After this long, a process with the refresher's id is taken to be another. */
const LONGEST_RUN_MS = 600_000;
/** A refresh that failed is not tried again at every edit. */
const RETRY_MS = 60_000;

export const PROGRAM: string = join(PLUGIN_ROOT, "lib", "daybook.cjs");

interface Refresher {
  pid: number;
  at: number;
}

function isBusy(store: Store): boolean {
  const last = readOwnJson<Refresher>(graphFile(store, "refresher.json"));
  if (!last) return false;
  const age = Math.abs(Date.now() - last.at);
  const hasFinished = (readState(store)?.at ?? 0) >= last.at;
  return (age < LONGEST_RUN_MS && isRunning(last.pid)) || (age < RETRY_MS && !hasFinished);
}

/** Starts `daybook graph` in a process of its own and returns at once. False if none was started. */
export function startRefresh(store: Store, program: string = PROGRAM): boolean {
  if (!statOf(program) || isBusy(store) || !isProjectFolder(store)) return false;
  try {
    return withLock(graphFile(store, "start.lock"), 0, () => !isBusy(store) && launch(store, program));
  } catch (error) {
    if (error instanceof LockBusy) return false;
    throw error;
  }
}

function launch(store: Store, program: string): boolean {
  const { spawn } = load<typeof import("node:child_process")>("node:child_process");
  const at = Date.now();
  const child = spawn(process.execPath, [program, "graph"], {
    cwd: store.root,
    env: { ...store.env, DAYBOOK_HOME: store.home, [OWNER]: store.env.CLAUDE_PID || String(process.ppid) },
    detached: true,
    stdio: "ignore",
    windowsHide: true,
  });
  // A failure to start shows as a missing id; unheard, its event would end this process.
  child.on("error", () => undefined).unref();
  if (child.pid === undefined) return false;
  writeAtomic(graphFile(store, "refresher.json"), JSON.stringify({ pid: child.pid, at }), { durable: false });
  return true;
}
