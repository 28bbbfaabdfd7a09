import { join } from "node:path";
import { unarchived } from "../capture/backfill.ts";
import { isRetired, lastSeen } from "../catalog/card.ts";
import type { Library } from "../catalog/library.ts";
import { PURPOSES } from "../catalog/pages.ts";
import { transcriptsOf } from "../conversation/transcripts.ts";
import { FOLDERS, KINDS, type Kind } from "../store/layout.ts";
import { byText } from "../text/prose.ts";

const FILLED_BY: Record<Kind, string> = {
  rule: "your yes at /close-day",
  decision: "your yes at /close-day or /audit-knowledge",
  article: "/memory-compile and /ask",
  memory: "Claude, as you talk",
  log: "/close-day",
  experiment: "/experiment",
  area: "/switch",
  inbox: "/extract, /clip and /intake",
  state: "/save, and the hooks",
  conversation: "the hooks",
  block: "/handoff",
};

export interface Tour {
  shelves: { name: string; path: string }[];
  folders: { path: string; purpose: string; filledBy: string; notes: number; newest?: { id: string; title: string } }[];
  /** Conversations of Claude Code's that `backfill` would archive. */
  unarchived: number;
}

export function tour(library: Library): Tour {
  const { store } = library;
  const cards = [...library.notes, ...library.history].filter((card) => !isRetired(card));
  const folders = KINDS.map((kind) => {
    const notes = cards.filter((card) => card.kind === kind).sort((a, b) => byText(lastSeen(b), lastSeen(a)));
    const newest = notes[0] && { id: notes[0].id, title: notes[0].title };
    return {
      path: join(store.project.path, FOLDERS[kind]),
      purpose: PURPOSES[kind],
      filledBy: FILLED_BY[kind],
      notes: notes.length,
      newest,
    };
  });
  const shelves = store.shelves.map(({ name, path }) => ({ name, path }));
  return { shelves, folders, unarchived: unarchived(store, transcriptsOf(store)).length };
}
