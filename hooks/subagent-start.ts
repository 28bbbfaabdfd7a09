import { standingRules } from "../src/rules/standing.ts";
import type { Store } from "../src/store/store.ts";
import type { HookEvent } from "./event.ts";
import { type Reply, SILENCE, tell } from "./reply.ts";

export function subagentStart(event: HookEvent, store: Store): Reply {
  // A fork starts with the conversation's own context, and so with the brief.
  return event.agentType === "fork" ? SILENCE : tell(standingRules(store, event));
}
