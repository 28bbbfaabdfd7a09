import { isEditTool } from "../src/conversation/tools.ts";
import { afterEdit } from "../src/guard/after-edit.ts";
import { editedFile, spelledFrom } from "../src/guard/writes.ts";
import { asObjects, asText } from "../src/json.ts";
import { bearingOn } from "../src/recall/unasked.ts";
import type { Store } from "../src/store/store.ts";
import type { HookEvent } from "./event.ts";
import { type Reply, tell } from "./reply.ts";

/** Runs after an edit, and when a task is created: the TaskCreated event has no way to reach the model. */
export function postToolUse(event: HookEvent, store: Store): Reply {
  const { id, name, input } = event.tool;
  if (isEditTool(name))
    return tell(afterEdit(store, event, id, spelledFrom(event.cwd || store.cwd, editedFile(input))));
  const todos = asObjects(input.todos).filter((todo) => todo.status !== "completed");
  const texts = [input.subject, input.description, ...todos.map((todo) => todo.content)];
  return tell(bearingOn(store, event, texts.map(asText).join("\n")));
}
