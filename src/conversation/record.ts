import { join } from "node:path";
import { listFolder, readStateJson, removeFile, statOf, writeAtomic } from "../disk/files.ts";
import { readMarks } from "../store/marks.ts";
import type { Store } from "../store/store.ts";
import type { Day } from "../text/calendar.ts";
import { shortHash } from "../text/hash.ts";

/** The archive part that is being written. */
export interface OpenPart {
  file: string;
  day: Day;
  bytes: number;
  sections: number;
  metrics: Record<string, number>;
}

/** What was said and done, kept without a model. */
export interface Checkpoint {
  first?: string;
  latest: string[];
  corrections: string[];
  files: string[];
  tasks: { id: string; subject: string }[];
  answer?: string;
}

/** All that the hooks know of one conversation. It stays on this machine. */
export interface ConversationRecord {
  id: string;
  /** Names its files. */
  key: string;
  transcript?: string;
  worktree: string;
  branch?: string;
  area?: string;
  /** The Claude Code process, while the conversation is open. */
  owner?: { pid: number; machine: string };
  /** The day of its first words, and the time of its last. */
  day?: Day;
  active?: string;
  /** The time of its last edit. */
  edited?: string;
  /** How far the transcript has been read, and a hash of the bytes before that, to notice a replaced file. */
  cursor: { offset: number; mark: string; idBytes: number; isRereading?: boolean };
  /** In a fork: rows before this time belong to the parent's archive. */
  forkedAt?: number;
  /** Rows before this time, and those up to this offset, were written while capture was off. */
  skipBefore?: number;
  skipTo?: number;
  part?: OpenPart;
  prompts: number;
  edits: number;
  unsaved: { prompts: number; edits: number; files: string[] };
  /** Edits are seen twice, by a hook at once and in the transcript later. */
  countedEdits: string[];
  /** Tool calls whose results are still to come. */
  calls: { id: string; name: string; subject: string }[];
  lastMessage?: string;
  /** The turn that is under way: whose it is, and whether its answers only repeat the store. */
  turn?: { skill?: "running" | "reply"; isOurs?: boolean; isMuted?: boolean; takenReply?: string };
  summaryProbe?: string;
  /** The prompt count at which a save was last asked for. */
  askedAt?: number;
  /** The present context: where it starts in the transcript, its size, and whether its filling up was mentioned. */
  context: { from: number; window?: number; isWarned?: boolean };
  compactions: number;
  checkpoint: Checkpoint;
}

export const keyOf = (id: string): string => shortHash(id, 10);

export function recordFile(store: Store, key: string, extension = "json"): string {
  return join(store.state, "conversations", `${key}.${extension}`);
}

export function readRecord(store: Store, key: string): ConversationRecord | undefined {
  const record = readStateJson<ConversationRecord>(recordFile(store, key));
  return record?.cursor && record.checkpoint && record.unsaved && record.context ? record : undefined;
}

export function recordOf(store: Store, id: string): ConversationRecord {
  const key = keyOf(id);
  return (
    readRecord(store, key) ?? {
      ...{ id, key, worktree: store.root, area: readMarks(store).area, prompts: 0, edits: 0, compactions: 0 },
      cursor: { offset: 0, mark: "", idBytes: 0 },
      unsaved: { prompts: 0, edits: 0, files: [] },
      countedEdits: [],
      calls: [],
      context: { from: 0 },
      checkpoint: { latest: [], corrections: [], files: [], tasks: [] },
    }
  );
}

export function writeRecord(store: Store, record: ConversationRecord): void {
  writeAtomic(recordFile(store, record.key), JSON.stringify(record));
}

export function recordKeys(store: Store): string[] {
  return listFolder(join(store.state, "conversations")).flatMap((name) => /^(\w+)\.json$/.exec(name)?.[1] ?? []);
}

/** An empty file for each conversation that may still need finishing, so that a start need not read every record. */
export const openKeys = (store: Store): string[] =>
  listFolder(join(store.state, "open")).filter((name) => !name.startsWith("."));

export function setOpen(store: Store, key: string, isOpen: boolean): void {
  const path = join(store.state, "open", key);
  if (!isOpen) removeFile(path);
  else if (!statOf(path)) writeAtomic(path, "", { durable: false });
}

/** The area that a conversation works in, or that a new one would. */
export function areaOf(store: Store, id: string | undefined): string | undefined {
  return id ? recordOf(store, id).area : readMarks(store).area;
}
