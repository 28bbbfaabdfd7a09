import { z } from "zod";
import type { Library, Listed } from "../../catalog/library.ts";
import { refreshGraph } from "../../code/cache/refresh.ts";
import { byText } from "../../text/prose.ts";
import { words } from "../../verbs/fields.ts";
import { route } from "../route.ts";
import { currentLibrary, firstServed, mention, servable } from "../shelves.ts";

/** More cannot be read on one screen. */
const MOST_NODES = 250;
const MOST_EDGES = 1500;
const MOST_FILES = 30;

type Neighbours = Map<Listed, Set<Listed>>;

function neighboursIn(library: Library): Neighbours {
  const neighbours: Neighbours = new Map();
  const join = (from: Listed, to: Listed): unknown => neighbours.set(from, (neighbours.get(from) ?? new Set()).add(to));
  for (const card of library.notes) {
    const successor = card.supersededBy && library.find(card.supersededBy, card);
    for (const other of [...library.linkingTo(card), ...(successor && successor !== card ? [successor] : [])]) {
      join(card, other);
      join(other, card);
    }
  }
  return neighbours;
}

/** The best-linked notes with their neighbours, or the notes within two links of one. */
export const links = route({ around: words.optional() }, ({ around }, { store }) => {
  const library = currentLibrary(store);
  const neighbours = neighboursIn(library);
  const near = (card: Listed): Listed[] => [card, ...(neighbours.get(card) ?? [])];
  const degree = (card: Listed): number => neighbours.get(card)?.size ?? 0;
  const centre = around ? servable(library, around) : undefined;
  const starts = centre ? near(centre) : [...neighbours.keys()].sort((a, b) => degree(b) - degree(a));
  const reached = [...new Set([...(centre ? starts : []), ...starts.flatMap(near)])];
  const shown = firstServed(reached, MOST_NODES);
  const places = new Map(shown.map((card, at) => [card, at]));
  const edges = shown.flatMap((card, source) =>
    near(card)
      .map((other) => ({ source, target: places.get(other) ?? -1 }))
      .filter(({ target }) => target > source),
  );
  return {
    nodes: shown.map((card) => ({ ...mention(card), degree: degree(card) })),
    edges: edges.slice(0, MOST_EDGES),
    centre: centre && mention(centre),
    leftOut: reached.length - shown.length,
    unlinked: library.notes.length - neighbours.size,
  };
});

/** The project's source files with these letters in their paths, the most imported first. */
export const files = route({ query: z.string() }, async ({ query }, { store }) => {
  const { nodes } = await refreshGraph(store);
  const found = [...nodes]
    .filter(([path]) => path.toLowerCase().includes(query.trim().toLowerCase()))
    .map(([path, { dependents }]) => ({ path, importers: dependents.length }))
    .sort((a, b) => b.importers - a.importers || byText(a.path, b.path));
  return { files: found.slice(0, MOST_FILES), total: nodes.size };
});
