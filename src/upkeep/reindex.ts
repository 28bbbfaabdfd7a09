import { isCurrent, isInArea } from "../catalog/card.ts";
import { refresh } from "../catalog/catalog.ts";
import { addLinks, revise } from "../catalog/editing.ts";
import { edit, type Library, type Listed, openLibrary } from "../catalog/library.ts";
import { notesLike } from "../catalog/query.ts";
import { NeedsYes } from "../errors.ts";
import { familiarity } from "../search/english/ordinary-words.ts";
import type { Change } from "../store/change.ts";
import { PROMOTED_KINDS } from "../store/layout.ts";
import type { Store } from "../store/store.ts";
import { byText, count, unique } from "../text/prose.ts";
import { terms } from "../text/tokenize.ts";

const MOST_SUGGESTIONS = 20;
const MOST_TRIED = 200;

export interface Reindexed {
  notes: number;
  /** The notes whose tags were rewritten, and the spellings that became one. */
  retagged: string[];
  merged: Record<string, string>;
  suggestions: { from: string; to: string }[];
}

/** Makes every cache and index page again from the files, gives each tag one spelling, and suggests links. */
export function reindex(store: Store): Reindexed {
  for (const shelf of store.shelves) refresh(store, shelf, "notes", { rebuild: true });
  refresh(store, store.project, "history", { rebuild: true });
  const tags = edit(store, normaliseTags);
  const library = openLibrary(store);
  return { notes: library.notes.length, ...tags, suggestions: suggestLinks(library) };
}

function normaliseTags(change: Change, library: Library): Pick<Reindexed, "retagged" | "merged"> {
  const uses = new Map<string, number>();
  for (const tag of library.notes.flatMap((card) => card.tags ?? [])) uses.set(tag, (uses.get(tag) ?? 0) + 1);
  // Only hyphens and a plural: stems would join words that differ.
  const keyOf = (tag: string): string =>
    tag
      .replaceAll("-", "")
      .replace(/(?<=.{4})(?<![siu])s$/, "")
      .replace(/(?<=.{3})ie$/, "y");
  const usual = new Map<string, string>();
  for (const [tag] of [...uses].sort((a, b) => b[1] - a[1] || byText(a[0], b[0]))) {
    if (!usual.has(keyOf(tag))) usual.set(keyOf(tag), tag);
  }
  const merged = new Map<string, string>();
  const retagged = library.notes.flatMap((card) => {
    if (!card.tags || card.fault || card.shelf.name === "team") return [];
    const tags = unique(card.tags.map((tag) => usual.get(keyOf(tag)) ?? tag));
    const { fields } = library.open(card);
    if (fields.isList("tags") && !fields.has("tag") && fields.list("tags").join() === tags.join()) return [];
    for (const tag of card.tags) if (!tags.includes(tag)) merged.set(tag, usual.get(keyOf(tag)) ?? tag);
    revise(change, card.path, { tags, tag: undefined });
    return [card.id];
  });
  change.label = `normalise the tags of ${count(retagged.length, "note")}`;
  return { retagged, merged: Object.fromEntries(merged) };
}

function suggestLinks(library: Library): Reindexed["suggestions"] {
  const pairs = new Map<string, { from: string; to: string }>();
  const isLinked = (a: Listed, b: Listed): boolean =>
    library.linkingTo(a).includes(b) || library.linkingTo(b).includes(a);
  const loneliestFirst = library
    .current(["article", "decision"])
    .sort((a, b) => library.linkingTo(a).length - library.linkingTo(b).length);
  for (const card of loneliestFirst.filter(({ shelf }) => shelf.name === "project").slice(0, MOST_TRIED)) {
    for (const other of notesLike(library, `${card.title}. ${card.gist}`, PROMOTED_KINDS, 4)) {
      const key = [card.path, other.path].sort().join();
      const isApt =
        other !== card &&
        isCurrent(other, library.store.today()) &&
        isInArea(other, card.area) &&
        sharesTopic(card, other);
      if (isApt && !isLinked(card, other) && !pairs.has(key)) pairs.set(key, { from: card.id, to: other.id });
    }
  }
  return [...pairs.values()].slice(0, MOST_SUGGESTIONS);
}

/** A tag in common, one word of the project's own, or two that are not everyday ones. */
function sharesTopic(a: Listed, b: Listed): boolean {
  const termsOf = (card: Listed): string[] => unique(terms(`${card.title} ${card.gist}`));
  const theirs = new Set(termsOf(b));
  const weight = { everyday: 0, programming: 1, specific: 2 };
  const shared = termsOf(a).reduce((sum, term) => sum + (theirs.has(term) ? weight[familiarity(term)] : 0), 0);
  return a.tags?.some((tag) => b.tags?.includes(tag)) || shared >= 2;
}

/** Links a note to others, and articles back to it. */
export function link(store: Store, from: string, to: string[], hasYes: boolean): { id: string; linked: string[] } {
  return edit(store, (change, library) => {
    const [card, others] = [library.getNote(from), to.map((name) => library.get(name))];
    if (card.shelf.name === "team" && !hasYes) throw new NeedsYes("changing a note on the team shelf");
    addLinks(
      change,
      card.path,
      others.map(({ id }) => id),
    );
    for (const other of others) {
      if (other.kind === "article" && other.shelf === card.shelf && other !== card)
        addLinks(change, other.path, [card.id]);
    }
    change.label = `link ${card.id}`;
    return { id: card.id, linked: others.map(({ id }) => id) };
  });
}
