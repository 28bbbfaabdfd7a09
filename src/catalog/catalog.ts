import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { statOf } from "../disk/files.ts";
import { LockBusy, withLock } from "../disk/lock.ts";
import { DaybookError, errorCode } from "../errors.ts";
import { type Doc, IndexDamaged, indexVersion, updateIndex } from "../search/index.ts";
import { INDEX_PAGE, KINDS, placeOf, stemOf } from "../store/layout.ts";
import type { Shelf, Store } from "../store/store.ts";
import { shortHash } from "../text/hash.ts";
import type { Card } from "./card.ts";
import { CACHE_FORMAT, type Digests, makeDigests, readDigest, writeDigests } from "./digest.ts";
import { catalogue, type DocData, keysOf, UNSETTLED } from "./docs.ts";
import { writePages } from "./pages.ts";
import { type Found, type Holding, type Scan, scanShelf } from "./scan.ts";
import { readCards, writeCards } from "./stored-cards.ts";

export interface RefreshOptions {
  /** Read every file again. */
  rebuild?: boolean;
  /** Leave no trace of removed text in the index. */
  scrub?: boolean;
  waitMs?: number;
}

/** A shelf as it is on disk now. */
export interface Catalog {
  /** The folder of its search index. */
  index: string;
  scan: Scan;
  cards(): Card[];
}

export const indexFolder = (shelf: Shelf, holding: Holding): string => join(shelf.cache, `${holding}-index`);

/** Brings a shelf's caches up to date, reading only the files that changed. */
export function refresh(store: Store, shelf: Shelf, holding: Holding, options: RefreshOptions = {}): Catalog {
  if (options.rebuild || options.scrub) return update(store, shelf, holding, options);
  const scan = scanShelf(shelf, holding);
  const version = versionOf(scan);
  const index = indexFolder(shelf, holding);
  if (indexVersion(index) !== version) return update(store, shelf, holding, options);
  const cards = (): Card[] => {
    const stored = readCards(shelf, holding);
    return stored?.version === version ? stored.cards : update(store, shelf, holding, options).cards();
  };
  return { index, scan, cards };
}

const versionOf = (scan: Scan): string => `${CACHE_FORMAT}-${scan.version}`;

/** As `refresh`, for a shelf that is known to have changed. It spares one look at every file. */
export function update(store: Store, shelf: Shelf, holding: Holding, options: RefreshOptions = {}): Catalog {
  try {
    return withLock(join(shelf.cache, `${holding}.lock`), options.waitMs ?? 300_000, (alive) => {
      const catalog = updateCaches(shelf, holding, options, alive);
      if (holding === "notes") publish(store, shelf, catalog);
      return catalog;
    });
  } catch (error) {
    if (!errorCode(error)) throw error;
    // A full or read-only disk must not hide what is stored: work from a cache that lasts as long as this process.
    return standIn(shelf, holding);
  }
}

function updateCaches(shelf: Shelf, holding: Holding, options: RefreshOptions, alive: () => void): Catalog {
  const scan = scanShelf(shelf, holding);
  const index = indexFolder(shelf, holding);
  const stored = options.rebuild ? undefined : readCards(shelf, holding);
  const isUsable = stored?.version?.startsWith(`${CACHE_FORMAT}-`) && stored.version === indexVersion(index);
  const known = new Map(isUsable ? stored?.cards.map((card) => [card.file, card]) : []);

  const ids = idsOf(scan.files);
  const isUnchanged = ({ file, stamp }: Found): boolean =>
    known.get(file)?.stamp === stamp && known.get(file)?.id === ids.get(file);
  const cards = new Map(scan.files.filter(isUnchanged).map(({ file }) => [file, known.get(file) as Card]));
  const remove = [...known.values()].filter((card) => !cards.has(card.file)).flatMap(keysOf);
  function* changed(): Generator<Doc<DocData>> {
    for (const found of scan.files.filter(({ file }) => !cards.has(file))) {
      const { card, docs } = catalogue(shelf, found, ids.get(found.file) ?? found.file);
      if (cards.set(found.file, card).size % 500 === 0 || card.pieces) alive();
      yield* docs;
    }
  }

  let version = versionOf(scan);
  try {
    updateIndex(index, { version, put: changed(), remove, reset: !isUsable, scrub: options.scrub });
    if ([...cards.values()].some((card) => card.stamp === UNSETTLED)) {
      version += `-${UNSETTLED}`;
      updateIndex(index, { version, put: [], remove: [] });
    }
  } catch (error) {
    if (error instanceof IndexDamaged && isUsable) return updateCaches(shelf, holding, { rebuild: true }, alive);
    throw error;
  }
  const list = scan.files.map(({ file }) => cards.get(file) as Card);
  writeCards(shelf, holding, { version, cards: list });
  return { index, scan, cards: () => list };
}

