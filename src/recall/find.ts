import { join } from "node:path";
import { hasExpired, lastSeen } from "../catalog/card.ts";
import { type Catalog, refresh } from "../catalog/catalog.ts";
import { type DocData, FACETS, reopened } from "../catalog/docs.ts";
import { mendingIndex } from "../catalog/query.ts";
import { type Filter, type Hit, search } from "../search/index.ts";
import { recover } from "../store/change.ts";
import { normalTag } from "../store/fields.ts";
import { KINDS, MEMORY_TYPES, typesNamed } from "../store/layout.ts";
import type { Shelf, ShelfName, Store } from "../store/store.ts";
import type { Day } from "../text/calendar.ts";
import { wikilink } from "../text/links.ts";
import { joined, oneLine, slug, someOf, unique } from "../text/prose.ts";
import { CitationChecker } from "./citations.ts";
import { bracketed, labelsOf } from "./labels.ts";

const USUAL_RESULTS = 10;
/** A note was written to be kept. Of a note and a remark that match as well, the note comes first. */
const HISTORY_WEIGHT = 0.7;
const HISTORY_KINDS = ["conversation", "state", "block"].map(FACETS.kind);
/** Some hits are dropped afterwards: expired notes, and further pieces of one archive. */
const SPARE = 5;

export interface Query {
  query: string;
  limit?: number;
  /** A kind of note or a type of memory. */
  type?: string;
  tags?: string[];
  since?: Day;
  until?: Day;
  /** `all` lifts the area that is chosen. */
  area?: string;
  shelf?: ShelfName;
  /** Include what is archived, superseded or expired. */
  archived?: boolean;
}

export interface Result {
  id: string;
  path: string;
  title: string;
  snippet: string;
  score: number;
  type: string;
  date: Day;
  labels?: string[];
  /** In an archive, where `read` finds the passage. */
  offset?: number;
}

export interface Found {
  results: Result[];
  problems?: string[];
  /** Why nothing could have been found. */
  hint?: string;
}

/** Searches every shelf and the past conversations, as they are on disk now. */
export function find(store: Store, query: Query, chosenArea: string | undefined): Found {
  recover(store);
  const { limit = USUAL_RESULTS } = query;
  const today = store.today();
  const shelves = [...store.shelves, store.project];
  const filter = filterOf(query, chosenArea);
  const problems: string[] = [];
  let catalogs: Catalog[] = [];
  const hits = mendingIndex((mend) => {
    catalogs = shelves.map((shelf, at) => refresh(store, shelf, at < store.shelves.length ? "notes" : "history", mend));
    problems.push(...catalogs.flatMap(({ scan }) => scan.problems));
    const folders = catalogs.map(({ index }) => index);
    const ask = (narrowed: Filter, count: number): Hit<DocData>[] =>
      search<DocData>(folders, query.query, { limit: count, today, filter: { ...filter, ...narrowed } });
    // Asked apart, so that a long past cannot crowd the notes off the shortlist.
    const notes = ask({ none: [...(filter.none ?? []), ...HISTORY_KINDS] }, limit + SPARE);
    if (catalogs.at(-1)?.scan.files.length === 0 || !(query.query.trim() || query.type || query.since || query.until))
      return notes;
    const past = ask({ all: [...(filter.all ?? []), HISTORY_KINDS] }, 2 * limit + SPARE).filter((hit) => hit.score > 0);
    return [...notes, ...past.map((hit) => ({ ...hit, score: hit.score * HISTORY_WEIGHT }))].sort(
      (a, b) => b.score - a.score,
    );
  });

  const checker = new CitationChecker(store, "lists");
  const results = new Map<string, Result>();
  for (const { source, data, snippet, score, offset } of hits) {
    const shelf = shelves[source] as Shelf;
    const path = join(shelf.path, data.file);
    if (results.size >= limit || results.has(path)) continue;
    const common = { id: data.id, path, snippet, score: Math.round(score * 1000) / 1000 };
    const note = data.part ? undefined : reopened(shelf, data);
    if (data.part) {
      const { title, day, start } = data.part;
      results.set(path, { ...common, title, type: "conversation", date: day, offset: start + offset });
    } else if (note && (query.archived || !hasExpired(note.card, today))) {
      const { card, body } = note;
      const labels = [
        ...(shelf.name === "project" ? [] : [`${shelf.name} shelf`]),
        ...labelsOf(card, shelf, today, checker, body),
        ...(card.warnings ?? []),
      ];
      const about = { title: card.title, type: card.type, date: lastSeen(card), ...(labels.length > 0 && { labels }) };
      results.set(path, { ...common, snippet: plain(snippet) || oneLine(card.gist, 240), ...about });
    }
  }
  const hint = results.size === 0 ? whyNothing(store, query, catalogs) : undefined;
  return { results: [...results.values()], ...(problems.length > 0 && { problems }), ...(hint && { hint }) };
}

/** A search that could not have found anything must not pass for proof that nothing is stored. */
function whyNothing(store: Store, { type, area }: Query, catalogs: Catalog[]): string | undefined {
  const own = [catalogs[0], catalogs.at(-1)];
  if (!store.team && own.every((catalog) => catalog?.scan.files.length === 0))
    return `The project at ${store.root} has no notes or conversations yet.`;
  if (!type && (!area || area === "all")) return undefined;
  const cards = catalogs.flatMap((catalog) => catalog.cards());
  const types = unique([...KINDS, ...MEMORY_TYPES, ...cards.map((card) => card.type)]);
  if (type && !typesNamed(type).some((name) => types.includes(name)))
    return `There is no type "${type}". The types are ${someOf(types, 25)}.`;
  const areas = unique(cards.flatMap((card) => card.area ?? []));
  if (!area || area === "all" || areas.includes(slug(area))) return undefined;
  return `There is no area "${area}".${areas.length > 0 ? ` The areas are ${someOf(areas, 25)}.` : ""}`;
}

/** A passage without the marks of headings and bold, which mean nothing on one line. */
const plain = (snippet: string): string =>
  snippet
    .replace(/(?<=^| )#{2,} /g, "/ ")
    .replace(/\*\*(?=\w)|(?<=[\w:])\*\*/g, "")
    .replace(/^\/ /, "");

function filterOf(
  { type, tags = [], area, shelf, since, until, archived }: Query,
  chosenArea: string | undefined,
): Filter {
  const all = tags.map((tag) => [FACETS.tag(normalTag(tag))]);
  if (type) all.push(typesNamed(type).flatMap((name) => [FACETS.kind(name), FACETS.type(name)]));
  if (shelf) all.push([FACETS.shelf(shelf)]);
  // An area that is asked for gives its own notes. One that is chosen gives the common ones too.
  if (area && area !== "all") all.push([FACETS.area(slug(area))]);
  else if (!area && chosenArea) all.push([FACETS.area(), FACETS.area(chosenArea)]);
  return { all, none: archived ? [] : [FACETS.retired], since, until };
}

export function foundText({ results, problems = [], hint }: Found): string {
  const entries = results.map(({ id, type, date, labels = [], title, snippet, offset }) => {
    const about = bracketed([`${type}, ${date}`, ...(offset ? [`offset ${offset}`] : []), ...labels]);
    return joined(
      [`${wikilink(id)}${about}`, title !== id && !snippet.startsWith(title.replace(/…$/, "")) && title, snippet],
      "\n  ",
    );
  });
  return joined([entries.join("\n") || "Nothing found.", hint, ...problems]);
}
