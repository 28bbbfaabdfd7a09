import { messageOf } from "../catalog/card.ts";
import type { Listed } from "../catalog/library.ts";
import type { PromotedKind } from "../store/layout.ts";
import type { Day } from "../text/calendar.ts";

/** In the order in which they are shown. */
export const SIGNALS = ["conflict", "repeated", "emphatic", "experiment", "topic", "review", "everywhere"] as const;
export type Signal = (typeof SIGNALS)[number];

export const TOPIC = "topic:";
export const EVERYWHERE = "everywhere:";

export interface Proposal {
  /** The id of its note; for a topic `topic:NAME`, and for the user shelf `everywhere:ID`. */
  id: string;
  signal: Signal;
  title: string;
  evidence: Day[];
  /** What would be written. */
  text: string;
  /** What it would best become. */
  as?: PromotedKind;
  /** The notes behind a topic or an experiment, or the projects in which a note has held. */
  from?: string[];
  /** `denies` has the paths and commands that it stops. `shelf` is given if that is not the project's. */
  contradicts?: { id: string; kind: string; text: string; denies?: string[]; shelf?: "team" | "user" };
}

export function proposalFor(card: Listed, signal: Signal, more: Partial<Proposal> = {}): Proposal {
  const kinds: Record<string, PromotedKind> = { decision: "decision", reference: "article", project: "article" };
  const as = card.kind === "memory" ? (kinds[card.type] ?? "rule") : undefined;
  return { id: card.id, signal, title: card.title, evidence: card.dates, text: messageOf(card, 1200), as, ...more };
}
