import { join } from "node:path";
import { noteIn, revise } from "../catalog/editing.ts";
import { capture, holding } from "../conversation/conversation.ts";
import { keyOf } from "../conversation/record.ts";
import { markLastSave, STATE_HEADINGS, stateOf, statesFolder } from "../conversation/states.ts";
import { markSaved } from "../conversation/unsaved.ts";
import { explain } from "../errors.ts";
import { type Change, transact } from "../store/change.ts";
import { logFault } from "../store/faults.ts";
import { stemOf } from "../store/layout.ts";
import { branchOf } from "../store/repository.ts";
import type { Store } from "../store/store.ts";
import { type Day, workingDay } from "../text/calendar.ts";
import { bullets, itemsOf, paragraph, sectionText, withItems, withSection } from "../text/markdown.ts";
import { oneLine } from "../text/prose.ts";
import { absoluteDates } from "../wording/dates.ts";
import type { Origin } from "./origin.ts";

/** A part that is left out stays as the last save had it. */
export interface WorkingState {
  objective: string;
  next: string;
  summary?: string;
  constraints?: string[];
  decisions?: string[];
  questions?: string[];
}

export interface Saved {
  saved: true;
  id: string;
  path: string;
}

const EARLIER = { constraints: "Earlier constraints", decisions: "Earlier decisions" };

/** Writes a conversation's state. `alongside` adds to the same change. The work counts as saved only after that. */
export function save(store: Store, state: WorkingState, origin: Origin, alongside?: (change: Change) => void): Saved {
  const write = (key: string, day: Day): Saved => {
    markLastSave(store, origin.area, key);
    return transact(store, (change) => {
      const path = stateOf(store, key)?.saved?.path ?? join(statesFolder(store), `${day}-${key}.md`);
      const fields = {
        ...{ type: "state", updated: store.now().toISOString(), conversation: origin.conversation },
        ...{ worktree: store.root, branch: store.repository && branchOf(store.repository), area: origin.area },
      };
      const body = withState(noteIn(change, path).body || "# Working state\n", state, workingDay(store.now()));
      revise(change, path, fields, () => body);
      change.label = `save "${oneLine(state.objective, 50)}"`;
      alongside?.(change);
      return { saved: true, id: stemOf(path), path };
    });
  };

  // With no conversation, each objective of a day is a state of its own.
  if (!origin.conversation) return write(keyOf([store.root, store.today(), state.objective].join()), store.today());
  return holding(store, origin.conversation, 30_000, (held) => {
    try {
      capture(held);
    } catch (error) {
      logFault(store.home, `A conversation was saved, but not archived: ${explain(error)}`);
    }
    held.record.day ??= store.today();
    const saved = write(held.record.key, held.record.day);
    markSaved(held.record);
    return saved;
  });
}

function withState(old: string, state: WorkingState, today: Day): string {
  let body = old;
  for (const name of ["objective", "next", "summary"] as const) {
    const text = state[name];
    if (text !== undefined) body = withSection(body, STATE_HEADINGS[name], paragraph(absoluteDates(text, today)));
  }
  for (const name of ["constraints", "decisions", "questions"] as const) {
    const items = state[name]?.map((item) => oneLine(absoluteDates(item, today))).filter(Boolean);
    if (!items) continue;
    const dropped = itemsOf(sectionText(body, STATE_HEADINGS[name])).filter((item) => !items.includes(item));
    body = withSection(body, STATE_HEADINGS[name], bullets(items));
    // An answered question may go. What was once settled stays where a search finds it.
    if (name !== "questions") body = withItems(body, EARLIER[name], dropped);
  }
  return body;
}
