import { refresh } from "../catalog/catalog.ts";
import { revise } from "../catalog/editing.ts";
import { edit, type Library, openLibrary } from "../catalog/library.ts";
import type { Change } from "../store/change.ts";
import type { Store } from "../store/store.ts";
import { byText, count, unique } from "../text/prose.ts";
import { type Suggestion, suggestLinks } from "./links.ts";

interface Reindexed {
  notes: number;
  /** The notes whose tags were rewritten, and the spellings that became one. */
  retagged: string[];
  merged: Record<string, string>;
  suggestions: Suggestion[];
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
