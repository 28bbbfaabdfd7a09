import { resolve } from "node:path";
import { type Card, hasExpired, isInArea, messageOf } from "../catalog/card.ts";
import { digestOf } from "../catalog/catalog.ts";
import { areaOf } from "../conversation/record.ts";
import { type Context, noteShown, shownIn } from "../conversation/shown.ts";
import { pathInside, realPath } from "../disk/paths.ts";
import { explain } from "../errors.ts";
import { logFault } from "../store/faults.ts";
import { readMarks, updateMarks } from "../store/marks.ts";
import type { Shelf, Store } from "../store/store.ts";
import { wikilink } from "../text/links.ts";
import { unique } from "../text/prose.ts";
import { matcherFor, type Occasion } from "./match.ts";
import { commandsOf, filesWrittenBy, pathsRemovedBy } from "./shell.ts";

const MOST_AT_ONCE = 5;

/** The shelves that may speak unasked. A team shelf may not until the user has been told of it. */
export function speakingShelves(store: Store): Shelf[] {
  return store.shelves.filter((shelf) => shelf.name !== "team" || readMarks(store).knowsTeam);
}

/** Of notes with one id, the one on the nearest shelf stands. */
export function nearest<Item extends Pick<Card, "id">>(cards: Item[]): Item[] {
  const seen = new Set<string>();
  return cards.filter(({ id }) => !seen.has(id) && seen.add(id));
}

/** A note that was shared with the team may also stand on the user's own shelf. */
export function saidOnce<Item extends Pick<Card, "gist" | "detail">>(cards: Item[]): Item[] {
  const said = new Set<string>();
  return cards.filter(({ gist, detail }) => !said.has(`${gist} ${detail}`) && said.add(`${gist} ${detail}`));
}

/** A file as rules name it: from the root, and also by its real name if it was reached through a link. */
export function namesOf(store: Store, cwd: string, file: string): string[] {
  const path = resolve(cwd, file);
  return unique([path, realPath(path)].map((name) => pathInside(store.root, name) ?? name));
}

export function shellOccasion(store: Store, start: string, line: string): Occasion {
  const commands = commandsOf(line);
  let cwd = start;
  const written: string[] = [];
  const removed: string[] = [];
  const named = (files: string[]): string[] => files.slice(0, 50).flatMap((file) => namesOf(store, cwd, file));
  for (const command of commands) {
    if (command.words[0] === "cd" && command.words[1]) cwd = resolve(cwd, command.words[1]);
    written.push(...named(filesWrittenBy(command)));
    removed.push(...named(pathsRemovedBy(command)));
  }
  const text = commands.map(({ lead, words }) => [...lead, ...words].join(" ")).join("\n");
  return { text, commands, written, removed };
}

export interface Verdict {
  /** Why the action is stopped. */
  denial?: string;
  /** Rules that this context has not had yet. */
  lines: string[];
}

const ruleLine = (rule: Card): string => `${messageOf(rule, 600)} ${wikilink(rule.id)}`;

/** The scoped rules that bear on what has come up. `occasion` is only worked out if there are any. */
export function applyRules(store: Store, context: Context, occasion: () => Occasion, mayDeny: boolean): Verdict {
  const scoped = nearest(speakingShelves(store).flatMap((shelf) => digestOf(store, shelf, "triggers")));
  if (scoped.length === 0) return { lines: [] };
  const { raises, breaks } = matcherFor(occasion());
  const matching = scoped.filter((rule) => rule.scope && !hasExpired(rule, store.today()) && raises(rule.scope));
  if (matching.length === 0) return { lines: [] };

  const area = areaOf(store, context.conversation);
  const raised = matching.filter((rule) => isInArea(rule, area));
  const broken = mayDeny ? raised.filter((rule) => rule.denies && rule.scope && breaks(rule.scope)) : [];
  const shown = shownIn(store, context);
  const acting = (broken.length > 0 ? broken : raised.filter((rule) => !shown.has(rule.id))).slice(0, MOST_AT_ONCE);
  recordUse(store, context, acting);
  if (broken.length === 0) return { lines: acting.map((rule) => `Rule: ${ruleLine(rule)}`) };
  return {
    denial: `Stopped by a Daybook rule, which only the user can change: ${acting.map(ruleLine).join(" ")}`,
    lines: [],
  };
}

function recordUse(store: Store, context: Context, rules: Card[]): void {
  try {
    const ids = rules.map((rule) => rule.id);
    noteShown(store, context, ids, "rule");
    markUsed(store, ids);
  } catch (error) {
    // The rule holds even if the disk is full.
    logFault(store.home, `A rule's use was not recorded: ${explain(error)}`);
  }
}

/** Kept on this machine and not in the rule's file, so that using a team rule never dirties the repository. */
export function markUsed(store: Store, ids: string[]): void {
  const today = store.today();
  const { used } = readMarks(store);
  if (ids.every((id) => used?.[id] === today)) return;
  updateMarks(store, (marks) => ({ used: { ...marks.used, ...Object.fromEntries(ids.map((id) => [id, today])) } }));
}
