import { isOneEditApart } from "../search/spelling.ts";
import { stemOf } from "../store/layout.ts";
import { slug, someOf } from "../text/prose.ts";
import type { Card } from "./card.ts";

/** Gives a function that finds the one note whose name, title or alias a word is a misspelling of. */
export function guesser<Note extends Card>(
  notes: Note[],
  aliasesOf: (note: Note) => string[] = () => [],
): (target: string) => Note | undefined {
  let names: Map<string, Note | undefined> | undefined;
  return (target) => {
    if (!names) {
      names = new Map();
      for (const card of notes) {
        for (const name of new Set(
          [stemOf(card.file), card.title, ...aliasesOf(card)].map((text) => slug(text, 200)),
        )) {
          names.set(name, names.has(name) ? undefined : card);
        }
      }
    }
    const wanted = slug(stemOf(target), 200);
    // `2026-03-02` is no slip for `2026-03-03`.
    if (names.has(wanted) || wanted.length < 5 || /\d/.test(wanted)) return names.get(wanted);
    const close = new Set([...names].filter(([name]) => isOneEditApart(name, wanted)).map(([, card]) => card));
    return close.size === 1 ? [...close][0] : undefined;
  };
}

/** A sentence that names the notes which an unknown id may stand for, misspelt or cut short. */
export function didYouMean(notes: Card[], id: string): string | undefined {
  const guess = guesser(notes)(id);
  const start = id.toLowerCase();
  const meant = guess ? [guess] : notes.filter((card) => start.length > 3 && card.id.toLowerCase().startsWith(start));
  const ids = meant.map((card) => card.id);
  return ids.length > 0 ? `Did you mean ${ids.length > 1 ? "one of " : ""}${someOf(ids, 3)}?` : undefined;
}
