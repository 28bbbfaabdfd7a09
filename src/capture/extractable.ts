import { messageOf } from "../catalog/card.ts";
import { openLibrary } from "../catalog/library.ts";
import { capture, holding } from "../conversation/conversation.ts";
import { DaybookError } from "../errors.ts";
import type { Store } from "../store/store.ts";
import type { Origin } from "./origin.ts";

export interface Extractable {
  compactions: number;
  /** The parts of its archive, oldest first. */
  archives: string[];
  /** The notes that were seen since it began. */
  known: { id: string; text: string }[];
}

export function extractable(store: Store, { conversation, area }: Origin): Extractable {
  if (!conversation) throw new DaybookError("no one conversation is open here. Run /extract inside Claude Code.");
  const {
    key,
    compactions,
    day = store.today(),
  } = holding(store, conversation, 10_000, (held) => {
    capture(held);
    return held.record;
  });
  const library = openLibrary(store);
  const archives = library.history
    .filter(({ kind, id }) => kind === "conversation" && id.includes(key))
    .map(({ id }) => id);
  const known = library
    .current(["memory", "inbox", "rule", "decision"], area)
    .filter(({ dates }) => dates.some((seen) => seen >= day));
  return { compactions, archives, known: known.map((card) => ({ id: card.id, text: messageOf(card, 140) })) };
}
