import { join, posix, resolve } from "node:path";
import { foldedName as folded, pathInside } from "../disk/paths.ts";
import { DaybookError } from "../errors.ts";
import { type Change, recover, transact } from "../store/change.ts";
import { FOLDERS, type Kind, stemOf } from "../store/layout.ts";
import { type Note, readNote } from "../store/note.ts";
import type { Shelf, Store } from "../store/store.ts";
import { groupBy, groupByEach } from "../text/groups.ts";
import { shortHash } from "../text/hash.ts";
import { linkTarget } from "../text/links.ts";
import { slug, unique } from "../text/prose.ts";
import { type Card, isCurrent, isInArea } from "./card.ts";
import { type RefreshOptions, refresh, update } from "./catalog.ts";
import { didYouMean } from "./guess.ts";
import type { Holding } from "./scan.ts";

/** A card, with where it lies. */
export interface Listed extends Card {
  shelf: Shelf;
  path: string;
}

export const listed = (shelf: Shelf, card: Card): Listed => ({ ...card, shelf, path: join(shelf.path, card.file) });

const route = (file: string): string => folded(file.replace(/\.(md|markdown|pfm)$/i, ""));

/** All shelves, read together. */
export class Library {
  readonly store: Store;
  /** In order of precedence. */
  readonly notes: Listed[];
  private past: Listed[] | undefined;
  private backlinks: Map<Listed | undefined, Listed[]> | undefined;
  private readonly byName = new Map<Holding, Map<string, Listed[]>>();
  private readonly byWay = new WeakMap<Listed[], Map<string, Listed[]>>();

  constructor(store: Store) {
    this.store = store;
    this.notes = store.shelves.flatMap((shelf) => this.list(shelf, "notes"));
  }

  /** Saved states and conversation archives. */
  get history(): Listed[] {
    this.past ??= this.list(this.store.project, "history");
    return this.past;
  }

  /** The notes in force, of these kinds, that an area lets in. */
  current(kinds: readonly Kind[], area?: string): Listed[] {
    const today = this.store.today();
    return this.notes.filter((card) => kinds.includes(card.kind) && isCurrent(card, today) && isInArea(card, area));
  }

  /** Resolves an id, a path or a link as Obsidian does: by name in any case, with as much of the path as is given. */
  find(reference: string, from?: Listed): Listed | undefined {
    const [, shelfName, rest = ""] = /^(?:(project|team|user):)?(.*)$/s.exec(linkTarget(reference)) ?? [];
    const target = rest.replaceAll("\\", "/");
    const wanted = route(target).replace(/^\.?\//, "");
    const beside = from && route(posix.join(posix.dirname(from.file), target));
    const tried = [
      `${from?.shelf.name}:${beside}`,
      `path:${resolve(this.store.cwd, rest)}`,
      `id:${wanted}`,
      `end:${wanted}`,
    ];
    for (const holding of ["notes", "history"] as const) {
      const ways = this.waysTo(this.named(holding, stemOf(target)));
      for (const way of tried) {
        const found = ways.get(way)?.find(({ shelf }) => !shelfName || shelf.name === shelfName);
        if (found) return found;
      }
    }
    return undefined;
  }

  get(reference: string): Listed {
    const card = this.find(reference);
    if (card) return card;
    const remedy = didYouMean(this.notes, reference) ?? "Use an id that `search` or `audit` gave.";
    throw new DaybookError(`there is no note "${reference}". ${remedy}`);
  }

  /** As `get`, for a note that is to be changed. */
  getNote(reference: string): Listed {
    const card = this.get(reference);
    this.open(card);
    return card;
  }

  linkingTo(target: Listed): Listed[] {
    this.backlinks ??= groupByEach(this.notes, (card) =>
      unique((card.links ?? []).map((link) => this.find(link, card))).filter((linked) => linked !== card),
    );
    return this.backlinks.get(target) ?? [];
  }

  open(card: Listed): Note {
    const note = card.file.endsWith(".pfm") ? undefined : readNote(card.path);
    if (!note)
      throw new DaybookError(`${card.path} is not a note that can be changed. Give the id of a Markdown note.`);
    return note;
  }

  /** A path for a new note, with a name that no other note has. */
  freePath(change: Change, shelf: Shelf, kind: Kind, title: string, owner?: Listed): string {
    const base = owner ? stemOf(owner.file) : slug(title);
    // Two branches must not make the same file, so a name on the team shelf has a part that is chance.
    const first =
      shelf.name === "team" && owner?.shelf !== shelf ? `${base}-${shortHash(String(Math.random()), 4)}` : base;
    for (let attempt = 1; ; attempt++) {
      const name = attempt === 1 ? first : `${first}-${attempt}`;
      const path = join(shelf.path, FOLDERS[kind], `${name}.md`);
      const isTaken = /^(index|memory)$/i.test(name) || this.named("notes", name).some((card) => card !== owner);
      if (!isTaken && (!change.exists(path) || path === owner?.path)) return path;
    }
  }

  private list(shelf: Shelf, holding: Holding): Listed[] {
    return refresh(this.store, shelf, holding)
      .cards()
      .map((card) => listed(shelf, card));
  }

  /** Namesakes by each way to tell them apart. A vault can have a README in every folder, each with links. */
  private waysTo(namesakes: Listed[]): Map<string, Listed[]> {
    const known = this.byWay.get(namesakes);
    if (known) return known;
    const ways = groupByEach(namesakes, (card) => {
      const ends = route(card.file)
        .split("/")
        .map((_, at, parts) => `end:${parts.slice(at).join("/")}`);
      return [`${card.shelf.name}:${route(card.file)}`, `path:${card.path}`, `id:${folded(card.id)}`, ...ends];
    });
    this.byWay.set(namesakes, ways);
    return ways;
  }

  private named(holding: Holding, name: string): Listed[] {
    let names = this.byName.get(holding);
    if (!names) {
      names = groupBy(holding === "notes" ? this.notes : this.history, ({ file }) => folded(stemOf(file)));
      this.byName.set(holding, names);
    }
    return names.get(folded(name)) ?? [];
  }
}

export function openLibrary(store: Store): Library {
  recover(store);
  return new Library(store);
}

/** Makes one journalled change to the notes as they are now, then updates the caches that hooks read. */
export function edit<T>(store: Store, plan: (change: Change, library: Library) => T, options?: RefreshOptions): T {
  let paths: string[] = [];
  const result = transact(store, (change) => {
    const planned = plan(change, new Library(store));
    paths = [...change.files.keys()];
    return planned;
  });
  for (const shelf of store.shelves) {
    if (paths.some((path) => pathInside(shelf.path, path))) update(store, shelf, "notes", options);
  }
  return result;
}
