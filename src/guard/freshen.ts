import { startRefresh } from "../code/cache/background.ts";
import { readState } from "../code/cache/state.ts";
import { explain } from "../errors.ts";
import { logFault } from "../store/faults.ts";
import type { Store } from "../store/store.ts";

export const hasGraph = (store: Store): boolean => readState(store) !== undefined;

/** Has the code graph brought up to date in the background, if the guard needs it. */
export function freshenGraph(store: Store): void {
  if (store.settings.guard !== "off") orLogged(store, () => startRefresh(store));
}

/** For a step that a verdict must outlast, as when the disk is full. Undefined if it failed. */
export function orLogged<T>(store: Store, step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    logFault(store.home, `The edit guard: ${explain(error)}`);
    return undefined;
  }
}
