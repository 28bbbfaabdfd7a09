import { basename, join } from "node:path";
import { refresh } from "../catalog/catalog.ts";
import { Library, type Listed, openLibrary } from "../catalog/library.ts";
import { fileNotesPath } from "../code/file-notes.ts";
import { ArchiveWriter } from "../conversation/archive.ts";
import { capture, holding, openRecords, pausingAll } from "../conversation/conversation.ts";
import { statesFolder } from "../conversation/states.ts";
import { listFolder, readBytes } from "../disk/files.ts";
import { showLife } from "../disk/lock.ts";
import { DaybookError, explain } from "../errors.ts";
import { Change, transact } from "../store/change.ts";
import { CHECKPOINT_SUFFIX, type Kind, stemOf } from "../store/layout.ts";
import { readNote } from "../store/note.ts";
import type { Store } from "../store/store.ts";
import { count, unique } from "../text/prose.ts";
import { targetsOf } from "./forget-targets.ts";
import { leftovers } from "./leftovers.ts";
import { scrubbedArchive, scrubbedFileNotes, scrubbedNote } from "./scrubbed-files.ts";
import type { Scrubber } from "./scrubber.ts";
import { bury } from "./tombstones.ts";
import { purgeJournal, scrubRecords } from "./traces.ts";

export interface Forgotten {
  isPreview: boolean;
  canUndo: boolean;
  /** Notes that go whole. */
  removed: string[];
  /** Notes and archives that lose the sentences about it. */
  scrubbed: string[];
  /** Files that may hold it, but cannot be read or rewritten. */
  unread: string[];
  journalEntries: number;
  /** In a preview, the text that would go. */
  sentences?: string[];
}

export interface ForgetOptions {
  purge?: boolean;
  dryRun?: boolean;
  /** Another machine forgot it, and its tombstone is on the way. */
  isRelayed?: boolean;
}

/** Removes notes, by id, and whatever holds a phrase, from the shelves, the archives and the indexes. */
export function forget(store: Store, things: string[], options: ForgetOptions): Forgotten {
  // A conversation that went on meanwhile would write the words into its checkpoint again, or lose its new turn.
  const result = pausingAll(store, () => forgetInFiles(store, things, options));
  if (result.isPreview) return result;
  for (const shelf of store.shelves) refresh(store, shelf, "notes", { scrub: true });
  refresh(store, store.project, "history", { scrub: true });
  return result;
}

function forgetInFiles(store: Store, things: string[], options: ForgetOptions): Forgotten {
  // What is still being said must be in a file that can be rewritten.
  for (const { id } of openRecords(store)) {
    holding(store, id, 30_000, (held) => {
      capture(held);
      if (!options.dryRun) new ArchiveWriter(store, held.record).seal();
    });
  }
  if (options.dryRun) return plan(new Change(), openLibrary(store), things, options).result;

  const { result, scrubber, paths } = transact(store, (change) => plan(change, new Library(store), things, options));
  if (options.purge) transact(store, () => purgeJournal(store, scrubber, paths, false));
  scrubRecords(store, scrubber, result.removed);
  return result;
}

function plan(
  change: Change,
  library: Library,
  things: string[],
  { purge = false, dryRun = false, isRelayed = false }: ForgetOptions,
): { result: Forgotten; scrubber: Scrubber; paths: string[] } {
  const { store } = library;
  const { targets, scrubber } = targetsOf(library, things, purge);
  const paths = targets.map(({ path }) => path);
  for (const path of paths) change.remove(path);
  if (!isRelayed) bury(change, targets, store.today(), purge);
  const { scrubbed, unread } = scrubOthers(change, library, targets, scrubber);
  unread.push(...leftovers(library, targets, scrubber));
  const sentences = dryRun ? unique([...targets.map(({ title }) => title), ...scrubber.taken]) : undefined;

  // The label must not keep the words.
  change.label = `forget (${count(targets.length, "note")}, ${count(scrubbed.length, "other file")})`;
  change.isKept = !purge;
  const journalEntries = purge ? purgeJournal(store, scrubber, paths, true) : 0;
  if (change.files.size + journalEntries === 0) {
    throw new DaybookError(
      unread.length > 0
        ? `nothing that can be rewritten has that id or those words. ${unread.join(" ")}`
        : "nothing stored has that id or those words. Use `search` to find the wording.",
    );
  }
  const removed = targets.map(({ id }) => id);
  const result = { isPreview: dryRun, canUndo: !purge, removed, scrubbed, unread, journalEntries, sentences };
  return { result, scrubber, paths };
}

function scrubOthers(
  change: Change,
  library: Library,
  targets: Listed[],
  scrubber: Scrubber,
): Pick<Forgotten, "scrubbed" | "unread"> {
  const [states, fileNotes] = [statesFolder(library.store), fileNotesPath(library.store)];
  const checkpoints = listFolder(states).filter((name) => name.endsWith(CHECKPOINT_SUFFIX));
  const others: { id: string; path: string; kind?: Kind }[] = [
    ...[...library.notes, ...library.history].filter((card) => !targets.includes(card)),
    ...checkpoints.map((name) => ({ id: stemOf(name), kind: "state" as const, path: join(states, name) })),
    { id: basename(fileNotes), path: fileNotes },
  ];
  const [scrubbed, unread]: [string[], string[]] = [[], []];
  for (const { id, kind, path } of others) {
    showLife();
    try {
      change.watch(path);
      const bytes = scrubbedFile(path, kind, scrubber);
      if (!bytes) continue;
      change.write(path, bytes);
      scrubbed.push(id);
    } catch (error) {
      unread.push(`${path}: ${explain(error)}`);
    }
  }
  return { scrubbed, unread };
}

/** The one file with no kind is files.ini. */
function scrubbedFile(path: string, kind: Kind | undefined, scrubber: Scrubber): Buffer | undefined {
  if (kind && !path.endsWith(".pfm")) {
    const note = readNote(path);
    return note && scrubbedNote(note, kind, scrubber);
  }
  const bytes = readBytes(path);
  return bytes && (kind ? scrubbedArchive : scrubbedFileNotes)(bytes, scrubber);
}
