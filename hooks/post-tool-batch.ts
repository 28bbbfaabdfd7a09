import { askWhileWorking } from "../src/conversation/asking.ts";
import { countEdits } from "../src/conversation/live-edits.ts";
import { afterShell } from "../src/guard/after-edit.ts";
import { afterReads } from "../src/guard/before-edit.ts";
import { asText } from "../src/json.ts";
import { mapPointer } from "../src/maps/pointer.ts";
import { applyRules, namesOf } from "../src/rules/acting.ts";
import type { Store } from "../src/store/store.ts";
import type { HookEvent } from "./event.ts";
import { type Reply, tell } from "./reply.ts";

export function postToolBatch(event: HookEvent, store: Store): Reply {
  countEdits(store, event.conversation, event.tools);
  // A file is read before it is edited, so this is the last moment at which its rules can still come first.
  const read = event.tools.filter((tool) => tool.name === "Read").map((tool) => asText(tool.input.file_path));
  const mentioned = read.flatMap((file) => namesOf(store, store.cwd, file));
  const rules = read.length > 0 ? applyRules(store, event, () => ({ mentioned }), false).lines : [];
  const notes = read.length > 0 ? afterReads(store, event, read) : [];
  // Shell lines are followed up here, since a PostToolUse hook would cost every command one more process.
  const shells = event.tools.filter((tool) => tool.name === "Bash" || tool.name === "PowerShell");
  const effects = shells.flatMap((tool) => afterShell(store, event, tool.id));
  const pointer = mapPointer(store, event, event.tools);
  const saving = event.agent ? undefined : askWhileWorking(store, event, event.window);
  return tell([...rules, ...notes, ...effects, pointer, saving]);
}
