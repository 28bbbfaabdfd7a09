import { redact } from "../secrets/index.ts";
import type { Store } from "../store/store.ts";
import { holding } from "./conversation.ts";
import { textOf } from "./rows.ts";
import { confirmsSave, fileOf, isEditTool, type ToolUse, verbOf } from "./tools.ts";
import { countEdit, markSaved } from "./unsaved.ts";

/** Subagents queue for one record, and an edit of theirs that is not counted now never is. */
const WAIT_MS = 15_000;

/** A batch does not say which calls failed. One that we take for failed in error is still counted from the transcript. */
const succeeded = ({ response }: ToolUse): boolean =>
  /^(?:File created|The file .* has been|(?:Updated|Inserted|Deleted) cell|Applied \d)/.test(textOf(response));

/** Counts edits as they happen: the transcript lags, and a subagent's edits are not in it at all. */
export function countEdits(store: Store, conversation: string, calls: ToolUse[]): void {
  const isEdit = (call: ToolUse): boolean => isEditTool(call.name) && succeeded(call);
  if (!store.settings.capture || !calls.some(isEdit)) return;
  holding(store, conversation, WAIT_MS, ({ record }) => {
    record.active = store.now().toISOString();
    for (const call of calls) {
      if (isEdit(call)) countEdit(record, call.id, redact(fileOf(store, call.input) ?? ""));
      // A save later in the same batch has already run, and covers the edits before it.
      else if (confirmsSave(verbOf(call.name, call.input), textOf(call.response))) markSaved(record);
    }
  });
}
