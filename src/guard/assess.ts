import { join } from "node:path";
import { fileNoteFinder, isGlob, protectionIn } from "../code/file-notes.ts";
import { lookUp } from "../code/lookup.ts";
import { linkStat } from "../code/source.ts";
import { targetPath } from "../code/target.ts";
import { recordOf } from "../conversation/record.ts";
import { noteShown, shownIn } from "../conversation/shown.ts";
import { DaybookError } from "../errors.ts";
import type { Store } from "../store/store.ts";
import { shortHash } from "../text/hash.ts";
import { unique } from "../text/prose.ts";
import { type Changeset, updateChangesets } from "./changesets.ts";
import { factsOn } from "./facts.ts";
import { freshenGraph } from "./freshen.ts";
import { factsKey, headline } from "./gate.ts";
import { addEntry, readLedger } from "./ledger.ts";
import { risksOf, type Target } from "./risk.ts";

const MOST_DESCRIBED = 5;

export interface Proposal {
  files: string[];
  change: string;
  alternatives: string[];
}

interface Assessment {
  /** Null if every file is protected. */
  changeset: Changeset | null;
  recorded: string[];
  protected: { path: string; reason: string }[];
  /** Recorded files that do not exist: new ones, or slips of the pen. */
  missing: string[];
  /** False outside a conversation, where there is no gate to open. */
  opensGate: boolean;
  /** On high-impact files that no denial has described. */
  facts: string[];
}

export function assess(store: Store, conversation: string | undefined, base: string, proposal: Proposal): Assessment {
  const notesOn = fileNoteFinder(store);
  const targets = unique(proposal.files.map((file) => filePath(store, file, base))).map(
    (path): Target => ({ path, answer: lookUp(store, path), notes: notesOn(path) }),
  );
  const guarded = targets.flatMap(({ path, notes }) => {
    const reason = protectionIn(notes)?.reason;
    return reason ? { path, reason } : [];
  });
  const guardedPaths = guarded.map(({ path }) => path);
  const recorded = targets.map(({ path }) => path).filter((path) => !guardedPaths.includes(path));
  const changeset = recorded.length > 0 ? record(store, conversation, proposal, recorded, guardedPaths) : null;
  if (conversation && changeset) {
    const turn = recordOf(store, conversation).prompts;
    addEntry(store, conversation, { kind: "assessed", paths: recorded, changeset: changeset.id, turn });
  }
  if (conversation && targets.some(({ answer }) => answer.stale)) freshenGraph(store);
  return {
    ...{ changeset, recorded, protected: guarded, opensGate: conversation !== undefined },
    missing: recorded.filter((path) => !linkStat(join(store.root, path))),
    facts: unheardFacts(store, conversation, targets),
  };
}

function filePath(store: Store, given: string, base: string): string {
  if (/[\n\r\0]/.test(given)) throw new DaybookError("a path cannot hold a line break. Give each file by itself.");
  const path = targetPath(store, given, base);
  const stat = linkStat(join(store.root, path));
  if (stat?.isDirectory() || (!stat && isGlob(given))) {
    throw new DaybookError(
      `${given} is a ${stat ? "folder" : "glob"}, so nothing was recorded. Name each file that will change.`,
    );
  }
  return path;
}

/** The same change, assessed again while it is open or in the same conversation, takes in more files. */
function record(
  store: Store,
  conversation: string | undefined,
  { change, alternatives }: Proposal,
  paths: string[],
  guarded: string[],
): Changeset {
  const own = conversation ? readLedger(store, conversation).map((entry) => entry.changeset) : [];
  const [changeset] = updateChangesets(store, (all) => {
    const now = store.now().toISOString();
    const isSame = (one: Changeset): boolean =>
      one.change === change &&
      one.worktree === store.root &&
      !one.closed &&
      (one.pending.length > 0 || own.includes(one.id));
    const found =
      all.find(isSame) ??
      ({
        ...{ id: shortHash(String(Math.random()), 6), change, alternatives: [], done: [], pending: [], protected: [] },
        ...{ worktree: store.root, created: now, updated: now },
      } as Changeset);
    found.alternatives = unique([...found.alternatives, ...alternatives]);
    found.pending = unique([...found.pending, ...paths.filter((path) => !found.done.includes(path))]);
    found.protected = unique([...found.protected, ...guarded]);
    return [found];
  });
  return changeset as Changeset;
}

/** Assessing ahead of the first edit skips the denial, and must not skip what it would have said. */
function unheardFacts(store: Store, conversation: string | undefined, targets: Target[]): string[] {
  const shown = conversation ? shownIn(store, { conversation }) : new Set();
  const unheard = targets.filter(
    (target) => !shown.has(factsKey(target.path)) && risksOf(target, store.settings).length > 0,
  );
  const described = unheard.slice(0, MOST_DESCRIBED);
  if (conversation)
    noteShown(
      store,
      { conversation },
      described.map(({ path }) => factsKey(path)),
      "guard",
    );
  const isBlind = targets.some(({ answer }) => answer.status === "not-ready");
  return [
    ...described.flatMap((target) => [headline(store, target), ...factsOn(store, conversation, target)]),
    ...unheard.slice(MOST_DESCRIBED, 30).map((target) => headline(store, target)),
    ...(isBlind && described.length === 0 ? ["The code graph is not ready yet, so dependents were not checked."] : []),
  ];
}
