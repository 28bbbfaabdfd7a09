import { basename, dirname, join } from "node:path";
import { moveNote } from "../catalog/editing.ts";
import { ArchiveWriter } from "../conversation/archive.ts";
import { CHECKPOINT_HEADINGS } from "../conversation/checkpoint.ts";
import { capture, holding } from "../conversation/conversation.ts";
import type { ConversationRecord } from "../conversation/record.ts";
import { type State, stateOf } from "../conversation/states.ts";
import { transact } from "../store/change.ts";
import { updateMarks } from "../store/marks.ts";
import type { Store } from "../store/store.ts";
import { shortHash } from "../text/hash.ts";
import { itemsOf, sectionText } from "../text/markdown.ts";

import { NO_AREA } from "./areas.ts";

/** Chooses the area of this conversation and of new ones. Others that are open keep theirs. */
export function switchArea(store: Store, area: string | undefined, conversation: string | undefined): void {
  updateMarks(store, () => ({ area }));
  if (!conversation) return;
  holding(store, conversation, 10_000, (held) => {
    const { record } = held;
    if (record.area === area) return;
    capture(held);
    new ArchiveWriter(store, record).seal();
    held.commit();
    swapStates(store, record, area);
    record.area = area;
  });
}

/** The state so far stays with the area that is being left, under a key of its own, and comes back with it. */
function swapStates(store: Store, record: ConversationRecord, area: string | undefined): void {
  const { key } = record;
  const keyIn = (name: string | undefined): string => key + shortHash(name ?? NO_AREA, 4);
  const [leaving, returning] = [stateOf(store, key), stateOf(store, keyIn(area))];
  transact(store, (change) => {
    change.isKept = false;
    const rekey = (state: State | undefined, from: string, to: string): void => {
      for (const note of [state?.saved, state?.checkpoint]) {
        if (note) moveNote(change, note.path, join(dirname(note.path), basename(note.path).replace(from, to)));
      }
    };
    rekey(leaving, key, keyIn(record.area));
    rekey(returning, keyIn(area), key);
  });
  const kept = (name: keyof typeof CHECKPOINT_HEADINGS): string[] =>
    itemsOf(sectionText(returning?.checkpoint?.body ?? "", CHECKPOINT_HEADINGS[name]));
  record.edits = Number(returning?.checkpoint?.fields.text("edits")) || 0;
  record.edited = returning?.checkpoint?.fields.text("edited");
  record.checkpoint = {
    ...{ first: kept("first")[0], latest: kept("latest"), corrections: kept("corrections"), answer: kept("answer")[0] },
    files: kept("files").reverse(),
    tasks: kept("tasks").map((subject) => ({ id: "", subject })),
  };
}
