import { mergeLimit } from "../capture/merge.ts";
import { sightingOf } from "../capture/sighting.ts";
import { NEAR } from "../capture/twins.ts";
import { hasExpired, isInArea, isRetired, lastSeen, messageOf } from "../catalog/card.ts";
import { byHeat, HOT_LIMIT } from "../catalog/heat.ts";
import type { Library, Listed } from "../catalog/library.ts";
import { matcherOver } from "../catalog/pairs.ts";
import { outlastsSharing } from "../promote/sharing.ts";
import { KINDS } from "../store/layout.ts";
import { disputedFiles, disputedNotes } from "../sync/copies.ts";
import { type Day, daysBetween } from "../text/calendar.ts";
import { byText } from "../text/prose.ts";

const COLD_DAYS = 180;
/** A note this new has had no chance to be seen again, so it is not cold even when the hot list is full. */
const FRESH_DAYS = 30;

export interface Shown {
  id: string;
  kind: string;
  text: string;
  last: Day;
}

export interface Untidy {
  /** The first of each group is the one to keep. */
  twins: Shown[][];
  near: Shown[][];
  conflicts: Shown[][];
  /** Another machine's versions of files that are not notes. */
  copies: string[];
  cold: (Shown & { reason: string })[];
  hot: number;
}

const shown = (card: Listed): Shown => ({
  id: card.id,
  kind: card.kind,
  text: messageOf(card, 240),
  last: lastSeen(card),
});

/** What could be merged, settled or archived. Nothing is changed. */
export function findUntidy(library: Library, area: string | undefined): Untidy {
  const today = library.store.today();
  // A promoted note outranks a memory, and of two alike the one on the wider shelf, then one that denies, then the older, is kept.
  const rank = (card: Listed): number => KINDS.indexOf(card.kind) * 3 - library.store.shelves.indexOf(card.shelf);
  const cards = library
    .current(["rule", "decision", "memory"], area)
    .sort(
      (a, b) =>
        rank(a) - rank(b) ||
        Number(b.denies ?? false) - Number(a.denies ?? false) ||
        byText(a.dates[0] ?? "", b.dates[0] ?? ""),
    );
  const order = new Map(cards.map((card, at) => [card, at]));
  const matches = matcherOver(cards, (card) => card.gist);
  const disputed = disputedNotes(library).filter(([original]) => isInArea(original, area));
  const conflicts = disputed.map((pair) => pair.map(shown));
  const result: Untidy = { twins: [], near: [], conflicts, copies: disputedFiles(library), cold: [], hot: 0 };
  const isDisputed = (a: Listed, b: Listed): boolean => disputed.some((pair) => pair.includes(a) && pair.includes(b));
  const dropped = new Set<Listed>();
  for (const [at, card] of cards.entries()) {
    if (dropped.has(card)) continue;
    const later = matches(card.gist).filter(
      ({ item }) =>
        (order.get(item) ?? 0) > at && item.area === card.area && !dropped.has(item) && !isDisputed(card, item),
    );
    const twins = later.filter(
      ({ relation, item }) =>
        relation === "same" &&
        item.shelf.name !== "team" &&
        !(card.shelf.name === "team" && outlastsSharing(library.store, item)) &&
        !mergeLimit(library, card, sightingOf(library, item), "twins"),
    );
    for (const { item } of twins) dropped.add(item);
    if (twins.length > 0) result.twins.push([card, ...twins.map(({ item }) => item)].map(shown));
    for (const { item, relation, score } of later.slice(0, 5)) {
      if (relation === "opposite") result.conflicts.push([card, item].map(shown));
      else if (relation === "related" && score >= NEAR) result.near.push([card, item].map(shown));
    }
  }

  const own = library.notes.filter(
    (card) =>
      card.shelf.name === "project" && !isRetired(card) && !card.fault && !dropped.has(card) && isInArea(card, area),
  );
  const hot = byHeat(own.filter((card) => !hasExpired(card, today)));
  const overflow = new Set(hot.slice(HOT_LIMIT));
  result.hot = hot.length;
  for (const card of own) {
    const age = daysBetween(lastSeen(card), today);
    const isLasting =
      card.isEmphatic ||
      card.dates.length > 1 ||
      ["user", "feedback", "decision"].includes(card.type) ||
      (card.importance ?? 0) > 0.5;
    const isLoose = card.kind === "memory" && library.linkingTo(card).length === 0;
    const reason =
      (hasExpired(card, today) && `expired ${card.expires}`) ||
      (isLoose && !isLasting && age >= COLD_DAYS && `seen once, ${age} days ago`) ||
      (isLoose && overflow.has(card) && age >= FRESH_DAYS && `beyond the hot list, last seen ${age} days ago`);
    if (reason) result.cold.push({ ...shown(card), reason });
  }
  return result;
}
