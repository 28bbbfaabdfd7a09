import { join } from "node:path";
import { isInArea, messageOf } from "../catalog/card.ts";
import { HOT_LIMIT } from "../catalog/heat.ts";
import type { State } from "../conversation/states.ts";
import { statOf } from "../disk/files.ts";
import { hasLog } from "../store/logs.ts";
import { readMarks, updateMarks } from "../store/marks.ts";
import type { Store } from "../store/store.ts";
import { addDays, type Day, daysBetween, workingDay } from "../text/calendar.ts";
import { count } from "../text/prose.ts";
import { RULE_CHARS, type ShelfDigest } from "./knowledge.ts";

export const CHORES = ["close-day", "audit-knowledge", "consolidate", "audit-config", "rules"] as const;
export type ChoreName = (typeof CHORES)[number];

/** Once mentioned, a chore is left alone for this many days. */
const REST_DAYS: Record<ChoreName, number> = {
  "close-day": 3,
  "audit-knowledge": 7,
  consolidate: 14,
  "audit-config": 30,
  rules: 30,
};
const FULL_INBOX = 25;
const WORTH_CONSOLIDATING = 30;
const RULES_SHARE = 2 / 3;
const CLOSABLE_DAYS = 14;
const WORTH_AUDITING_BYTES = 2000;
/** About the 200 lines that Claude Code's docs advise. */
const LONG_INSTRUCTIONS_BYTES = 12_000;

export interface Chore {
  name: ChoreName;
  text: string;
}

/** What is due, whether or not it is snoozed. */
export function dueChores(store: Store, digests: ShelfDigest[], states: State[], area: string | undefined): Chore[] {
  const { settings } = store;
  const today = store.today();
  const chores: Chore[] = [];

  const worked = states.find((state) => state.hasWork && workingDay(state.updated) < workingDay(store.now()));
  const last = worked && workingDay(worked.updated);
  if (
    last &&
    daysBetween(last, today) <= CLOSABLE_DAYS &&
    ![undefined, worked.area].some((area) => hasLog(store, last, area))
  ) {
    chores.push({ name: "close-day", text: `${last} has no log (/close-day ${last})` });
  }

  const waiting = waitingIn(digests, area).filter((day) => day <= today);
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
  return [...chores, ...configAudit(store, own?.oldestMemory), ...crowdingRules(store, digests, area)];
}

/** The day from which each of an area's inbox notes has waited. */
export function waitingIn(digests: ShelfDigest[], area: string | undefined): Day[] {
  return digests.flatMap(({ digest }) =>
    digest.waiting.filter((note) => isInArea(note, area)).map(({ since }) => since),
  );
}

/** Rules come before memories in the brief, so too many of them silence every new correction. */
function crowdingRules(store: Store, digests: ShelfDigest[], area: string | undefined): Chore[] {
  const rules = digests.flatMap(({ digest }) => digest.rules).filter((card) => isInArea(card, area));
  const chars = rules.reduce((sum, card) => sum + messageOf(card, RULE_CHARS).length, 0);
  if (chars < store.settings.briefChars * RULES_SHARE) return [];
  return [
    {
      name: "rules",
      text: `${count(rules.length, "rule")} leave little room for memories (/rules can scope or retire some)`,
    },
  ];
}

/** Goes by the sizes of the usual files, since a hook has no time to follow their imports. */
function configAudit(store: Store, firstUse: Day | undefined): Chore[] {
  const { auditConfigDays } = store.settings;
  if (auditConfigDays === 0) return [];
  const sizeOf = (file: string): number => statOf(join(store.root, file))?.size ?? 0;
  const own = sizeOf("CLAUDE.md") + sizeOf(".claude/CLAUDE.md") + sizeOf("CLAUDE.local.md");
  const bytes = Math.max(own, sizeOf("AGENTS.md"));
  if (bytes < WORTH_AUDITING_BYTES) return [];
  const done = readMarks(store).done?.["audit-config"];
  const isTime = daysBetween(done ?? firstUse ?? store.today(), store.today()) >= auditConfigDays;
  if (!isTime && (done || bytes < LONG_INSTRUCTIONS_BYTES)) return [];
  const text = `${Math.round(bytes / 1000)} KB of instructions ${done ? `last audited ${done}` : "never audited"}`;
  return [{ name: "audit-config", text: `${text} (/audit-config)` }];
}

/** The brief rests a chore once it has mentioned it. This mark is only for a snooze that the user asked for. */
const asked = (name: ChoreName): string => `asked ${name}`;

export function notPutOff(store: Store, chores: Chore[]): Chore[] {
  const { quietUntil } = readMarks(store);
  return chores.filter(({ name }) => (quietUntil?.[asked(name)] ?? "") <= store.today());
}

export function unsnoozed(store: Store, chores: Chore[]): Chore[] {
  const { quietUntil } = readMarks(store);
  return chores.filter(({ name }) => (quietUntil?.[name] ?? "") <= store.today());
}

/** Keeps chores out of the brief for some days, or for each one's usual rest. Gives the last day that was set. */
export function snooze(store: Store, names: readonly ChoreName[], days?: number): Day {
  const until = (name: ChoreName): Day => addDays(store.today(), days ?? REST_DAYS[name]);
  const quiet = Object.fromEntries(names.map((name) => [name, until(name)]));
  if (days !== undefined) for (const name of names) quiet[asked(name)] = until(name);
  if (names.length > 0) updateMarks(store, (marks) => ({ quietUntil: { ...marks.quietUntil, ...quiet } }));
  return names.map(until).sort().at(-1) ?? store.today();
}
