import { dueChores } from "../brief/chores.ts";
import { hasExpired, isRetired, lastSeen } from "../catalog/card.ts";
import { digestOf } from "../catalog/catalog.ts";
import { waitingSince } from "../catalog/digest.ts";
import { byHeat } from "../catalog/heat.ts";
import type { Library } from "../catalog/library.ts";
import { recentStates } from "../conversation/states.ts";
import { audit } from "../promote/audit.ts";
import { KINDS, type Kind } from "../store/layout.ts";
import { readMarks } from "../store/marks.ts";
import { daysBetween } from "../text/calendar.ts";

/** A newer rule has had no occasion yet. */
const UNUSED_DAYS = 30;

export interface Stats {
  project: string;
  /** What is in force, by kind. */
  notes: Record<Kind, number>;
  shelves: Record<string, number>;
  retired: number;
  expired: number;
  unreadable: number;
  bytes: number;
  hot: number;
  staleInbox: number;
  uncompiledLogs: number;
  unusedRules: number;
  proposals: number;
  due: string[];
}

export function stats(library: Library): Stats {
  const { store, notes } = library;
  const today = store.today();
  const all = [...notes, ...library.history];
  const live = all.filter((card) => !isRetired(card) && !hasExpired(card, today) && !card.fault);
  const of = (kind: Kind): typeof live => live.filter((card) => card.kind === kind);
  const digests = store.shelves.map((shelf) => ({ shelf, digest: digestOf(store, shelf, "brief") }));
  const { used } = readMarks(store);
  return {
    project: store.name,
    notes: Object.fromEntries(KINDS.map((kind) => [kind, of(kind).length])) as Stats["notes"],
    shelves: Object.fromEntries(
      store.shelves.map((shelf) => [shelf.name, notes.filter((card) => card.shelf === shelf).length]),
    ),
    retired: all.filter(isRetired).length,
    expired: all.filter((card) => !isRetired(card) && hasExpired(card, today)).length,
    unreadable: all.filter((card) => card.fault).length,
    bytes: all.reduce((sum, { stamp }) => sum + (Number(stamp.split(":")[2]) || 0), 0),
    hot: byHeat(live).length,
    staleInbox: of("inbox").filter((card) => daysBetween(waitingSince(card), today) >= store.settings.inboxStaleDays)
      .length,
    uncompiledLogs: of("log").filter((card) => !card.isCompiled).length,
    unusedRules: of("rule").filter(
      (card) => !used?.[card.id] && daysBetween(card.reviewed ?? lastSeen(card), today) >= UNUSED_DAYS,
    ).length,
    proposals: audit(library, undefined).length,
    due: dueChores(
      store,
      digests,
      recentStates(store, (state) => state.hasWork),
      undefined,
    ).map(({ text }) => text),
  };
}
