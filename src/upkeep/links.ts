import { isCurrent, isInArea } from "../catalog/card.ts";
import { addLinks } from "../catalog/editing.ts";
import { edit, type Library, type Listed } from "../catalog/library.ts";
import { notesLike } from "../catalog/query.ts";
import { NeedsYes } from "../errors.ts";
import { familiarity } from "../search/english/ordinary-words.ts";
import { PROMOTED_KINDS } from "../store/layout.ts";
import type { Store } from "../store/store.ts";
import { unique } from "../text/prose.ts";
import { terms } from "../text/tokenize.ts";

const MOST_SUGGESTIONS = 20;
const MOST_TRIED = 200;

export interface Suggestion {
  from: string;
  to: string;
}
export function suggestLinks(library: Library): Suggestion[] {
  const pairs = new Map<string, Suggestion>();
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
