import { join } from "node:path";
import { readOwnJson, writeAtomic } from "../disk/files.ts";
import type { Shelf } from "../store/store.ts";
import type { Card } from "./card.ts";
import { type Holding, stampAt } from "./scan.ts";

interface StoredCards {
  version: string;
  cards: Card[];
}

/** A change reads the cards before and after it writes. Held weakly, so that an idle server gives the memory back. */
const parsed = new Map<string, { stamp: string; stored: WeakRef<StoredCards> }>();

const cardsFile = (shelf: Shelf, holding: Holding): string => join(shelf.cache, `${holding}.json`);

/** The cards as they were last written. They are shared between callers, and must not be changed. */
export function readCards(shelf: Shelf, holding: Holding): StoredCards | undefined {
  const path = cardsFile(shelf, holding);
  const stamp = stampAt(path);
  const known = parsed.get(path);
  const held = known?.stamp === stamp ? known.stored.deref() : undefined;
  if (held) return held;
  const stored = readOwnJson<StoredCards>(path);
  if (stored) parsed.set(path, { stamp, stored: new WeakRef(stored) });
  return stored;
}

/** The caller holds the catalog's lock. */
export function writeCards(shelf: Shelf, holding: Holding, stored: StoredCards): void {
  const path = cardsFile(shelf, holding);
  writeAtomic(path, JSON.stringify(stored), { durable: false });
  parsed.set(path, { stamp: stampAt(path), stored: new WeakRef(stored) });
}
