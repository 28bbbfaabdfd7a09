import { utimesSync } from "node:fs";
import { refresh } from "../catalog/catalog.ts";
import { finish, holding, isAlive } from "../conversation/conversation.ts";
import { catchUp } from "../conversation/pass.ts";
import { keyOf, readRecord, recordFile, recordKeys } from "../conversation/record.ts";
import { stateOf } from "../conversation/states.ts";
import { type Transcript, transcriptsOf } from "../conversation/transcripts.ts";
import { readBytes } from "../disk/files.ts";
import { explain } from "../errors.ts";
import type { Progress } from "../progress.ts";
import type { Store } from "../store/store.ts";

export interface Backfill {
  archived: number;
  /** Had nothing that was not archived already. */
  known: number;
  failed: { file: string; reason: string }[];
}

export function unarchived(store: Store, transcripts: Transcript[]): Transcript[] {
  return transcripts.filter(({ conversation, bytes }) => {
    const record = readRecord(store, keyOf(conversation));
    return !record || (!isAlive(store, record) && (record.cursor.offset < bytes || record.part !== undefined));
  });
}

/** Archives and indexes past conversations. Each keeps a cursor, so a run that is stopped goes on where it was. */
export function backfill(given: Store, progress: Progress): Backfill {
  // This is asked for, so it runs with automatic capture off too.
  const store = { ...given, settings: { ...given.settings, capture: true } };
  const transcripts = transcriptsOf(store);
  const waiting = unarchived(store, transcripts);
  const result: Backfill = { archived: 0, known: transcripts.length - waiting.length, failed: [] };
  const rows = waiting.length > 0 ? archivedRows(store) : new Set<string>();
  for (const [at, transcript] of waiting.entries()) {
    progress("Archiving conversations", at, waiting.length);
    try {
      result[archive(store, transcript, rows) ? "archived" : "known"]++;
    } catch (error) {
      result.failed.push({ file: transcript.path, reason: explain(error) });
    }
  }
  progress("Indexing conversations", waiting.length, waiting.length);
  refresh(store, store.project, "history");
  return result;
}

function archivedRows(store: Store): Set<string> {
  const rowsOf = (key: string): string[] => {
    const committed = readRecord(store, key)?.cursor.idBytes ?? 0;
    return (
      readBytes(recordFile(store, key, "rows"))
        ?.toString("latin1", 0, committed)
        .split("\n") ?? []
    );
  };
  return new Set(recordKeys(store).flatMap(rowsOf));
}

function archive(store: Store, { conversation, path }: Transcript, archivedElsewhere: Set<string>): boolean {
  const before = archivedElsewhere.size;
  const { key, active } = holding(store, conversation, 10_000, (held) => {
    // The area that is chosen today says nothing about an old conversation.
    if (!held.record.transcript) held.record.area = undefined;
    held.record.transcript = path;
    if (isAlive(store, held.record)) catchUp(held);
    else finish({ ...held, archivedElsewhere });
    return held.record;
  });
  // The brief looks among the files changed last for the newest state.
  const checkpoint = stateOf(store, key)?.checkpoint?.path;
  if (checkpoint && active) utimesSync(checkpoint, new Date(active), new Date(active));
  return archivedElsewhere.size > before;
}
