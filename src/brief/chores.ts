import { HOT_LIMIT } from "../catalog/heat.ts";
import type { State } from "../conversation/states.ts";
import { statOf } from "../disk/files.ts";
import { logPath } from "../store/logs.ts";
import { readMarks, updateMarks } from "../store/marks.ts";
import type { Store } from "../store/store.ts";
import { addDays, type Day, daysBetween, workingDay } from "../text/calendar.ts";
import { count } from "../text/prose.ts";
import type { ShelfDigest } from "./knowledge.ts";

export const CHORES = ["close-day", "audit-knowledge", "consolidate"] as const;
export type ChoreName = (typeof CHORES)[number];

/** Once mentioned, a chore is left alone for this many days. */
const REST_DAYS: Record<ChoreName, number> = { "close-day": 3, "audit-knowledge": 7, consolidate: 14 };
const FULL_INBOX = 25;
const WORTH_CONSOLIDATING = 30;
const CLOSABLE_DAYS = 14;

export interface Chore {
  name: ChoreName;
  text: string;
}

/** What is due, whether or not it is snoozed. */
export function dueChores(store: Store, digests: ShelfDigest[], states: State[]): Chore[] {
  const { settings } = store;
  const today = store.today();
  const chores: Chore[] = [];

  const worked = states.find((state) => state.hasWork && workingDay(state.updated) < workingDay(store.now()));
  const last = worked && workingDay(worked.updated);
  if (
    last &&
    daysBetween(last, today) <= CLOSABLE_DAYS &&
    ![undefined, worked.area].some((area) => statOf(logPath(store, last, area)))
  ) {
    chores.push({ name: "close-day", text: `${last} has no log (/close-day ${last})` });
  }

  const waiting = digests.flatMap(({ digest }) => digest.waiting).filter((day) => day <= today);
  if (waiting.length >= FULL_INBOX || waiting.some((day) => daysBetween(day, today) >= settings.inboxStaleDays)) {
    chores.push({
      name: "audit-knowledge",
      text: `${count(waiting.length, "unreviewed note")} in the inbox (/audit-knowledge)`,
    });
  }

  const own = digests.find(({ shelf }) => shelf.name === "project")?.digest;
  const memories = Object.values(own?.totals ?? {}).reduce((sum, totals) => sum + totals.hot, 0);
  const done = readMarks(store).done?.consolidate;
  const isTime = daysBetween(done ?? own?.oldestMemory ?? today, today) >= settings.consolidateDays;
  if (
    settings.consolidateDays > 0 &&
    ((isTime && memories >= WORTH_CONSOLIDATING) || (!done && memories > HOT_LIMIT))
  ) {
    chores.push({ name: "consolidate", text: `${memories} memories to tidy (/consolidate)` });
  }
  return chores;
}

export function unsnoozed(store: Store, chores: Chore[]): Chore[] {
  const { quietUntil } = readMarks(store);
  return chores.filter(({ name }) => (quietUntil?.[name] ?? "") <= store.today());
}

/** Keeps chores out of the brief for some days, or for each one's usual rest. Gives the last day that was set. */
export function snooze(store: Store, names: readonly ChoreName[], days?: number): Day {
  const until = (name: ChoreName): Day => addDays(store.today(), days ?? REST_DAYS[name]);
  const quiet = Object.fromEntries(names.map((name) => [name, until(name)]));
  if (names.length > 0) updateMarks(store, (marks) => ({ quietUntil: { ...marks.quietUntil, ...quiet } }));
  return names.map(until).sort().at(-1) ?? store.today();
}
