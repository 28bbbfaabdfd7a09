import { join } from "node:path";
import { isProjectFolder } from "../code/cache/bounds.ts";
import { staleness } from "../code/cache/state.ts";
import { fileNoteFinder } from "../code/file-notes.ts";
import { grammarOf } from "../code/languages.ts";
import { lookUp, projectPath } from "../code/lookup.ts";
import { linkStat } from "../code/source.ts";
import { type Context, noteShown, shownIn } from "../conversation/shown.ts";
import { pathInside, realPath } from "../disk/paths.ts";
import type { Store } from "../store/store.ts";
import { unique } from "../text/prose.ts";
import type { Actor } from "./agents.ts";
import { discardedBy } from "./discards.ts";
import { noteLines } from "./facts.ts";
import { freshenGraph, orLogged } from "./freshen.ts";
import { gate, type Verdict } from "./gate.ts";
import { keepCall } from "./kept-calls.ts";
import { type NotesOn, protectionReason } from "./protection.ts";
import type { Target } from "./risk.ts";
import { shellWrites, spelledFrom, type Write } from "./writes.ts";

const MOST_JUDGED = 100;
const NOT_READY = "guard:not-ready";

/** A tool call that may change files: an edit of `file`, or a shell `line`. */
export interface Attempt {
  id: string;
  cwd: string;
  file?: string;
  line?: string;
  /** All that the edit consists of. */
  content?: unknown;
}

const notesOrNone = (store: Store): NotesOn => orLogged(store, () => fileNoteFinder(store)) ?? (() => []);

export function beforeEdit(store: Store, context: Actor, attempt: Attempt): Verdict {
  const { cwd, file, line = "" } = attempt;
  const writes: Write[] = file ? [{ file: spelledFrom(cwd, file) }] : shellWrites(store, cwd, line);
  const discarded = orLogged(store, () => discardedBy(store, cwd, line)) ?? [];
  if (writes.length + discarded.length === 0 && !line.includes("daybook")) return { lines: [] };
  const notesOn = notesOrNone(store);
  const reason = orLogged(store, () => protectionReason(store, notesOn, [...writes, ...discarded], line));
  const asking: Verdict | undefined = reason
    ? {
        permission: { decision: "ask", reason },
        lines: [`The user is asked about this, whatever was assessed. ${reason}`],
      }
    : undefined;
  if (store.settings.guard === "off") return asking ?? { lines: [] };

  const targets = targetsOf(store, notesOn, writes);
  // That the file itself was saved since changes nothing about who depends on it.
  const isDue = ({ answer }: Target): boolean => Boolean(answer.stale === "edited" ? staleness(store) : answer.stale);
  if (targets.some(isDue)) freshenGraph(store);
  const judged = file ? targets : targets.filter((target) => isJudgedInShell(store, target));
  const verdict = asking ?? gate(store, context, judged, attempt.content ?? line);
  if (verdict.permission?.decision === "deny") return verdict;
  orLogged(store, () => keepCall(store, context, attempt.id, targets, !file));
  if (verdict.lines.length > 0) return verdict;
  return { ...verdict, lines: orLogged(store, () => notReadyLines(store, context, judged)) ?? [] };
}

function targetsOf(store: Store, notesOn: NotesOn, writes: Write[]): Target[] {
  const paths = unique(writes.slice(0, MOST_JUDGED).flatMap(({ file }) => projectPath(store, realPath(file)) || []));
  // A team shelf's notes, and a store that lies in the project, are not its code.
  const isOurs = (path: string): boolean =>
    store.shelves.some((shelf) => pathInside(shelf.path, join(store.root, path)) !== undefined);
  return paths
    .filter((path) => !isOurs(path))
    .map((path) => ({ path, answer: lookUp(store, path), notes: notesOn(path) }));
}

/** A shell line also writes logs and removes folders of output, which strict mode is not about. */
function isJudgedInShell(store: Store, { path }: Target): boolean {
  if (linkStat(join(store.root, path))?.isDirectory()) return false;
  return store.settings.guard !== "strict" || !/\.(log|out|tmp|txt)$/.test(path);
}

/** Silence would pass for "nothing depends on this", so a missing graph is mentioned, once. */
function notReadyLines(store: Store, context: Context, targets: Target[]): string[] {
  const blind = targets.find(
    ({ path, answer }) => answer.status === "not-ready" && grammarOf(path) && linkStat(join(store.root, path)),
  );
  if (!blind || !isProjectFolder(store) || shownIn(store, context).has(NOT_READY)) return [];
  noteShown(store, context, [NOT_READY], "guard");
  return [
    `The code graph is not ready yet, so what depends on ${blind.path} was not checked. The verb \`impact\` waits for it.`,
  ];
}

/** A file is read before it is edited: time to refresh the graph, and to give what the user has noted on the file. */
export function afterReads(store: Store, context: Context, files: string[]): string[] {
  if (store.settings.guard === "off") return [];
  const paths = unique(files.flatMap((file) => projectPath(store, file) || []));
  if (paths.some(grammarOf) && staleness(store)) freshenGraph(store);
  const notesOn = notesOrNone(store);
  return paths.flatMap((path) => {
    const notes = notesOn(path).filter((note) => note.rules.length > 0 || note.stability);
    const shown = notes.length > 0 ? shownIn(store, context) : undefined;
    const fresh = notes.filter(({ pattern }) => !shown?.has(`notes:${pattern}`));
    noteShown(
      store,
      context,
      fresh.map(({ pattern }) => `notes:${pattern}`),
      "guard",
    );
    return noteLines(path, fresh);
  });
}
