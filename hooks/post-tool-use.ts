import { asObjects, asText } from "../src/json.ts";
import { bearingOn } from "../src/recall/unasked.ts";
import type { Store } from "../src/store/store.ts";
import type { HookEvent } from "./event.ts";
import { type Reply, tell } from "./reply.ts";

/** Runs when a task is created. The TaskCreated event has no way to reach the model. */
export function postToolUse(event: HookEvent, store: Store): Reply {
  const { input } = event.tool;
  const todos = asObjects(input.todos).filter((todo) => todo.status !== "completed");
  const texts = [input.subject, input.description, ...todos.map((todo) => todo.content)];
  return tell(bearingOn(store, event, texts.map(asText).join("\n")));
}
