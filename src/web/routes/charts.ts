import { join } from "node:path";
import { z } from "zod";
import type { Library, Listed } from "../../catalog/library.ts";
import { tokensOf } from "../../context/cost/share.ts";
import { listFolder, readBytes } from "../../disk/files.ts";
import { asNumber, asText, type Json, parseObject } from "../../json.ts";
import { PfmReader } from "../../pfm/reader.ts";
import type { Store } from "../../store/store.ts";
import { addDays, type Day, daysBetween, localDay } from "../../text/calendar.ts";
import { route } from "../route.ts";
import { currentLibrary, firstServed, type Mention, mention } from "../shelves.ts";

const MOST_RECALLED = 8;
const GROWING = ["memory", "article", "decision", "rule"];

/** Named rows of numbers, one number for each day. */
export type Series = Record<string, number[]>;

class Tally {
  readonly series: Series = {};
  private readonly days: Day[];

  constructor(days: Day[]) {
    this.days = days;
  }

  add(name: string, day: Day, amount: number): void {
    const at = daysBetween(this.days[0] ?? day, day);
    if (amount === 0 || !(at >= 0 && at < this.days.length)) return;
    const row = Object.hasOwn(this.series, name) ? (this.series[name] as number[]) : this.days.map(() => 0);
    row[at] = (row[at] ?? 0) + amount;
    this.series[name] = row;
  }
}

export const charts = route({ days: z.int().min(2).max(3660) }, ({ days: length }, { store }) => {
  const library = currentLibrary(store);
  const days = Array.from({ length }, (_, at) => addDays(store.today(), at + 1 - length));
  return { days, growth: growth(library, days), ...injections(library, days), usage: usage(library, days) };
});

/** The notes that there are now, each counted from the first day on which it was seen. */
function growth({ notes }: Library, days: Day[]): Series {
  const tally = new Tally(days);
  const [first = ""] = days;
  for (const { kind, dates } of notes) {
    const [since = first] = dates;
    if (GROWING.includes(kind)) tally.add(kind, daysBetween(first, since) < 0 ? first : since, 1);
  }
  for (const row of Object.values(tally.series)) {
    for (let at = 1; at < row.length; at++) row[at] = (row[at] ?? 0) + (row[at - 1] ?? 0);
  }
  return Object.fromEntries(GROWING.flatMap((kind) => (tally.series[kind] ? [[kind, tally.series[kind]]] : [])));
}

function* shownEntries(store: Store): Generator<Json> {
  const folder = join(store.state, "conversations");
  for (const name of listFolder(folder).filter((file) => file.endsWith(".shown"))) {
    for (const line of readBytes(join(folder, name))?.toString().split("\n") ?? []) yield parseObject(line) ?? {};
  }
}

interface Injections {
  recall: Series;
  /** In tokens, estimated from characters. */
  injected: Series;
  mostRecalled: (Mention & { times: number })[];
}

function injections(library: Library, days: Day[]): Injections {
  const [recall, injected] = [new Tally(days), new Tally(days)];
  const times = new Map<Listed, number>();
  for (const entry of shownEntries(library.store)) {
    const [day, reason] = [localDay(new Date(asText(entry.at))), asText(entry.reason) || "other"];
    if (!(daysBetween(days[0] ?? "", day) >= 0)) continue;
    // One note may be logged under two names, and the guard logs names that are no note's.
    const notes = new Set([entry.ids].flat().flatMap((id) => library.find(asText(id)) ?? []));
    recall.add(reason, day, notes.size);
    injected.add(reason, day, tokensOf(asNumber(entry.chars)));
    // The brief holds the hot list every time, which says nothing of what was needed.
    for (const card of reason === "brief" ? [] : notes) times.set(card, (times.get(card) ?? 0) + 1);
  }
  const timesOf = (card: Listed): number => times.get(card) ?? 0;
  const mostRecalled = firstServed(
    [...times.keys()].sort((a, b) => timesOf(b) - timesOf(a)),
    MOST_RECALLED,
  ).map((card) => ({ ...mention(card), times: timesOf(card) }));
  return { recall: recall.series, injected: injected.series, mostRecalled };
}

function usage({ history }: Library, days: Day[]): Series {
  const tally = new Tally(days);
  for (const { file, path, fault, dates } of history) {
    const [day = ""] = dates;
    if (!file.endsWith(".pfm") || fault || day < (days[0] ?? "")) continue;
    for (const [, name = "", amount] of lastMetrics(path).matchAll(/^(tokens_in|tokens_out): (\d+)$/gm))
      tally.add(name, day, Number(amount));
  }
  return tally.series;
}

/** An open archive has a section of running totals for each turn. */
function lastMetrics(path: string): string {
  const reader = new PfmReader(path);
  try {
    const count = reader.entries.filter(({ name }) => name === "metrics").length;
    return (count > 0 && reader.read("metrics", count - 1)) || "";
  } finally {
    reader.close();
  }
}
