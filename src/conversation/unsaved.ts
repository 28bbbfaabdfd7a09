import type { Settings } from "../store/settings.ts";
import { count, joined, someOf } from "../text/prose.ts";
import type { ConversationRecord } from "./record.ts";

export const PROMPTS_WORTH_SAVING = 3;
const PROMPTS_BETWEEN_ASKS = 10;

const withLatest = (items: string[], item: string, limit: number): string[] =>
  [...items.filter((other) => other !== item), item].slice(-limit);

export function countEdit(record: ConversationRecord, callId: string, file: string): void {
  if (callId && record.countedEdits.includes(callId)) return;
  record.countedEdits = withLatest(record.countedEdits, callId, 500);
  record.edits++;
  record.edited = record.active;
  record.unsaved.edits++;
  record.unsaved.files = withLatest(record.unsaved.files, file, 50);
  record.checkpoint.files = withLatest(record.checkpoint.files, file, 200);
}

export function markSaved(record: ConversationRecord): void {
  record.unsaved = { prompts: 0, edits: 0, files: [] };
}

export function hasUnsavedWork({ unsaved }: ConversationRecord): boolean {
  return unsaved.edits > 0 || unsaved.prompts >= PROMPTS_WORTH_SAVING;
}

export function describeUnsaved({ unsaved }: ConversationRecord): string {
  const edits = unsaved.edits && `${count(unsaved.edits, "edit")} (${someOf(unsaved.files.toReversed(), 3)})`;
  return joined([edits, unsaved.prompts && count(unsaved.prompts, "prompt")], " and ");
}

/** A first prompt may be a script's, whose answer must stay its answer. */
export function mayAskAtStop({ prompts, askedAt }: ConversationRecord): boolean {
  return prompts > 1 && (askedAt === undefined || prompts - askedAt >= PROMPTS_BETWEEN_ASKS);
}

export function isCheckpointDue({ unsaved }: ConversationRecord, settings: Settings): boolean {
  const reached = (amount: number, limit: number): boolean => limit > 0 && amount >= limit;
  return reached(unsaved.prompts, settings.checkpointPrompts) || reached(unsaved.edits, settings.checkpointEdits);
}
