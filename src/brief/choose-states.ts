import { CHECKPOINT_HEADINGS } from "../conversation/checkpoint.ts";
import { keyOf, openKeys } from "../conversation/record.ts";
import { shownLog } from "../conversation/shown.ts";
import { isOfWorktree, STATE_HEADINGS, type State, stateNamed, stateOf } from "../conversation/states.ts";
import { PROMPTS_WORTH_SAVING } from "../conversation/unsaved.ts";
import { hasLog } from "../store/logs.ts";
import type { Store } from "../store/store.ts";
import { daysBetween, localDay, workingDay } from "../text/calendar.ts";
import { wikilink } from "../text/links.ts";
import { itemsOf } from "../text/markdown.ts";
import { inert, oneLine } from "../text/prose.ts";
import { Budget } from "./budget.ts";
import { addState, textsOf, whenAndWhere } from "./working-state.ts";

export const SOURCES = ["startup", "resume", "fork", "clear", "compact"] as const;
export type Source = (typeof SOURCES)[number];

/** The context that a brief is for. */
export interface Opening {
  source: Source;
  conversation: string | undefined;
  area: string | undefined;
}

const EARLIER_SAVE = { days: 7, chars: 1200, order: 90_000 };
const POINTER_ORDER = 99_999;
const MOST_POINTERS = 3;

/** Puts into the brief the states that this context needs. Gives the number of lines that did not fit. */
export function addStates(
  budget: Budget,
  store: Store,
  { source, conversation, area }: Opening,
  states: State[],
): number {
  const point = (state: State | undefined, label: string): void => {
    if (state) budget.offer({ heading: "", text: `${label} ${pointerTo(store, state)}`, order: POINTER_ORDER });
  };
  const own =
    conversation && source !== "startup" && source !== "clear" ? stateOf(store, keyOf(conversation)) : undefined;
  if (source === "compact") {
    const cut = own ? addState(budget, store, own, true) : 0;
    const inherited = conversation && !own?.saved ? inheritedBy(store, conversation, area) : undefined;
    if (inherited) addSettled(budget, inherited, `This conversation began from ${wikilink(inherited.id)}, which says:`);
    return cut;
  }

  const all = states.filter((state) => state.hasWork);
  const worked = area && all.some((state) => state.area === area) ? all.filter((state) => state.area === area) : all;
  const chosen = worked.find((state) => isOfWorktree(store, state)) ?? worked[0] ?? states[0];
  if (source === "startup" && chosen) {
    const cut = addState(budget, store, chosen, false);
    const lastSave = worked.find((state) => state.saved && state.worktree === chosen.worktree);
    if (lastSave && lastSave !== chosen) addEarlierSave(budget, store, lastSave, chosen);
    for (const state of alongside(store, states, chosen, lastSave)) {
      budget.offer({ heading: "Other conversations:", text: `- ${pointerTo(store, state)}`, order: POINTER_ORDER - 2 });
    }
    return cut;
  }
  if (source === "resume" && own) {
    // The conversation itself is in the context, so the checkpoint would only repeat it.
    const cut = own.saved ? addState(budget, store, { ...own, checkpoint: undefined }, true) : 0;
    if (chosen && chosen.updated > own.updated) point(chosen, "Another conversation has since left");
    return cut;
  }
  point(chosen, "The last working state, not loaded, is");
  return 0;
}

const topicOf = (state: State): string =>
  textsOf(state.saved)(STATE_HEADINGS.objective) || textsOf(state.checkpoint)(CHECKPOINT_HEADINGS.first);

function pointerTo(store: Store, state: State): string {
  const topic = topicOf(state);
  return `${wikilink(state.id)} (${whenAndWhere(store, state)})${topic ? `: ${inert(oneLine(topic, 120))}` : ""}`;
}

/** The conversations of the chosen one's day, or later, that are about something else. A day's log covers those before it. */
function alongside(store: Store, states: State[], chosen: State, lastSave: State | undefined): State[] {
  const day = workingDay(chosen.updated);
  const topics = new Set(["", topicOf(chosen), lastSave ? topicOf(lastSave) : ""]);
  const isClosed = hasLog(store, day, chosen.area);
  const isWorthNaming = (state: State): boolean =>
    state.worktree === chosen.worktree &&
    state.area === chosen.area &&
    (state.saved ?? state.checkpoint)?.fields.text("conversation") !== undefined &&
    (state.hasWork || Number(state.checkpoint?.fields.text("prompts")) >= PROMPTS_WORTH_SAVING) &&
    (isClosed ? state.updated > chosen.updated : workingDay(state.updated) >= day);
  return states
    .filter((state) => isWorthNaming(state) && !topics.has(topicOf(state)) && topics.add(topicOf(state)))
    .slice(0, MOST_POINTERS);
}

/** The save that a conversation was given at its start, unless it is that of work which goes on beside this one. */
function inheritedBy(store: Store, conversation: string, area: string | undefined): State | undefined {
  const [first] = shownLog(store, { conversation });
  if (first?.event !== "SessionStart") return undefined;
  const began = new Date(first.at);
  // A brief takes in its state before any note.
  const state = stateNamed(store, first.ids[0] ?? "");
  if (!state?.savedAt || state.savedAt > began || state.area !== area || !isOfWorktree(store, state)) return undefined;
  return workingDay(state.savedAt) < workingDay(began) || !openKeys(store).includes(state.key) ? state : undefined;
}

/** A small conversation that nobody saved is the newest state, but what was saved just before it still holds. */
function addEarlierSave(budget: Budget, store: Store, save: State, newest: State): void {
  const title = `The last saved state is ${pointerTo(store, save)}`;
  if (daysBetween(localDay(save.updated), localDay(newest.updated)) > EARLIER_SAVE.days) {
    budget.offer({ heading: "", text: title, order: EARLIER_SAVE.order });
    return;
  }
  budget.offer({ heading: "", text: title, order: EARLIER_SAVE.order, id: save.id });
  addSettled(budget, save, "", textsOf(save.saved)(STATE_HEADINGS.next));
}

function addSettled(budget: Budget, save: State, heading: string, next = ""): void {
  const saved = textsOf(save.saved);
  const lines = [
    ...(next ? [`Next step: ${next}`] : []),
    ...itemsOf(saved(STATE_HEADINGS.constraints)).map((text) => `Constraint: ${text}`),
    ...itemsOf(saved(STATE_HEADINGS.questions)).map((text) => `Open question: ${text}`),
    ...itemsOf(saved(STATE_HEADINGS.decisions)).map((text) => `Decision: ${text}`),
  ];
  const share = new Budget(Math.min(EARLIER_SAVE.chars, budget.left / 3));
  for (const [at, line] of lines.entries()) {
    const item = { heading, text: inert(`- ${oneLine(line, 300)}`), order: EARLIER_SAVE.order + 1 + at };
    if (share.offer(item)) budget.offer(item);
  }
}
