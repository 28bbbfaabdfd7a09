import { end, keepOutIfKnown } from "../src/conversation/lifecycle.ts";
import type { Store } from "../src/store/store.ts";
import type { HookEvent } from "./event.ts";
import { type Reply, SILENCE } from "./reply.ts";

export function sessionEnd(event: HookEvent, store: Store): Reply {
  end(store, event, event.reason === "clear");
  return SILENCE;
}

sessionEnd.whileOff = keepOutIfKnown;
