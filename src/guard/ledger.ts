import { appendFileSync } from "node:fs";
import { dirname } from "node:path";
import { keyOf, recordFile } from "../conversation/record.ts";
import { makeFolder, PRIVATE_FILE, readBytes } from "../disk/files.ts";
import { parseObject } from "../json.ts";
import type { Store } from "../store/store.ts";

/** What the guard has seen in one conversation. The gate goes by this, never by the transcript. */
export interface Entry {
  /** `asked` is put to the user; `waived` went ahead with no assessment; `strayed` was edited outside the scope. */
  kind: "assessed" | "denied" | "asked" | "waived" | "strayed";
  paths: string[];
  /** The subagent, if it was one. */
  agent?: string;
  /** A hash of the edit that was denied. */
  edit?: string;
  /** Of an assessment: its changeset, and how many prompts the conversation had finished. */
  changeset?: string;
  turn?: number;
}

const ledgerFile = (store: Store, conversation: string): string => recordFile(store, keyOf(conversation), "guard");

export function readLedger(store: Store, conversation: string): Entry[] {
  const lines = readBytes(ledgerFile(store, conversation))?.toString().split("\n") ?? [];
  return lines.flatMap((line) => {
    const entry = line ? parseObject(line) : undefined;
    return Array.isArray(entry?.paths) ? (entry as unknown as Entry) : [];
  });
}

/** One append, which needs no lock. It starts a line, so that a torn one before it spoils nothing. */
export function addEntry(store: Store, conversation: string, entry: Entry): void {
  const path = ledgerFile(store, conversation);
  makeFolder(dirname(path));
  appendFileSync(path, `\n${JSON.stringify(entry)}`, { mode: PRIVATE_FILE });
}

export const entriesOn = (ledger: Entry[], kind: Entry["kind"], path: string): Entry[] =>
  ledger.filter((entry) => entry.kind === kind && entry.paths.includes(path));

/** An assessment serves the whole conversation. A waiver serves only the agent that needed it. */
export function isCleared(ledger: Entry[], path: string, agent: string | undefined): boolean {
  return (
    entriesOn(ledger, "assessed", path).length > 0 ||
    entriesOn(ledger, "waived", path).some((entry) => entry.agent === agent)
  );
}
