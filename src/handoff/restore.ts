import type { Origin } from "../capture/origin.ts";
import { save, type WorkingState } from "../capture/save.ts";
import { openLibrary } from "../catalog/library.ts";
import { DaybookError, NeedsYes } from "../errors.ts";
import { type Change, transact } from "../store/change.ts";
import { stemOf } from "../store/layout.ts";
import type { Store } from "../store/store.ts";
import { oneLine } from "../text/prose.ts";
import { archiveBlock, listBlocks } from "./archive.ts";
import { type Block, modifiersOf, printBlock, type Reading, STATE_KEYS, wordsOf } from "./block.ts";
import { findBlocks } from "./find.ts";
import { blockOfSaved, ownSaved, UNSTATED } from "./make.ts";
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

export interface Restored {
  readings: Reading[];
  saved: string | null;
  /** The state that this conversation had saved before, as a block. */
  replaced: string | null;
}

/** Archives each new block, or the answer to a broken one, and saves the last state as this conversation's. */
export function restore(store: Store, text: string, origin: Origin, hasYes: boolean): Restored {
  const readings = readBlocks(text);
  const archived = new Set(listBlocks(openLibrary(store)).map(({ block }) => block));
  const archive = (change: Change): void => {
    for (const reading of readings) {
      const [block, prompt] =
        "block" in reading ? [reading.block, "Pasted."] : [reading.answer, `A pasted block: ${reading.cause}.`];
      if (!archived.has(printBlock(block))) archived.add(archiveBlock(change, store, block, prompt, origin.area).block);
    }
  };
  const state = readings.flatMap((reading) =>
    "block" in reading && reading.block.code === "S__" ? reading.block : [],
  );
  const last = state.at(-1);
  const own = last && ownSaved(store, origin);
  const present = own && blockOfSaved(own);
  // Saving the same state again would only lose its summary, which a block does not carry.
  if (!last || (present && saysTheSame(present, last))) {
    transact(store, archive);
    return { readings, saved: own ? stemOf(own.path) : null, replaced: null };
  }
  const replaced = present ? printBlock(present) : null;
  if (replaced && !hasYes) throw new NeedsYes(`replacing this conversation's saved state, ${replaced},`);
  return { readings, saved: save(store, workingStateOf(last), origin, archive).id, replaced };
}

const isBookkeeping = (modifier: string): boolean => modifier === "!checkpoint" || modifier === "!keep";

/** Which hyphens belong to a path, a flag or a piece of code cannot be told, so such a noun keeps them all. */
const inWords = (noun: string): string => (/[/\\`]|--|\w\.[a-z]/i.test(noun) ? noun : wordsOf(noun));

function saysTheSame(present: Block, pasted: Block): boolean {
  const hasItems = (key: string): boolean => String(present.fields[key] ?? "") === String(pasted.fields[key] ?? "");
  const hasMarks = pasted.modifiers.every((word) => isBookkeeping(word) || present.modifiers.includes(word));
  return hasMarks && STATE_KEYS.every(hasItems);
}

function workingStateOf(block: Block): WorkingState {
  const under = (key: string): string[] => (block.fields[key] ?? []).map(inWords);
  const [next = UNSTATED.next, ...questions] = under("open");
  const [name] = modifiersOf(block, "#");
  const about = modifiersOf(block, "@").map(inWords).join(": ") || inWords(name ?? "");
  const assumed = under("assumed").map((item) => `Assumed: ${oneLine(item.replaceAll(";", ","))};`);
  const modifiers = block.modifiers.filter((word) => !/^[#@]/.test(word) && !isBookkeeping(word));
  const source = name ? `Restored from the handoff block \`#${name}\`.` : "Restored from a handoff block.";
  return {
    objective: about || UNSTATED.objective,
    summary: [source, ...assumed, ...modifiers.map((word) => `Modifier: ${word};`)].join(" "),
    ...{ next, questions, decisions: under("decided"), constraints: under("locked") },
  };
}
