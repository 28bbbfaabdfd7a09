import { missingLibraries } from "../self.ts";
import type { Store } from "../store/store.ts";
import { isFilling } from "./context.ts";
import { holding } from "./conversation.ts";
import type { Subject } from "./lifecycle.ts";
import { type ConversationRecord, recordOf } from "./record.ts";
import { describeUnsaved, isCheckpointDue, mayAskAtStop } from "./unsaved.ts";

const HOW =
  "Daybook's save tool takes the objective, the next step, and the constraints, decisions and open questions so far; remember takes any correction or decision not yet stored.";
const FILLING = `The context is filling up, and compaction will drop detail, so a save is due now. ${HOW} The work then goes on as before.`;

/** Without its libraries the server that has the save tool cannot start, so asking for a save would be a trap. */
export const canSave = (): boolean => missingLibraries().length === 0;

/** The request to make at the end of a turn, if one is due. It marks the record as asked. */
export function askAtStop(store: Store, record: ConversationRecord, window: number | undefined): string | undefined {
  record.context.window = window ?? record.context.window;
  const unsaved = describeUnsaved(record);
  if (!store.settings.capture || !unsaved || !mayAskAtStop(record)) return undefined;
  const isFull = isFilling(store, record);
  if ((!isFull && !isCheckpointDue(record, store.settings)) || !canSave()) return undefined;
  record.askedAt = record.prompts;
  record.context.isWarned ||= isFull;
  // The word that follows the save is not the turn's answer.
  record.turn = { ...record.turn, isOurs: true };
  const cause = isFull ? "The context is filling up, and a checkpoint is due" : "A checkpoint is due";
  return `${cause}: ${unsaved} since the last save. ${HOW} The user already has the answer above, so a word is enough afterwards.`;
}

/** The request to make in the middle of a turn, once per context. */
export function askWhileWorking(store: Store, subject: Subject, window: number | undefined): string | undefined {
  if (!isFilling(store, recordOf(store, subject.conversation), subject.transcript, window) || !canSave())
    return undefined;
  return holding(store, subject.conversation, 1000, ({ record }) => {
    if (record.context.isWarned) return undefined;
    record.context.isWarned = true;
    record.askedAt = record.prompts;
    return FILLING;
  });
}
