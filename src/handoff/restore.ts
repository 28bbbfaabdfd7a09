import type { Origin } from "../capture/origin.ts";
import { save, type WorkingState } from "../capture/save.ts";
import { DaybookError } from "../errors.ts";
import { type Change, transact } from "../store/change.ts";
import type { Store } from "../store/store.ts";
import { joined, oneLine } from "../text/prose.ts";
import { archiveBlock } from "./archive.ts";
import { type Block, modifiersOf, type Reading, wordsOf } from "./block.ts";
import { findBlocks } from "./find.ts";
import { parseBlock } from "./parse.ts";

const MOST_BLOCKS = 20;

export function readBlocks(text: string): Reading[] {
  const found = findBlocks(text);
  if (found.length > MOST_BLOCKS)
    throw new DaybookError(`the text has ${found.length} blocks. Give at most ${MOST_BLOCKS} at a time.`);
  if (found.length === 0)
    throw new DaybookError("the text has no handoff block. One opens with a code and a bar, as `[[ S__ |` does.");
  return found.map(parseBlock);
}

/** Archives each block, or the answer to a broken one, and saves the last state as this conversation's. */
export function restore(store: Store, text: string, origin: Origin): { readings: Reading[]; saved: string | null } {
  const readings = readBlocks(text);
  const archive = (change: Change): void => {
    for (const reading of readings) {
      if ("block" in reading) archiveBlock(change, store, reading.block, "Pasted.", origin.area);
      else archiveBlock(change, store, reading.answer, `A pasted block: ${reading.cause}.`, origin.area);
    }
  };
  const state = readings.flatMap((reading) =>
    "block" in reading && reading.block.code === "S__" ? reading.block : [],
  );
  const last = state.at(-1);
  if (last) return { readings, saved: save(store, workingStateOf(last), origin, archive).id };
  transact(store, archive);
  return { readings, saved: null };
}

function workingStateOf(block: Block): WorkingState {
  const under = (key: string): string[] => (block.fields[key] ?? []).map(wordsOf);
  const [next = "The handoff block names nothing open.", ...questions] = under("open");
  const about = [...modifiersOf(block, "#"), ...modifiersOf(block, "@")].map(wordsOf).join(": ");
  const assumed = under("assumed").map((item) => `Assumed: ${oneLine(item.replaceAll(";", ","))};`);
  return {
    objective: about || "Go on from a handoff block",
    summary: joined(["Restored from a handoff block.", ...assumed], " "),
    ...{ next, questions, decisions: under("decided"), constraints: under("locked") },
  };
}
