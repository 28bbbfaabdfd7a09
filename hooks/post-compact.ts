import { archiveSummary } from "../src/conversation/lifecycle.ts";
import type { Store } from "../src/store/store.ts";
import type { HookEvent } from "./event.ts";
import { type Reply, SILENCE } from "./reply.ts";

export function postCompact(event: HookEvent, store: Store): Reply {
  if (!event.agent) archiveSummary(store, event, event.summary);
  return SILENCE;
}
