import { isRetired, lastSeen } from "../catalog/card.ts";
import { type Library, type Listed, openLibrary } from "../catalog/library.ts";
import { scanShelf } from "../catalog/scan.ts";
import { pathInside, realPath } from "../disk/paths.ts";
import { DaybookError } from "../errors.ts";
import type { Kind } from "../store/layout.ts";
import type { Store } from "../store/store.ts";
import type { Day } from "../text/calendar.ts";
import { byText } from "../text/prose.ts";

/** Enough of a note to list it and link to it. */
export interface Mention {
  /** `SHELF:ID`. It still holds after the note is archived or promoted on its shelf. */
  ref: string;
  title: string;
  kind: Kind;
  date: Day;
  isRetired: boolean;
}

export const refOf = ({ shelf, id }: Pick<Listed, "shelf" | "id">): string => `${shelf.name}:${id}`;

export function mention(card: Listed): Mention {
  return { ref: refOf(card), title: card.title, kind: card.kind, date: lastSeen(card), isRetired: isRetired(card) };
}

export const newestFirst = (a: Listed, b: Listed): number =>
  byText(lastSeen(b), lastSeen(a)) || Number.parseFloat(b.stamp) - Number.parseFloat(a.stamp);

let last: { version: string; library: Library } | undefined;

/** The library as it is on disk now. While no file changes it is kept, and with it the links that were resolved. */
export function currentLibrary(store: Store): Library {
  const scans = [...store.shelves.map((shelf) => scanShelf(shelf, "notes")), scanShelf(store.project, "history")];
  const version = JSON.stringify([
    store.home,
    store.name,
    store.root,
    store.today(),
    store.settings,
    scans.map((s) => s.version),
  ]);
  if (last?.version !== version) last = { version, library: openLibrary(store) };
  return last.library;
}

/** A private shelf can hold a link to any file, which the page does not follow. */
export const isServed = ({ shelf, path }: Pick<Listed, "shelf" | "path">): boolean =>
  pathInside(realPath(shelf.path), realPath(path)) !== undefined;

/** The first of these that may be shown. Asking the disk about each of 10,000 would take longer than all the rest. */
export function firstServed(cards: Iterable<Listed>, limit: number): Listed[] {
  const served: Listed[] = [];
  for (const card of cards) if (isServed(card) && served.push(card) === limit) break;
  return served;
}

export const mentions = (cards: Iterable<Listed>, limit = Infinity): Mention[] =>
  firstServed(cards, limit).map(mention);

export function servable(library: Library, ref: string): Listed {
  const card = library.find(ref);
  if (!card) throw new DaybookError(`there is no note "${ref}". It may have been renamed or forgotten; search for it.`);
  if (isServed(card)) return card;
  throw new DaybookError(`${card.file} is a link that leads out of the store. Open its target in your editor.`);
}