/** A note's id is its file's name. Of several with one name, the first in the order of the folders keeps it. */
function idsOf(files: Found[]): Map<string, string> {
  const rank = (file: string): number => {
    const { kind, isArchived } = placeOf(file);
    return KINDS.indexOf(kind) + (isArchived ? KINDS.length : 0);
  };
  const owners = new Map<string, string>();
  for (const { file } of files) {
    const name = stemOf(file).toLowerCase();
    const owner = owners.get(name);
    if (owner === undefined || rank(file) < rank(owner)) owners.set(name, file);
  }
  const idOf = (file: string): string =>
    owners.get(stemOf(file).toLowerCase()) === file ? stemOf(file) : file.replace(/\.\w+$/, "");
  return new Map(files.map(({ file }) => [file, idOf(file)]));
}

function publish(store: Store, shelf: Shelf, { cards, scan }: Catalog): Digests {
  const list = cards();
  const digests = makeDigests(shelf, list, scan, store.today());
  try {
    writeDigests(shelf, digests, list, scan);
    // Nothing is written in the repository unasked, and an unused user shelf needs no folder.
    const hasPages = shelf.name === "project" || list.length > 0 || statOf(join(shelf.path, INDEX_PAGE));
    if (shelf.name !== "team" && hasPages) writePages(shelf, list, store.today());
  } catch (error) {
    if (!errorCode(error) && !(error instanceof DaybookError)) throw error;
  }
  return digests;
}

let standInRoot: string | undefined;

/** One folder for each index, however long the process lives. */
function standInFolder(shelf: Shelf, holding: Holding): string {
  if (!standInRoot) {
    const root = mkdtempSync(join(tmpdir(), "daybook-"));
    process.once("exit", () => rmSync(root, { recursive: true, force: true }));
    standInRoot = root;
  }
  return join(standInRoot, shortHash(indexFolder(shelf, holding)));
}

function standIn(shelf: Shelf, holding: Holding): Catalog {
  const scan = scanShelf(shelf, holding);
  const ids = idsOf(scan.files);
  const read = scan.files.map((found) => catalogue(shelf, found, ids.get(found.file) ?? found.file));
  return {
    scan,
    cards: () => read.map(({ card }) => card),
    get index(): string {
      const [folder, version] = [standInFolder(shelf, holding), versionOf(scan)];
      if (indexVersion(folder) !== version) {
        updateIndex(folder, { version, put: read.flatMap(({ docs }) => docs), remove: [], reset: true });
      }
      return folder;
    },
  };
}

/** A hook's view of a shelf. It costs a few `stat` calls, unless the shelf was edited by hand. */
export function digestOf<Name extends keyof Digests>(store: Store, shelf: Shelf, name: Name): Digests[Name] {
  const cached = readDigest(shelf, name);
  if (cached?.isFresh) return cached.digest;
  try {
    return publish(store, shelf, refresh(store, shelf, "notes", { waitMs: cached ? 1000 : 8000 }))[name];
  } catch (error) {
    if (error instanceof LockBusy && cached) return cached.digest;
    throw error;
  }
}
