import { PROGRAM } from "../code/cache/background.ts";
import { load } from "../self.ts";
import type { Store } from "../store/store.ts";
import { oneLine, someOf } from "../text/prose.ts";

const LONGEST_MS = 15_000;
const MOST_NAMED = 10;

export interface Breakage {
  path: string;
  name: string;
  importers: string[];
}

export function breakageLines(broken: Breakage[], limit: number = MOST_NAMED): string[] {
  const lines = broken.map(
    ({ path, name, importers }) =>
      `${path} no longer exports ${name}, which is still imported by ${someOf(importers, limit)}.`,
  );
  const rest = lines.length - limit;
  return rest > 0 ? [...lines.slice(0, limit), `The verb \`broken\` lists ${rest} more.`] : lines;
}

/** Parsing runs in a process of its own: the hook stays small, and a parser that hangs or dies cannot take it along. */
export function reportBreakage(store: Store, call: string, paths: string[], program: string = PROGRAM): string[] {
  const { spawnSync } = load<typeof import("node:child_process")>("node:child_process");
  const { status, stdout, stderr } = spawnSync(process.execPath, [program, "broken", "--call", call, "--json"], {
    ...{ cwd: store.root, env: { ...store.env, DAYBOOK_HOME: store.home } },
    ...{ encoding: "utf8", timeout: LONGEST_MS, maxBuffer: 64 << 20, windowsHide: true },
  });
  if (status === 0) return breakageLines(JSON.parse(stdout).broken);
  const cause = oneLine(/^error: (.*)/.exec(stderr ?? "")?.[1] ?? "the parser did not finish.", 300);
  return [`Whether ${someOf(paths, 3)} still exports all that others import is not known: ${cause}`];
}
