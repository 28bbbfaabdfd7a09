import type { Origin } from "../capture/origin.ts";
import type { WorkingState } from "../capture/save.ts";
import { recordOf } from "../conversation/record.ts";
import { isOfWorktree, recentStates, STATE_HEADINGS, type State, stateOf } from "../conversation/states.ts";
import { describeUnsaved } from "../conversation/unsaved.ts";
import type { Store } from "../store/store.ts";
import { workingDay } from "../text/calendar.ts";
import { itemsOf, sectionText } from "../text/markdown.ts";
import { claimOf, compareClaims } from "../wording/compare.ts";

/**
 * Tomorrow's handoff takes the place of this conversation's save and of the day's last, so it keeps what they held.
 * Only a first log that follows further work may give a list anew.
 */
export function handoffOver(store: Store, given: WorkingState, origin: Origin, hasLog: boolean): WorkingState {
  const record = origin.conversation ? recordOf(store, origin.conversation) : undefined;
  const own = record && stateOf(store, record.key);
  const today = statesOfDay(store, origin.area);
  const later = today.find(({ savedAt }) => savedAt && savedAt > (own?.savedAt ?? 0));
  const saves = [own, later].flatMap((state) => state?.saved?.body ?? []);
  const last = later ?? own;
  if (!last?.saved) return given;
  const hasWorkFollowed =
    Boolean(record && describeUnsaved(record)) ||
    (last !== own && last.checkpoint?.fields.flag("unsaved") === true) ||
    today.some((state) => state.hasWork && state.updated > last.updated);
  const savedList = (name: "constraints" | "decisions" | "questions"): string[] =>
    saves.map((body) => itemsOf(sectionText(body, STATE_HEADINGS[name]))).reduce(withNew);
  const list = (name: "decisions" | "questions"): string[] => {
    const items = given[name];
    return items && hasWorkFollowed && !hasLog ? items : withNew(savedList(name), items ?? []);
  };
  // A save that no work has followed says more than the day's summary does.
  const isLastWord = !hasWorkFollowed && !hasLog && saves.length === 1;
  const summary = (isLastWord && sectionText(last.saved.body, STATE_HEADINGS.summary).trim()) || given.summary;
  const constraints = given.constraints ?? savedList("constraints");
  return { ...given, summary, constraints, decisions: list("decisions"), questions: list("questions") };
}

/** Newest first. */
function statesOfDay(store: Store, area: string | undefined): State[] {
  const isHere = (state: State): boolean => state.area === area && isOfWorktree(store, state);
  return recentStates(store, (state) => state.saved !== undefined && isHere(state)).filter(
    (state) => isHere(state) && workingDay(state.updated) === workingDay(store.now()),
  );
}

function withNew(known: string[], items: string[]): string[] {
  const claims = known.map(claimOf);
  const isKnown = (item: string): boolean =>
    known.includes(item) || claims.some((claim) => compareClaims(claimOf(item), claim).relation === "same");
  return [...known, ...items.filter((item) => !isKnown(item))];
}
