import { askWhileWorking } from "../src/conversation/asking.ts";
import { pastedBlocks } from "../src/handoff/describe.ts";
import { bearingOn } from "../src/recall/unasked.ts";
import { isOurSkill } from "../src/self.ts";
import type { Store } from "../src/store/store.ts";
import type { HookEvent } from "./event.ts";
import { type Reply, SILENCE, tell } from "./reply.ts";

export function userPromptSubmit(event: HookEvent, store: Store): Reply {
  if (event.prompt.startsWith("<task-notification")) return SILENCE;
  // A skill of ours fetches what it needs; for any other, the request is in the arguments.
  const [, name = "", args] = /^\/([\w:-]+)(?:\s+([\s\S]*))?$/.exec(event.prompt) ?? [];
  if (isOurSkill(name)) return SILENCE;
  return tell([
    ...pastedBlocks(event.prompt),
    ...bearingOn(store, event, name ? (args ?? "") : event.prompt),
    askWhileWorking(store, event, event.window),
  ]);
}
