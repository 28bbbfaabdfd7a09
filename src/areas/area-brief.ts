import { Budget } from "../brief/budget.ts";
import { addState } from "../brief/working-state.ts";
import { messageOf } from "../catalog/card.ts";
import { byHeat } from "../catalog/heat.ts";
import type { Library } from "../catalog/library.ts";
import { recentStates, type State } from "../conversation/states.ts";

/** Where an area's work stands, and what holds in it alone. */
export function areaBrief(library: Library, area: string | undefined): string {
  const { store } = library;
  const isIts = (state: State): boolean => state.hasWork && state.area === area;
  const state = recentStates(store, isIts).find(isIts);
  const budget = new Budget(store.settings.briefChars);
  if (state) addState(budget, store, state, false);
  const own = area
    ? library.current(["rule", "decision", "memory"], area).filter((card) => card.area && !card.scope)
    : [];
  for (const card of [...own.filter(({ kind }) => kind === "rule"), ...byHeat(own)]) {
    const isRule = card.kind === "rule";
    budget.offer({
      heading: isRule ? "## Rules" : "## Memories",
      text: `- ${messageOf(card, 300)}`,
      order: isRule ? 1e5 : 2e5,
    });
  }
  return budget.lines().join("\n");
}
