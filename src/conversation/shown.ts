import { appendFileSync } from "node:fs";
import { dirname } from "node:path";
import { makeFolder, PRIVATE_FILE, readBytes, statOf, writeAtomic } from "../disk/files.ts";
import { asText, parseObject } from "../json.ts";
import type { Store } from "../store/store.ts";
import { keyOf, recordFile } from "./record.ts";
import { folded } from "./shown-fold.ts";

/** One model's context: a conversation's own, or that of a subagent in it. */
export interface Context {
  conversation: string;
  agent?: string;
}

/** A line of the log. It has ids and sizes, and none of the text. Each character that a hook sent is in one line. */
export interface Shown {
  at: string;
  agent?: string;
  /** The hook's event. A verb that the model called has none, and no `chars`: its result is in the transcript. */
  event?: string;
  reason: string;
  ids: string[];
  chars?: number;
  isNewContext?: true;
  /** How many older lines this one sums up. */
  folded?: number;
}

type Noted = Omit<Shown, "at">;

const MOST_BYTES = 256 << 10;
const SAVE_REQUEST = /\ba (?:save|checkpoint) is due\b/i;
/** Why a hook speaks, when it names no note. */
const USUAL_REASON: Record<string, string> = {
  ...{ SessionStart: "brief", UserPromptSubmit: "handoff", PreCompact: "compaction", Stop: "save" },
  ...{ PreToolUse: "guard", PostToolUse: "guard", PostToolBatch: "guard" },
};
/** The block's tags, and the line above a list. */
const FRAME = /^<\/?daybook>$|:$/;

/** While a hook runs, what it notes waits here, to be written with the size of its reply. */
let gathered: Noted[] | undefined;

const logFile = (store: Store, { conversation }: Context): string => recordFile(store, keyOf(conversation), "shown");

/** Oldest first. */
export const shownLog = (store: Store, context: Context): Shown[] => readLog(logFile(store, context));

function readLog(path: string): Shown[] {
  return (readBytes(path)?.toString().split("\n") ?? []).flatMap((line) => {
    const entry = parseObject(line);
    if (!entry) return [];
    const ids = Array.isArray(entry.ids) ? entry.ids.map(asText) : [];
    return { ...entry, at: asText(entry.at), reason: asText(entry.reason), ids };
  });
}

function idsHeld(entries: Noted[], agent: string | undefined): Set<string> {
  const ids = new Set<string>();
  for (const entry of entries.filter((one) => one.agent === agent)) {
    if (entry.isNewContext) ids.clear();
    for (const id of entry.ids) ids.add(id);
  }
  return ids;
}

/** The notes that this context has had since it last began. */
export function shownIn(store: Store, context: Context): Set<string> {
  return idsHeld([...shownLog(store, context), ...(gathered ?? [])], context.agent);
}

export function noteShown(store: Store, context: Context, ids: string[], reason: string, isNewContext?: true): void {
  if (ids.length === 0 && !isNewContext) return;
  const noted = { agent: context.agent, reason, ids, isNewContext };
  if (gathered) gathered.push(noted);
  else append(store, context, [noted]);
}

/** Runs a hook's handler. If it fails, nothing was said, so nothing counts as shown. */
export function gatherShown<Result>(handle: () => Result): [Result, Noted[]] {
  const noted: Noted[] = [];
  gathered = noted;
  try {
    return [handle(), noted];
  } finally {
    gathered = undefined;
  }
}

/** Logs what a hook said to the model: a line for each reason, among which the characters are shared out. */
export function recordInjection(store: Store, context: Context, event: string, noted: Noted[], text: string): void {
  if (!text && noted.length === 0) return;
  const entries = new Map<string, Noted & { chars: number }>();
  const entryFor = (reason: string): Noted & { chars: number } => {
    const entry = entries.get(reason) ?? { agent: context.agent, event, reason, ids: [], chars: 0 };
    entries.set(reason, entry);
    return entry;
  };
  for (const { reason, ids, isNewContext } of noted) {
    const entry = entryFor(reason);
    entry.ids.push(...ids);
    entry.isNewContext ??= isNewContext;
  }
  let [rest, isRestFrame] = [text.length, true];
  for (const line of event === "SessionStart" ? [] : text.split("\n")) {
    const owner = noted.find(({ ids }) => ids.some((id) => line.includes(`[[${id}]]`)));
    const reason = owner?.reason ?? (SAVE_REQUEST.test(line) ? "save" : undefined);
    isRestFrame &&= reason !== undefined || FRAME.test(line);
    if (!reason) continue;
    entryFor(reason).chars += line.length;
    rest -= line.length;
  }
  const all = [...entries.values()];
  const heir = all.find(({ chars }) => chars === 0) ?? (isRestFrame ? all[0] : undefined);
  (heir ?? entryFor(USUAL_REASON[event] ?? "notice")).chars += rest;
  append(store, context, [...entries.values()]);
}

const asLines = (entries: Shown[]): string => entries.map((entry) => `${JSON.stringify(entry)}\n`).join("");

/** One short append, which needs no lock. */
function append(store: Store, context: Context, noted: Noted[]): void {
  const [path, at] = [logFile(store, context), store.now().toISOString()];
  const size = statOf(path)?.size;
  if (size === undefined) makeFolder(dirname(path));
  // A line that another hook adds just now may be lost, and its note said once more.
  else if (size > MOST_BYTES)
    writeAtomic(path, asLines(folded(readLog(path), (old) => idsHeld(old, undefined))), { durable: false });
  appendFileSync(path, asLines(noted.map((entry) => ({ at, ...entry }))), { mode: PRIVATE_FILE });
}

/** For forgetting: an id may be made of a note's words, or of a file's name. */
export function rewriteShown(store: Store, key: string, rewrite: (id: string) => string): void {
  const path = recordFile(store, key, "shown");
  const entries = readLog(path);
  const text = asLines(entries.map((entry) => ({ ...entry, ids: entry.ids.map(rewrite) })));
  if (text !== asLines(entries)) writeAtomic(path, text);
}
