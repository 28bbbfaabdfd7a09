import { isAlive } from "../conversation/conversation.ts";
import { keyOf, readRecord } from "../conversation/record.ts";
import { DaybookError } from "../errors.ts";
import { command } from "../self.ts";
import type { Entry } from "../store/journal.ts";
import type { Store } from "../store/store.ts";
import { standingChanges } from "../store/undo.ts";

/** The last change, but "undo that" in one conversation does not mean what another open one has just stored. */
export function changeToUndo(store: Store): Entry | undefined {
  const isOthers = ({ conversation }: Entry): boolean => {
    if (!store.conversation || !conversation || conversation === store.conversation) return false;
    const record = readRecord(store, keyOf(conversation));
    return record !== undefined && isAlive(store, record);
  };
  let passed: Entry | undefined;
  for (const entry of standingChanges(store)) {
    if (isOthers(entry)) passed ??= entry;
    else if (!passed || entry.conversation === store.conversation) return entry;
    else break;
  }
  if (!passed) return undefined;
  throw new DaybookError(
    `the last change, "${passed.label}", is another open conversation's, so nothing was undone. Undo it there, or in a terminal: ${command("undo")}`,
  );
}
