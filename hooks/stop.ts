import { askAtStop } from "../src/conversation/asking.ts";
import { checkpoint, keepOutIfKnown } from "../src/conversation/lifecycle.ts";
import type { Store } from "../src/store/store.ts";
import type { HookEvent } from "./event.ts";
import { type Reply, SILENCE, tell } from "./reply.ts";

export function stop(event: HookEvent, store: Store): Reply {
  // Never twice in a row: that would loop.
  if (event.isContinued) return checkpoint(store, event, () => SILENCE);
  return checkpoint(store, event, (record) => tell([askAtStop(store, record, event.window)]), event.answer);
}

stop.whileOff = keepOutIfKnown;
