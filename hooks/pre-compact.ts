import { canSave } from "../src/conversation/asking.ts";
import { checkpoint } from "../src/conversation/lifecycle.ts";
import { describeUnsaved, hasUnsavedWork } from "../src/conversation/unsaved.ts";
import type { Store } from "../src/store/store.ts";
import type { HookEvent } from "./event.ts";
import { type Reply, SILENCE } from "./reply.ts";

const KEEP =
  "Keep the user's corrections and constraints word for word, each decision with its reason, open questions, the files changed and the next step. Leave out <daybook> blocks, which are given again, and keep <private> text inside its tags.";

const isForced = ({ instructions }: HookEvent): boolean => /^\s*-{0,2}force(?![\w-])|\s--force\s*$/i.test(instructions);

export function preCompact(event: HookEvent, store: Store): Reply {
  if (event.agent) return SILENCE;
  const record = checkpoint(store, event, (current) => current);
  const mayBlock = store.settings.blockCompact && store.settings.capture;
  // Refusing an automatic compaction can strand a full context.
  if (event.trigger === "manual" && mayBlock && hasUnsavedWork(record) && !isForced(event) && canSave()) {
    return {
      block: `Not saved yet: ${describeUnsaved(record)}. Run /save and then /compact, or /compact force to go on without saving.`,
    };
  }
  return { plain: KEEP };
}
