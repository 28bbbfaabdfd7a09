import { appendFileSync } from "node:fs";
import { dirname } from "node:path";
import { makeFolder, PRIVATE_FILE, readBytes } from "../disk/files.ts";
import { asText, parseObject } from "../json.ts";
import type { Store } from "../store/store.ts";
import { keyOf, recordFile } from "./record.ts";

/** One model's context: a conversation's own, or that of a subagent in it. */
export interface Context {
  conversation: string;
  agent?: string;
}

const logFile = (store: Store, { conversation }: Context): string => recordFile(store, keyOf(conversation), "shown");

/** The notes that this context has had since it last began. */
export function shownIn(store: Store, context: Context): Set<string> {
  const ids = new Set<string>();
  for (const line of readBytes(logFile(store, context))?.toString().split("\n") ?? []) {
    const entry = parseObject(line);
    if (!entry || entry.agent !== context.agent) continue;
    if (entry.isNewContext) ids.clear();
    for (const id of Array.isArray(entry.ids) ? entry.ids : []) ids.add(asText(id));
  }
  return ids;
}

/** One short append, which needs no lock. */
export function noteShown(store: Store, context: Context, ids: string[], reason: string, isNewContext?: true): void {
  if (ids.length === 0 && !isNewContext) return;
  const entry = { at: store.now().toISOString(), agent: context.agent, reason, ids, isNewContext };
  makeFolder(dirname(logFile(store, context)));
  appendFileSync(logFile(store, context), `${JSON.stringify(entry)}\n`, { mode: PRIVATE_FILE });
}
