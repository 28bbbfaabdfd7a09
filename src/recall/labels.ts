import { type Card, hasExpired, isRetired } from "../catalog/card.ts";
import type { Shelf } from "../store/store.ts";
import type { Day } from "../text/calendar.ts";
import { wikilink } from "../text/links.ts";
import type { CitationChecker } from "./citations.ts";

/** What a reader must know before trusting a note. Every place that shows one shows these. */
export function labelsOf(card: Card, shelf: Shelf, today: Day, checker: CitationChecker, body?: string): string[] {
  // A log tells of its day, and a note of the user's is not about this repository.
  const isAboutCode = shelf.name !== "user" && !["log", "state", "conversation", "block"].includes(card.kind);
  const stale = isAboutCode ? checker.check(card.cites, body ?? `${card.gist} ${card.detail ?? ""}`) : [];
  const labels = [
    card.kind === "inbox" && "unreviewed",
    card.supersededBy && `superseded by ${wikilink(card.supersededBy)}`,
    !card.supersededBy && isRetired(card) && (card.isArchived ? "archived" : card.status),
    card.status === "proposed" && "proposed, not yet accepted",
    hasExpired(card, today) && `expired ${card.expires}`,
    card.experiment && `from experiment ${wikilink(card.experiment)}`,
    card.fault && `unreadable: ${card.fault}`,
    stale.length > 0 && `may be stale: ${stale.join("; ")}`,
  ];
  return labels.filter((label): label is string => Boolean(label));
}

export const bracketed = (labels: string[]): string => (labels.length > 0 ? ` (${labels.join("; ")})` : "");
