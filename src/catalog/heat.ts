import { type Card, isRetired, lastSeen } from "./card.ts";

/** MEMORY.md has at most 150 lines, and its heading takes a few. */
export const HOT_LIMIT = 140;

// In days: how much longer a note stays warm for being of this kind.
const HEAD_START: Record<string, number> = { feedback: 45, user: 45, decision: 30, lesson: 15 };
/** A note that names its last day matters most before it, and then goes by itself. */
const DEADLINE_HEAD_START = 75;

/** A day number, moved later by all that speaks for the note. The order that it gives does not change with time. */
export function heatOf(card: Card): number {
  const repeated = 20 * Math.log2(card.dates.length);
  const weight = (card.isEmphatic ? 30 : 0) + 120 * ((card.importance ?? 0.5) - 0.5);
  const type = card.kind === "decision" ? "decision" : card.type;
  const headStart = card.expires ? DEADLINE_HEAD_START : (HEAD_START[type] ?? 0);
  return Date.parse(lastSeen(card)) / 86_400_000 + repeated + weight + headStart;
}

/** The memories and decisions in force, hottest first. */
export function byHeat<Item extends Card>(cards: Item[]): Item[] {
  const written = (card: Card): number => Number.parseFloat(card.stamp) || 0;
  return cards
    .filter((card) => (card.kind === "memory" || card.kind === "decision") && !isRetired(card) && !card.fault)
    .map((card) => ({ card, heat: heatOf(card) }))
    .sort((a, b) => b.heat - a.heat || written(b.card) - written(a.card))
    .map(({ card }) => card);
}
