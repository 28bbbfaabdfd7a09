import { messageOf } from "../catalog/card.ts";
import { waitingSince } from "../catalog/digest.ts";
import type { Library, Listed } from "../catalog/library.ts";
import { type Day, daysBetween } from "../text/calendar.ts";
import { groupBy } from "../text/groups.ts";
import { byText } from "../text/prose.ts";
import { usualKind } from "./review.ts";
import { topicsOf } from "./topics.ts";

export interface Waiting {
  id: string;
  type: string;
  text: string;
  since: Day;
  days: number;
  isStale: boolean;
  /** What accepting it makes of it. */
  as: string;
}

export interface Theme {
  theme: string;
  notes: Waiting[];
}

/** The inbox by theme. The theme with the note that has waited longest comes first. */
export function backlog(library: Library, area: string | undefined): Theme[] {
  const { store } = library;
  const cards = library.current(["inbox"], area).sort((a, b) => byText(waitingSince(a), waitingSince(b)));
  const themeOf = new Map<Listed, string>();
  for (const { name, isTag, cards: all } of topicsOf(cards)) {
    const free = all.filter((card) => !themeOf.has(card));
    if (isTag || free.length > 1) for (const card of free) themeOf.set(card, name);
  }
  const waiting = (card: Listed): Waiting => {
    const since = waitingSince(card);
    const days = Math.max(0, daysBetween(since, store.today()));
    const isStale = days >= store.settings.inboxStaleDays;
    return { id: card.id, type: card.type, text: messageOf(card, 300), since, days, isStale, as: usualKind(card) };
  };
  const themes = groupBy(cards, (card) => themeOf.get(card) ?? "other");
  return [...themes].map(([theme, notes]) => ({ theme, notes: notes.map(waiting) }));
}
