import { makeBrief } from "../../brief/brief.ts";
import { type Chore, dueChores, unsnoozed } from "../../brief/chores.ts";
import { isInArea } from "../../catalog/card.ts";
import { digestOf } from "../../catalog/catalog.ts";
import { isOfWorktree, recentStates, type State } from "../../conversation/states.ts";
import { openChangesets } from "../../guard/changesets.ts";
import { KINDS } from "../../store/layout.ts";
import type { Store } from "../../store/store.ts";
import { localDay, localTime } from "../../text/calendar.ts";
import { sectionsOf } from "../../text/markdown.ts";
import { areaIn } from "../../verbs/fields.ts";
import { projectsOf } from "../projects.ts";
import { route } from "../route.ts";
import { currentLibrary, mentions, newestFirst } from "../shelves.ts";

const RECENT_NOTES = 6;

export interface WorkingState {
  when: string;
  branch: string | undefined;
  isSaved: boolean;
  sections: { heading: string; text: string }[];
  /** What the hooks kept of the work that followed the save. */
  since: { heading: string; text: string }[];
}

/** What the frame around every view needs. Where Daybook is off, the picker must still lead to another project. */
export const overview = {
  ...route({}, (_, call) => ({
    ...{ project: call.store.name, projects: projectsOf(call.store), today: call.store.today() },
    area: areaIn(call),
  })),
  worksWhenOff: true,
};

export const today = route({}, (_, call) => {
  const { store } = call;
  const area = areaIn(call);
  const library = currentLibrary(store);
  const isHere = (state: State): boolean => state.hasWork && isOfWorktree(store, state) && isInArea(state, area);
  const states = recentStates(store, isHere).filter((state) => isInArea(state, area));
  const state = states.find(isHere) ?? states.find(({ hasWork }) => hasWork) ?? states[0];
  const { text, problems } = makeBrief(store, "startup", undefined);
  const notes = library.current(KINDS, area);
  const all = [...notes, ...library.history.filter((card) => isInArea(card, area))];
  return {
    state: state && workingState(state),
    changesets: openChangesets(store).map((one) => ({ ...one, isHere: one.worktree === store.root })),
    due: dueWithSnoozed(store, states, area),
    brief: { text, limit: store.settings.briefChars },
    counts: Object.fromEntries(KINDS.map((kind) => [kind, all.filter((card) => card.kind === kind).length])),
    recent: mentions(notes.sort(newestFirst), RECENT_NOTES),
    problems: [...store.problems, ...problems],
  };
});

function dueWithSnoozed(store: Store, states: State[], area: string | undefined): (Chore & { isSnoozed: boolean })[] {
  const digests = store.shelves.map((shelf) => ({ shelf, digest: digestOf(store, shelf, "brief") }));
  const due = dueChores(store, digests, states, area);
  const awake = unsnoozed(store, due);
  return due.map((chore) => ({ ...chore, isSnoozed: !awake.includes(chore) }));
}

function workingState({ saved, checkpoint, updated, branch }: State): WorkingState {
  const parts = (body = ""): WorkingState["sections"] =>
    sectionsOf(body.replace(/^\s*# .*/, "")).flatMap(({ heading, text }) => (text.trim() ? { heading, text } : []));
  return {
    ...{ when: `${localDay(updated)} ${localTime(updated)}`, branch, isSaved: saved !== undefined },
    sections: parts((saved ?? checkpoint)?.body),
    since: saved && checkpoint?.fields.flag("unsaved") ? parts(checkpoint.body) : [],
  };
}
