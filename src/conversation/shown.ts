import { appendFileSync } from "node:fs";
import { dirname } from "node:path";
import { makeFolder, PRIVATE_FILE, readBytes, statOf, writeAtomic } from "../disk/files.ts";
import { asNumber, asText, parseObject } from "../json.ts";
import type { Store } from "../store/store.ts";
import { keyOf, recordFile } from "./record.ts";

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
const KEPT_BYTES = 64 << 10;
const SAVE_REQUEST = /\ba (?:save|checkpoint) is due\b/i;
/** Why a hook speaks, when it names no note. */
const USUAL_REASON: Record<string, string> = { SessionStart: "brief", PreCompact: "compaction", Stop: "save" };

/** While a hook runs, what it notes waits here, to be written with the size of its reply. */
let gathered: Noted[] | undefined;

const logFile = (store: Store, { conversation }: Context): string => recordFile(store, keyOf(conversation), "shown");

/** Oldest first. */
export function shownLog(store: Store, context: Context): Shown[] {
  return (readBytes(logFile(store, context))?.toString().split("\n") ?? []).flatMap((line) => {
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
  let rest = text.length;
  for (const line of event === "SessionStart" ? [] : text.split("\n")) {
    const owner = noted.find(({ ids }) => ids.some((id) => line.includes(`[[${id}]]`)));
    const reason = owner?.reason ?? (SAVE_REQUEST.test(line) ? "save" : undefined);
    if (!reason) continue;
    entryFor(reason).chars += line.length;
    rest -= line.length;
  }
  const all = [...entries.values()];
  (all.find(({ chars }) => chars === 0) ?? all[0] ?? entryFor(USUAL_REASON[event] ?? "notice")).chars += rest;
  append(store, context, [...entries.values()]);
}

const asLines = (entries: Shown[]): string => entries.map((entry) => `${JSON.stringify(entry)}\n`).join("");

/** One short append, which needs no lock. */
function append(store: Store, context: Context, noted: Noted[]): void {
  const [path, at] = [logFile(store, context), store.now().toISOString()];
  const size = statOf(path)?.size;
  if (size === undefined) makeFolder(dirname(path));
  // A line that another hook adds just now may be lost, and its note said once more.
  else if (size > MOST_BYTES) writeAtomic(path, asLines(folded(shownLog(store, context))), { durable: false });
  appendFileSync(path, asLines(noted.map((entry) => ({ at, ...entry }))), { mode: PRIVATE_FILE });
}

/** The newest items that fit in `KEPT_BYTES`. */
function newest<Item>(items: Item[]): Item[] {
  let bytes = 0;
  const tooOld = items.findLastIndex((item) => {
    bytes += Buffer.byteLength(JSON.stringify(item));
    return bytes > KEPT_BYTES;
  });
  return items.slice(tooOld + 1);
}

/** Sums the older lines by reason. The ids that the conversation's own context still has are kept. */
function folded(entries: Shown[]): Shown[] {
  const kept = newest(entries);
  const old = entries.slice(0, entries.length - kept.length);
  const held = new Set(newest([...idsHeld(old, undefined)]));
  const sums = new Map<string, Required<Pick<Shown, "at" | "reason" | "ids" | "chars" | "folded">>>();
  for (const { at, reason, ids, chars, folded: lines = 1 } of old.toReversed()) {
    const sum = sums.get(reason) ?? { at, reason, ids: [], chars: 0, folded: 0 };
    sums.set(reason, sum);
    sum.ids.unshift(...ids.filter((id) => held.delete(id)));
    sum.chars += asNumber(chars);
    sum.folded += lines;
  }
  return [...[...sums.values()].reverse(), ...kept];
}
