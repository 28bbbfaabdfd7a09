import { tmpdir } from "node:os";
import { join } from "node:path";
import { readOwnJson, statOf, writeAtomic } from "../disk/files.ts";
import { redact } from "../secrets/index.ts";
import { shortHash } from "../text/hash.ts";
import { oneLine } from "../text/prose.ts";

const KEPT = 200;
/** A fault that has been away this long is news again. */
const FORGOTTEN_MS = 7 * 86_400_000;

export interface Fault {
  message: string;
  /** When it last happened. */
  at: number;
  told: boolean;
}

/** The log is in the home. When that cannot be written, which is a fault too, it is in the temp folder. */
function logFiles(home: string): string[] {
  return [join(home, "state", "faults.json"), join(tmpdir(), `daybook-faults-${shortHash(home)}.json`)];
}

/** Paths of temporary files and locks differ each time; the fault is the same. */
const kindOf = (message: string): string => message.replace(/ \([^()]*[\\/][^()]*\)/g, "").replace(/^\w+ hook: /, "");

export function readFaults(home: string): Fault[] {
  const byKind = new Map<string, Fault>();
  for (const path of logFiles(home)) {
    let logged: Fault[] | undefined;
    try {
      // Anyone can leave a file in the temp folder.
      if (process.getuid && statOf(path)?.uid !== process.getuid()) continue;
      logged = readOwnJson<Fault[]>(path);
    } catch {
      continue;
    }
    for (const fault of Array.isArray(logged) ? logged : []) {
      const twin = byKind.get(kindOf(fault.message));
      if (Date.now() - fault.at > FORGOTTEN_MS && fault.told) continue;
      byKind.set(kindOf(fault.message), { ...fault, told: fault.told || twin?.told === true });
    }
  }
  return [...byKind.values()];
}

function withFaults(home: string, messages: string[]): Fault[] {
  const faults = readFaults(home);
  for (const message of messages.map((text) => oneLine(redact(text), 600))) {
    const known = faults.find((fault) => kindOf(fault.message) === kindOf(message));
    if (known) known.at = Date.now();
    else faults.push({ message, at: Date.now(), told: false });
  }
  return faults;
}

function writeFaults(home: string, faults: Fault[]): void {
  for (const path of logFiles(home)) {
    try {
      writeAtomic(path, JSON.stringify(faults.slice(-KEPT)), { durable: false });
      return;
    } catch {
      // Try the next place. With none left the fault goes unlogged, and the user's work still goes on.
    }
  }
}

/** Notes a fault for the next start. Never throws. */
export function logFault(home: string, message: string): void {
  writeFaults(home, withFaults(home, [message]));
}

/** The faults, logged or `current`, that the user has not heard of. From now on they count as told. */
export function takeUntoldFaults(home: string, current: string[]): string[] {
  const faults = withFaults(home, current);
  const untold = faults.filter((fault) => !fault.told).map((fault) => fault.message);
  const told = faults.map((fault) => ({ ...fault, told: true }));
  if (untold.length > 0 || current.length > 0) writeFaults(home, told);
  return untold;
}
