import { openLibrary } from "../catalog/library.ts";
import type { Store } from "../store/store.ts";
import { clip, unique } from "../text/prose.ts";
import { CitationChecker } from "./citations.ts";
import { find } from "./find.ts";
import { aboutNote, type Page, textOf } from "./read.ts";

const TOTAL_CHARS = 10_000;
const NOTE_CHARS = 3000;
const MOST_FOUND = 30;
/** A hit far below the best shares a word with the topic, and no more. */
const SHARE_OF_BEST = 0.4;

/** The notes with a tag, then those about a topic, in full as far as they fit. */
export function recallTopic(
  store: Store,
  topic: string,
  area: string | undefined,
): { notes: Page[]; leftOut: string[] } {
  const tagged = find(store, { query: "", tags: [topic], limit: MOST_FOUND }, area).results;
  const found = find(store, { query: topic, limit: MOST_FOUND }, area).results.filter(
    ({ type }) => type !== "conversation",
  );
  const close = found.filter(({ score }) => score >= SHARE_OF_BEST * (found[0]?.score ?? 0));
  const library = openLibrary(store);
  const checker = new CitationChecker(store);
  const result = { notes: [] as Page[], leftOut: [] as string[] };
  let left = TOTAL_CHARS;
  for (const card of unique([...tagged, ...close].flatMap(({ path }) => library.find(path) ?? []))) {
    const text = textOf(library, card);
    if (Math.min(text.length, NOTE_CHARS) > left) {
      result.leftOut.push(card.id);
      continue;
    }
    const page = { id: card.id, about: aboutNote(library, card, checker, text), text: clip(text, NOTE_CHARS) };
    result.notes.push(text.length > NOTE_CHARS ? { ...page, next: page.text.length - 1 } : page);
    left -= page.text.length + page.about.length;
  }
  return result;
}
