import { CHECKPOINT_HEADINGS } from "../conversation/checkpoint.ts";
import { isOfWorktree, STATE_HEADINGS, type State } from "../conversation/states.ts";
import type { Note } from "../store/note.ts";
import type { Store } from "../store/store.ts";
import { daysBetween, localDay, localTime } from "../text/calendar.ts";
import { wikilink } from "../text/links.ts";
import { itemsOf, sectionsOf, sectionText } from "../text/markdown.ts";
import { inert, joined, oneLine, someOf } from "../text/prose.ts";
import { withoutHusks } from "../upkeep/husks.ts";
import type { Budget, Item } from "./budget.ts";

/** What the hooks kept is raw, so it has a ceiling of its own and leaves room for the rules. */
const CHECKPOINT_CHARS = { own: 3400, other: 2000 };

export function textsOf(note: Note | undefined): (heading: string) => string {
  const sections = sectionsOf(note?.body ?? "");
  return (heading) =>
    withoutHusks(
      sections.find((section) => section.heading.toLowerCase() === heading.toLowerCase())?.text.trim() ?? "",
    );
}

export function whenAndWhere(store: Store, state: State): string {
  const day = localDay(state.updated);
  const age = daysBetween(day, store.today());
  const ago = age > 1 ? `${age} days ago` : age === 1 && "yesterday";
  const savedOn = state.savedAt && localDay(state.savedAt);
  const parts = [
    ...[`${day} ${localTime(state.updated)}`, ago, savedOn !== undefined && savedOn !== day && `saved ${savedOn}`],
    ...[state.area && `area ${state.area}`, state.branch && `branch ${state.branch}`],
    !isOfWorktree(store, state) && `in ${state.worktree}`,
  ];
  return inert(oneLine(joined(parts, ", "), 240));
}

/** Outermost first: the earliest corrections are the ones that a summary drops, and the latest hold now. */
function fromBothEnds<T>(items: T[]): T[] {
  return items.map((_, at) => items[at % 2 === 0 ? at / 2 : items.length - 1 - (at - 1) / 2] as T);
}

/** Puts a state into the brief, its most needed lines first. Gives the number of lines that did not fit. */
export function addState(budget: Budget, store: Store, state: State, isOwn: boolean): number {
  const [saved, kept] = [textsOf(state.saved), textsOf(state.checkpoint)];
  let order = 0;
  const line = (label: string, text: string, limit: number): Item[] =>
    text ? [{ heading: "", text: inert(`${label}: ${oneLine(text, limit)}`), order: ++order }] : [];
  const list = (label: string, items: string[]): Item[] =>
    items.map((item) => ({ heading: `${label}:`, text: inert(`- ${oneLine(item, 600)}`), order: ++order }));

  const objective = line("Objective", saved(STATE_HEADINGS.objective), Math.min(1000, budget.left / 3));
  const next = line("Next step", saved(STATE_HEADINGS.next), Math.min(1000, budget.left / 3));
  // A handoff written by hand may have none of our headings.
  const body = state.saved?.body ?? "";
  const freeform =
    sectionText(body, STATE_HEADINGS.objective) || sectionText(body, STATE_HEADINGS.next) ? "" : withoutHusks(body);
  const summary = line("Summary", saved(STATE_HEADINGS.summary) || freeform, 2000);
  const constraints = list("Constraints", itemsOf(saved(STATE_HEADINGS.constraints)));
  const decisions = list("Decisions", itemsOf(saved(STATE_HEADINGS.decisions)));
  const questions = list("Open questions", itemsOf(saved(STATE_HEADINGS.questions)));

  // A save that nothing has followed already says what was asked and answered.
  const isBehind = !state.saved || state.checkpoint?.fields.flag("unsaved") === true;
  const first = line("First request", !state.saved || isOwn ? kept(CHECKPOINT_HEADINGS.first) : "", 500);
  const quotes = itemsOf(kept(CHECKPOINT_HEADINGS.corrections)).filter((text) => !first[0]?.text.includes(text));
  const corrections = list("The user's corrections and constraints, word for word", quotes);
  const tasks = list("Open tasks", itemsOf(kept(CHECKPOINT_HEADINGS.tasks)));
  const files = line("Files changed", someOf(itemsOf(kept(CHECKPOINT_HEADINGS.files)), 10), 500);
  const requests = isBehind ? itemsOf(kept(CHECKPOINT_HEADINGS.latest)).filter((text) => !quotes.includes(text)) : [];
  const latest = list("Latest requests", requests.slice(-3));
  const answer = line("Last answer", isBehind ? kept(CHECKPOINT_HEADINGS.answer) : "", 500);

  // All of it was forgotten.
  if (order === 0) return 0;
  const title = `${isOwn ? "This conversation's" : "Working"} state ${wikilink(state.id)}`;
  const source = state.saved ? "" : "; kept by hooks, never saved";
  budget.offer({
    heading: "",
    text: `## ${title} (${whenAndWhere(store, state)}${source})`,
    order: 0,
    id: state.saved && state.id,
  });

  let allowance = isOwn ? CHECKPOINT_CHARS.own : CHECKPOINT_CHARS.other;
  const offer = (items: Item[], mayCut = false): number => items.filter((item) => !budget.offer(item, mayCut)).length;
  const offerRaw = (items: Item[]): number =>
    items.filter((item) => {
      if (item.text.length > allowance || !budget.offer(item)) return true;
      allowance -= item.text.length;
      return false;
    }).length;
  const ends = fromBothEnds(corrections);
  return (
    offer([...objective, ...next], true) +
    offerRaw([...(state.saved ? [] : first), ...ends.slice(0, 4)]) +
    offer([...constraints, ...decisions, ...questions]) +
    offer(summary, true) +
    offerRaw([...latest.slice(-1), ...files, ...tasks.slice(0, 5), ...(isOwn ? [] : answer), ...ends.slice(4)]) +
    offerRaw([
      ...(state.saved ? first : []),
      ...tasks.slice(5),
      ...(isOwn ? answer : []),
      ...latest.slice(0, -1).reverse(),
    ])
  );
}
