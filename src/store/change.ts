import { dirname, join, resolve } from "node:path";
import {
  makeFolder,
  readBytes,
  readStateJson,
  removeFile,
  replace,
  stage,
  statOf,
  syncFolder,
  writeAtomic,
} from "../disk/files.ts";
import { withLock } from "../disk/lock.ts";
import { foldedName, pathInside, realPath } from "../disk/paths.ts";
import { DaybookError, errorCode } from "../errors.ts";
import {
  type Entry,
  entryNumbers,
  entryPath,
  fromImage,
  type Image,
  sameBytes,
  toImage,
  trimJournal,
} from "./journal.ts";
import type { Store } from "./store.ts";

/** The files of one change. They land together or not at all. */
export class Change {
  /** What the journal calls it. */
  label = "";
  undoes: number | undefined;
  /** False leaves nothing in the journal, so it cannot be undone. */
  isKept = true;
  readonly files = new Map<string, Buffer | undefined>();
  /** How each file stood when the plan first read it. */
  readonly sources = new Map<string, string>();
  private readonly spellings = new Map<string, string>();

  /** Call before reading a file that may be rewritten. If someone edits it meanwhile, the change is refused. */
  watch(path: string): void {
    if (!this.sources.has(path)) this.sources.set(path, stampOf(path));
  }

  write(path: string, data: string | Buffer): void {
    this.spellings.set(foldedName(path), path);
    this.files.set(path, Buffer.from(data));
  }

  remove(path: string): void {
    this.files.set(path, undefined);
  }

  exists(path: string): boolean {
    if (this.files.has(path)) return this.files.get(path) !== undefined;
    // Two names that differ only in case would be one file on macOS and Windows.
    const namesake = this.spellings.get(foldedName(path));
    return (namesake !== undefined && this.files.get(namesake) !== undefined) || statOf(path) !== undefined;
  }
}

function stampOf(path: string): string {
  const stat = statOf(path);
  return stat ? `${stat.ino}:${stat.mtimeMs}:${stat.size}` : "";
}

/** A change that is decided but may not have reached every file. It becomes the journal's entry. */
interface Pending extends Entry {
  /** Where the entry goes, from the home; null if it is not kept. */
  journal: string | null;
}

const pendingFile = (store: Store): string => join(store.home, "state", "pending.json");

/** Runs `plan` as the only writer, then commits what it wrote. One lock serves all projects, which share a shelf. */
export function transact<T>(store: Store, plan: (change: Change) => T): T {
  return withLock(join(store.home, "state", "write.lock"), 60_000, (alive) => {
    finishPending(store);
    const change = new Change();
    const result = plan(change);
    alive();
    commit(store, change, alive);
    return result;
  });
}

/** Completes the change of a writer that was killed, so that a reader sees it whole. */
export function recover(store: Store): void {
  try {
    if (statOf(pendingFile(store))) transact(store, () => undefined);
  } catch (error) {
    // A store that cannot be written can still be read. Whatever writes next reports the cause.
    if (!errorCode(error)) throw error;
  }
}

/** Where a disk ignores case, to write one spelling and remove another would remove the note. It keeps its old name. */
function mergeRespellings({ files }: Change): void {
  const removed = new Map([...files].flatMap(([path, after]) => (after ? [] : [[foldedName(path), path] as const])));
  if (removed.size === 0) return;
  for (const [path, after] of [...files]) {
    const old = after && removed.get(foldedName(path));
    if (!old || !statOf(old) || stampOf(old) !== stampOf(path)) continue;
    files.delete(path);
    files.set(old, after);
  }
}

/** An editor takes no lock, so this looks once more at the last moment. */
function refuseIfEdited(change: Change, paths: string[]): void {
  const edited = paths.find((path) => change.sources.get(path) !== stampOf(path));
  if (edited) throw new DaybookError(`${edited} was edited meanwhile, so nothing was written. Try again.`);
}

function commit(store: Store, change: Change, alive: () => void): void {
  mergeRespellings(change);
  for (const path of change.files.keys()) change.watch(path);
  const files = [...change.files]
    .map(([path, after]) => ({ path: checked(store, path), before: readBytes(path), after }))
    .filter((file) => !sameBytes(file.before, file.after))
    // Removals come last: a moved note is never in neither place.
    .sort((a, b) => Number(!a.after) - Number(!b.after));
  if (files.length === 0 && change.undoes === undefined) return;
  const number = (entryNumbers(store)[0] ?? 0) + 1;
  const pending: Pending = {
    ...{
      number,
      at: store.now().toISOString(),
      label: change.label,
      undoes: change.undoes,
      conversation: store.conversation,
    },
    journal: change.isKept ? portable(store, entryPath(store, number)) : null,
    files: files.map(({ path, before, after }) => ({
      path: portable(store, path),
      before: toImage(before),
      after: toImage(after),
    })),
  };

  // All that needs disk space happens before the first file changes.
  const staged: (string | undefined)[] = [];
  let isDecided = false;
  try {
    for (const { path, after } of files) {
      if (staged.push(after && stage(path, after, { shared: isShared(store, path) })) % 200 === 0) alive();
    }
    makeFolder(dirname(entryPath(store, number)));
    alive();
    writeAtomic(pendingFile(store), JSON.stringify(pending));
    isDecided = true;
    refuseIfEdited(
      change,
      files.map(({ path }) => path),
    );
    files.forEach(({ path }, at) => {
      const ready = staged[at];
      if (ready) replace(ready, realPath(path));
      else removeFile(path);
    });
  } catch (error) {
    for (const path of staged) if (path) removeFile(path);
    if (!isDecided) throw error;
    for (const file of pending.files) moveOn(store, file.path, file.after, file.before);
    removeFile(pendingFile(store));
    throw error;
  }
  for (const folder of new Set(files.map(({ path }) => dirname(path)))) syncFolder(folder);
  settle(store, pending);
  trimJournal(store);
}

function finishPending(store: Store): void {
  const pending = readStateJson<Pending>(pendingFile(store));
  if (!pending) return;
  for (const file of pending.files) moveOn(store, file.path, file.before, file.after);
  settle(store, pending);
}

/** Takes a file from one image to the other. If it holds neither, someone has edited it since, and that stands. */
function moveOn(store: Store, stored: string, from: Image, to: Image): void {
  const path = resolve(store.home, stored);
  if (!sameBytes(readBytes(path), fromImage(from))) return;
  const bytes = fromImage(to);
  if (bytes) writeAtomic(path, bytes, { shared: isShared(store, path) });
  else removeFile(path);
}

function settle(store: Store, { journal }: Pending): void {
  if (journal) {
    makeFolder(dirname(resolve(store.home, journal)));
    replace(pendingFile(store), resolve(store.home, journal));
  } else removeFile(pendingFile(store));
}

const portable = (store: Store, path: string): string => pathInside(store.home, path) ?? path;
const isShared = (store: Store, path: string): boolean => pathInside(store.home, path) === undefined;

/** A repository can hold links. None may carry a write out of it. */
function checked(store: Store, path: string): string {
  if (isShared(store, path) && foldedName(realPath(path)) !== foldedName(path)) {
    throw new DaybookError(
      `${path} is behind a symbolic link, so nothing was written. Replace the link with a folder.`,
    );
  }
  return path;
}
