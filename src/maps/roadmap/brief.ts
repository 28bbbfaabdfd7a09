import type { Store } from "../../store/store.ts";
import { inert, joined, oneLine } from "../../text/prose.ts";
import { ROADMAP, readMap } from "../document/file.ts";
import { headOf } from "./phases.ts";

/** The roadmap's head, as one line of the brief. It needs only Node. */
export function roadmapLine(store: Store): string | undefined {
  try {
    const { phase, next } = headOf(readMap(store.root, ROADMAP)?.text ?? "");
    const parts = [phase && `current phase "${oneLine(phase, 100)}"`, next && `next action "${oneLine(next, 200)}"`];
    return phase || next ? inert(`${ROADMAP} has: ${joined(parts, "; ")}.`) : undefined;
  } catch {
    // The file may be no roadmap of ours at all. /roadmap says what is wrong with it.
    return undefined;
  }
}
