import { find, type Result } from "../../recall/find.ts";
import type { Store } from "../../store/store.ts";
import { oneLine, unique } from "../../text/prose.ts";
import { terms, words } from "../../text/tokenize.ts";

/** Words that any ticket may have, whatever it is about. */
const GENERIC = new Set(
  terms("able allow let need want see part page screen view component button endpoint route api file js jsx ts tsx py"),
);
const HISTORY = ["conversation", "state", "block"];
const MOST_WORDS = 12;
const HITS_PER_WORD = 40;
const MOST_NOTES = 8;
/** The worth of a word that names nothing in the code. */
const UNKNOWN_WORD = 0.25;

/** The words that say what a ticket is about. */
export function subjectOf(ticket: string): string[] {
  const all = unique(words(ticket)).filter((word) => terms(word).length > 0);
  const telling = all.filter((word) => terms(word).some((term) => !GENERIC.has(term)));
  return telling.length > 0 ? telling : all;
}

/** Best first, without those that score under half of the best. */
export function leading<T extends { score: number }>(scored: T[], limit: number): T[] {
  const sorted = scored.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score);
  return sorted.filter(({ score }) => 2 * score >= (sorted[0]?.score ?? 0)).slice(0, limit);
}

/**
 * The notes of any kind on a subject. Each word is searched alone, and counts for more the fewer notes have it: searched
 * as one sentence, a shop's many notes on orders crowd out its few on refunds.
 */
export function notesOn(
  store: Store,
  subject: string[],
  codeTerms: Set<string>,
  area: string | undefined,
): { id: string; text: string }[] {
  const worthOf = (word: string): number => (terms(word).some((term) => codeTerms.has(term)) ? 1 : UNKNOWN_WORD);
  const searches = subject
    .toSorted((a, b) => worthOf(b) - worthOf(a))
    .slice(0, MOST_WORDS)
    .map((query) => {
      const hits = find(store, { query, limit: HITS_PER_WORD }, area).results.filter(
        ({ type }) => !HISTORY.includes(type),
      );
      return { hits, weight: worthOf(query) / Math.sqrt(hits.length || 1) };
    });
  const notes = new Map<string, Result>();
  // The rarest word comes first, so that its passage is the one that is quoted.
  for (const { hits, weight } of searches.sort((a, b) => b.weight - a.weight)) {
    for (const hit of hits) {
      const known = notes.get(hit.path) ?? { ...hit, score: 0 };
      notes.set(hit.path, { ...known, score: known.score + weight });
    }
  }
  return leading([...notes.values()], MOST_NOTES).map((note) => ({ id: note.id, text: oneLine(gistOf(note), 300) }));
}

/** The title and the passage, without the words that they share. */
function gistOf({ title, snippet }: Result): string {
  if (title.includes(snippet)) return title;
  const start = title.replace(/…$/, "");
  const shared = start.indexOf(snippet.slice(0, Math.min(20, start.length)));
  return shared < 0 ? `${title}: ${snippet}` : start.slice(0, shared) + snippet;
}
