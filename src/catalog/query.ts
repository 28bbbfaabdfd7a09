import { IndexDamaged, type SearchOptions, search } from "../search/index.ts";
import type { Kind } from "../store/layout.ts";
import type { Shelf, Store } from "../store/store.ts";
import { indexFolder, type RefreshOptions, refresh } from "./catalog.ts";
import { type DocData, FACETS } from "./docs.ts";
import type { Library, Listed } from "./library.ts";

/** Runs a query again on rebuilt indexes if it meets damage. */
export function mendingIndex<T>(query: (options: RefreshOptions) => T): T {
  try {
    return query({});
  } catch (error) {
    if (!(error instanceof IndexDamaged)) throw error;
    return query({ rebuild: true });
  }
}

/** The shelves' indexes of notes. They are taken as they stand unless `options` asks for a rebuild. */
export function noteIndexes(store: Store, shelves: Shelf[], options: RefreshOptions): string[] {
  return shelves.map((shelf) =>
    options.rebuild ? refresh(store, shelf, "notes", options).index : indexFolder(shelf, "notes"),
  );
}

/** The notes of these kinds that are closest to a text, retired ones too. */
export function notesLike(
  library: Library,
  text: string,
  kinds: readonly Kind[],
  limit: number,
  find = search,
): Listed[] {
  const { store } = library;
  const options: SearchOptions = { limit, today: store.today(), filter: { all: [kinds.map(FACETS.kind)] } };
  const hits = mendingIndex((mend) => find<DocData>(noteIndexes(store, store.shelves, mend), text, options));
  return hits.flatMap(({ source, data }) => library.find(`${store.shelves[source]?.name}:${data.file}`) ?? []);
}
