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
 * Tomorrow's handoff takes the place of the day's last save, in whichever conversation that was, so it keeps what the
 * save held. Only a first log that follows further work may give a list anew.
 */
export function handoffOver(store: Store, given: WorkingState, origin: Origin, hasLog: boolean): WorkingState {
  const record = origin.conversation ? recordOf(store, origin.conversation) : undefined;
  const own = record && stateOf(store, record.key);
  const last = own?.saved ? own : lastSaveOfDay(store, origin.area);
  if (!last?.saved) return given;
  const { body } = last.saved;
  const hasWorkFollowed =
    Boolean(record && describeUnsaved(record)) || (last !== own && last.checkpoint?.fields.flag("unsaved") === true);
  const savedList = (name: "constraints" | "decisions" | "questions"): string[] =>
    itemsOf(sectionText(body, STATE_HEADINGS[name]));
  const list = (name: "decisions" | "questions"): string[] => {
    const items = given[name];
    return items && hasWorkFollowed && !hasLog ? items : withNew(savedList(name), items ?? []);
  };
  // A save that no work has followed says more than the day's summary does.
  const summary = (!hasWorkFollowed && !hasLog && sectionText(body, STATE_HEADINGS.summary).trim()) || given.summary;
  const constraints = given.constraints ?? savedList("constraints");
  return { ...given, summary, constraints, decisions: list("decisions"), questions: list("questions") };
}

function lastSaveOfDay(store: Store, area: string | undefined): State | undefined {
  const isWanted = (state: State): boolean =>
    state.saved !== undefined && state.area === area && isOfWorktree(store, state);
  const last = recentStates(store, isWanted).find(isWanted);
  return last && workingDay(last.updated) === workingDay(store.now()) ? last : undefined;
}

function withNew(known: string[], items: string[]): string[] {
  const claims = known.map(claimOf);
  const isKnown = (item: string): boolean =>
    known.includes(item) || claims.some((claim) => compareClaims(claimOf(item), claim).relation === "same");
  return [...known, ...items.filter((item) => !isKnown(item))];
}
