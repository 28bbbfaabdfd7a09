import { readSync, writeSync } from "node:fs";
import { gatherShown, recordInjection } from "../src/conversation/shown.ts";
import { sleep } from "../src/disk/files.ts";
import { errorCode, explain } from "../src/errors.ts";
import { parseObject } from "../src/json.ts";
import { logFault } from "../src/store/faults.ts";
import { checkFormat, UnknownFormat } from "../src/store/format.ts";
import { sameProjectOr } from "../src/store/repository.ts";
import { homeOf, openStore, type Store, type Surroundings } from "../src/store/store.ts";
import { joined } from "../src/text/prose.ts";
import { eventOf, type HookEvent } from "./event.ts";
import { printed, type Reply } from "./reply.ts";

export interface Handler {
  (event: HookEvent, store: Store): Reply;
  /** Runs in its place while Daybook is turned off. */
  whileOff?: (event: HookEvent, store: Store) => void;
}

/** A hook from input to output. Whatever goes wrong is logged for the next start, and the user's work goes on. */
export function answer(eventName: string, handler: Handler, input: string, surroundings: Surroundings): string {
  const home = homeOf(surroundings.env);
  try {
    checkFormat(home);
    const event = eventOf(parseObject(input) ?? {});
    if (!event.conversation)
      throw new Error("its input was empty or malformed, so it did nothing. Update Claude Code if this goes on.");
    const began = surroundings.env.CLAUDE_PROJECT_DIR || event.cwd || surroundings.cwd;
    const store = openStore({ ...surroundings, cwd: sameProjectOr(began, event.cwd, surroundings.env) });
    if (!store.settings.enabled) {
      handler.whileOff?.(event, store);
      return "";
    }
    const [reply, noted] = gatherShown(() => handler(event, store));
    try {
      recordInjection(store, event, eventName, noted, heardByModel(reply));
    } catch (error) {
      // The reply holds even if the disk is full. A start has just told the user of that.
      if (eventName !== "SessionStart")
        logFault(home, `What the ${eventName} hook said was not recorded: ${explain(error)}`);
    }
    return printed(eventName, reply);
  } catch (error) {
    if (!(error instanceof UnknownFormat)) logFault(home, `${eventName} hook: ${explain(error)}`);
    else if (eventName === "SessionStart") return printed(eventName, { notice: `Daybook is off: ${error.message}` });
    return "";
  }
}

/** A notice, and the reason for asking, go to the user alone. */
function heardByModel({ context, plain, block, permission }: Reply): string {
  return joined([context, plain, block, permission?.decision === "deny" && permission.reason]);
}

/** The streams of `process` are slow to set up, so this uses the descriptors, which may not be ready at once. */
function patiently(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") return 0;
      sleep(1);
    }
  }
}

export function runHook(eventName: string, handler: Handler): void {
  const chunks: Buffer[] = [];
  for (let size = 1; size > 0; ) {
    const chunk = Buffer.allocUnsafe(64 << 10);
    size = patiently(() => readSync(0, chunk));
    chunks.push(chunk.subarray(0, size));
  }
  const input = Buffer.concat(chunks).toString();
  const output = Buffer.from(answer(eventName, handler, input, { cwd: ".", env: process.env }));
  for (let done = 0; done < output.length; ) done += patiently(() => writeSync(1, output, done)) || output.length;
  // All is written. Left to end by itself, Node would spend a tenth of its start-up time on tidying its heap.
  process.exit();
}
