import { join } from "node:path";
import { readOwnJson, writeAtomic } from "../disk/files.ts";
import { FOLDERS } from "../store/layout.ts";
import type { Shelf } from "../store/store.ts";
import type { Day } from "../text/calendar.ts";
import { byText, unique } from "../text/prose.ts";
import { terms } from "../text/tokenize.ts";
import { nameOfAlternative } from "../wording/alternatives.ts";
import { type Card, isCurrent, lastSeen } from "./card.ts";
import { byHeat } from "./heat.ts";
import { type Found, type Scan, stampOf } from "./scan.ts";

/** Raise this when cards, digests or index entries change shape: every cache then rebuilds itself. */
export const CACHE_FORMAT = 3;
/** More of one kind than a brief could ever hold. */
const PER_AREA = 80;
const WATCHED_FILES = 250;

/** An alternative that a decision turned down, as the terms that name it. */
interface Rejection {
  file: string;
  id: string;
  terms: string[];
}

/** The little that a hook needs of a shelf, so that it reads neither the notes nor the catalog. */
export interface Digests {
  brief: {
    rules: Card[];
    hot: Card[];
    /** By area; the empty name is no area. */
    totals: Record<string, { rules: number; scoped: number; hot: number }>;
    /** The day from which each inbox note has waited. */
    waiting: { since: Day; area?: string }[];
    oldestMemory?: Day;
    problems: string[];
  };
  /** The rules that have a scope. */
  triggers: Card[];
  rejections: Rejection[];
}

interface Stored<Digest> {
  format: number;
  /** Folders, whose stamps change when a note comes or goes, and the notes that the digest quotes. */
  watched: Found[];
  digest: Digest;
}

const digestFile = (shelf: Shelf, name: keyof Digests): string => join(shelf.cache, `${name}.json`);

export function readDigest<Name extends keyof Digests>(
  shelf: Shelf,
  name: Name,
): { digest: Digests[Name]; isFresh: boolean } | undefined {
  const stored = readOwnJson<Stored<Digests[Name]>>(digestFile(shelf, name));
  if (stored?.format !== CACHE_FORMAT || !Array.isArray(stored.watched) || !stored.digest) return undefined;
  return { digest: stored.digest, isFresh: stored.watched.every(({ file, stamp }) => stampOf(shelf, file) === stamp) };
}

export function makeDigests(shelf: Shelf, cards: Card[], scan: Scan, today: Day): Digests {
  const current = cards.filter((card) => isCurrent(card, today));
  const rules = current.filter((card) => card.kind === "rule");
  rules.sort((a, b) => (b.importance ?? 0.5) - (a.importance ?? 0.5) || byText(lastSeen(b), lastSeen(a)));
  const [always, scoped] = [rules.filter((rule) => !rule.scope), rules.filter((rule) => rule.scope)];
  const hot = byHeat(current);
  const totals: Digests["brief"]["totals"] = {};
  for (const [name, group] of [
    ["rules", always],
    ["scoped", scoped],
    ["hot", hot],
  ] as const) {
    for (const { area = "" } of group) {
      const total = Object.hasOwn(totals, area) && totals[area] ? totals[area] : { rules: 0, scoped: 0, hot: 0 };
      totals[area] = { ...total, [name]: total[name] + 1 };
    }
  }
  const problems = cards.flatMap(({ file, fault, warnings = [] }) =>
    [...(fault ? [fault] : []), ...warnings].map((problem) => `${join(shelf.path, file)}: ${problem}`),
  );
  return {
    brief: {
      ...{ rules: firstOfEachArea(always), hot: firstOfEachArea(hot), totals },
      waiting: current
        .filter((card) => card.kind === "inbox")
        .map((card) => ({ since: waitingSince(card), area: card.area })),
      oldestMemory: hot.map((card) => card.dates[0] ?? today).sort()[0],
      problems: [...scan.problems, ...problems].slice(0, 20),
    },
    triggers: scoped,
    rejections: current.filter((card) => card.kind !== "inbox").flatMap(rejectionsOf),
  };
}

function rejectionsOf({ file, id, rejected = [] }: Card): Rejection[] {
  const names = rejected.flatMap((text) => nameOfAlternative(text).split(/ or /));
  // "WhatsApp" has three terms, and people type the one.
  const spellings = names.flatMap((name) => [name, name.toLowerCase()].map((text) => unique(terms(text)).join(" ")));
  return unique(spellings.filter(Boolean)).map((spelling) => ({ file, id, terms: spelling.split(" ") }));
}

/** Deferring a note starts its wait again. */
export const waitingSince = (card: Card): Day => card.deferred ?? card.dates[0] ?? "";

function firstOfEachArea(cards: Card[]): Card[] {
  const taken = new Map<string | undefined, number>();
  return cards.filter(({ area }) => (taken.set(area, (taken.get(area) ?? 0) + 1).get(area) ?? 0) <= PER_AREA);
}

export function writeDigests(shelf: Shelf, digests: Digests, cards: Card[], scan: Scan): void {
  const usual = [FOLDERS.rule, FOLDERS.decision, FOLDERS.article, FOLDERS.memory, FOLDERS.inbox];
  const absent = usual.filter((name) => !scan.folders.some(({ file }) => file === name));
  const folders = [...scan.folders, ...absent.map((file) => ({ file, stamp: stampOf(shelf, file) }))];
  // Any rule may be edited into one that acts, and a broken note into one that is shown.
  const couldAct = cards.filter((card) => card.fault || card.warnings || (card.kind === "rule" && !card.isArchived));
  const quoted = { brief: [...digests.brief.hot, ...digests.brief.rules], triggers: digests.triggers, rejections: [] };
  for (const name of ["brief", "triggers", "rejections"] as const) {
    const files = unique([...quoted[name], ...(name === "rejections" ? [] : couldAct)]).slice(0, WATCHED_FILES);
    const watched = [...folders, ...files].map(({ file, stamp }) => ({ file, stamp }));
    const stored: Stored<object> = { format: CACHE_FORMAT, watched, digest: digests[name] };
    writeAtomic(digestFile(shelf, name), JSON.stringify(stored), { durable: false });
  }
}
