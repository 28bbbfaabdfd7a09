import { z } from "zod";
import { isCurrent } from "../../catalog/card.ts";
import type { Listed } from "../../catalog/library.ts";
import { pathInside } from "../../disk/paths.ts";
import { find, type Query } from "../../recall/find.ts";
import { placeOf } from "../../store/layout.ts";
import type { Store } from "../../store/store.ts";
import { oneLine } from "../../text/prose.ts";
import { day, flag, list, shelf, words } from "../../verbs/fields.ts";
import { route } from "../route.ts";
import { currentLibrary, firstServed, isServed, type Mention, mention, newestFirst, refOf } from "../shelves.ts";

export interface Match extends Omit<Mention, "isRetired"> {
  snippet: string;
  labels: string[];
}

export const search = route(
  {
    ...{ query: z.string(), limit: z.int().min(1).max(1000), type: words.optional(), tags: list.optional() },
    ...{ since: day.optional(), until: day.optional(), shelf: shelf.optional(), area: words.optional() },
    archived: flag("also what is retired"),
  },
  (query, { store }) => {
    // One more than is shown tells whether there are more.
    const wider = { ...query, limit: query.limit + 1 };
    const isFiltered = Boolean(
      query.type || query.tags?.length || query.since || query.until || query.shelf || query.area,
    );
    const found = query.query.trim() || isFiltered ? ranked(store, wider) : [];
    const matches = found.length > 0 || isFiltered ? found : byTitle(store, wider);
    return { matches: matches.slice(0, query.limit), hasMore: matches.length > query.limit };
  },
);

function ranked(store: Store, query: Query): Match[] {
  return find(store, query, undefined).results.flatMap(({ id, path, title, snippet, date, labels = [] }) => {
    const home = store.shelves.find((one) => pathInside(one.path, path));
    if (!home || !isServed({ shelf: home, path })) return [];
    const { kind } = placeOf(pathInside(home.path, path) ?? "");
    return { ref: refOf({ shelf: home, id }), title, kind, date, snippet, labels };
  });
}

/** The index needs four letters of a word. Until they are typed, titles answer; with none, the newest notes do. */
function byTitle(store: Store, { query, limit, archived }: Query & { limit: number }): Match[] {
  const typed = query.trim().toLowerCase();
  const today = store.today();
  const fits = (card: Listed): boolean =>
    (archived || isCurrent(card, today) || Boolean(card.fault)) && ` ${card.title.toLowerCase()}`.includes(` ${typed}`);
  return firstServed(currentLibrary(store).notes.filter(fits).sort(newestFirst), limit).map((card) => ({
    ...mention(card),
    snippet: oneLine(`${card.gist} ${card.detail ?? ""}`, 240),
    labels: [
      ...(card.shelf.name === "project" ? [] : [`${card.shelf.name} shelf`]),
      ...(isCurrent(card, today) ? [] : [card.fault ? "unreadable" : "retired"]),
    ],
  }));
}
