import type { Origin } from "../capture/origin.ts";
import { isInArea } from "../catalog/card.ts";
import { keyOf } from "../conversation/record.ts";
import { recentStates, STATE_HEADINGS, type State, stateOf } from "../conversation/states.ts";
import { DaybookError, UsageError } from "../errors.ts";
import type { Store } from "../store/store.ts";
import { itemsOf, sectionText } from "../text/markdown.ts";
import { unique } from "../text/prose.ts";
import { type Block, INTENTS, isModifier, nounOf, printBlock, STATE_KEYS } from "./block.ts";
import { parseBlock } from "./parse.ts";

export interface Marks {
  name?: string;
  modifiers?: string[];
  keep?: boolean;
}

export type StateParts = Partial<Record<(typeof STATE_KEYS)[number], string[]>>;

const nounsOf = (items: string[] = []): string[] => unique(items.map(nounOf).filter(Boolean));
/** Without a key before it, a noun must not look like a modifier or a key. */
const bare = (words: string): string => nounOf(words.replaceAll(":", " ")).replace(/^[@!?#+-]+/, "");

export function modifiersFor({ name, modifiers = [], keep }: Marks, ...usual: string[]): string[] {
  const words = modifiers.flatMap((text) => text.split(/\s+/)).filter(Boolean);
  const stray = words.find((word) => !isModifier(word));
  if (stray) throw new UsageError(`"${stray}" is not a modifier. Start it with one of @ ! ? # + -, as in @accuracy.`);
  return unique([...(name && bare(name) ? [`#${bare(name)}`] : []), ...words, ...usual, ...(keep ? ["!keep"] : [])]);
}

/** The block as a reader will find it. One that a reader would refuse is not handed out. */
export function checked(block: Block, remedy: string): Block {
  const reading = parseBlock(printBlock(block));
  if ("block" in reading) return reading.block;
  throw new DaybookError(`no block was made, because ${reading.cause}: ${printBlock(reading.answer)} ${remedy}`);
}

export function requestBlock(intent: (typeof INTENTS)[number], subjects: string[], marks: Marks): Block {
  const payload = nounsOf(subjects.flatMap((subject) => subject.split(",")).map(bare));
  const block = { code: `I${INTENTS.indexOf(intent)}`, payload, fields: {}, modifiers: modifiersFor(marks) };
  return checked(block, "Give a few nouns, and modifiers that agree.");
}

/** From the parts that are given, or with none from the last save. */
export function stateBlock(store: Store, origin: Origin, given: StateParts & Marks): Block {
  const saved = STATE_KEYS.some((key) => given[key]?.length) ? undefined : lastSaved(store, origin);
  const parts = saved ?? given;
  const fields = Object.fromEntries(STATE_KEYS.map((key) => [key, nounsOf(parts[key])]));
  const modifiers = modifiersFor(given, ...(saved?.objective ? [`@${saved.objective}`] : []), "!checkpoint");
  return checked({ code: "S__", payload: [], fields, modifiers }, "Give each item once, in a few words.");
}

function lastSaved(store: Store, { conversation, area }: Origin): StateParts & { objective: string } {
  const isUsable = (state: State): boolean => state.saved !== undefined && isInArea(state, area);
  const isHere = (state: State): boolean => isUsable(state) && state.worktree === store.root;
  const own = conversation ? stateOf(store, keyOf(conversation))?.saved : undefined;
  const states = own ? [] : recentStates(store, isHere);
  const note = own ?? (states.find(isHere) ?? states.find(isUsable))?.saved;
  if (!note) {
    throw new DaybookError(
      "no working state is saved here. Run `save` first, or give what is decided, assumed, locked or open.",
    );
  }
  const under = (key: keyof typeof STATE_HEADINGS): string[] => itemsOf(sectionText(note.body, STATE_HEADINGS[key]));
  return {
    objective: bare(under("objective").join(" ")),
    decided: under("decisions"),
    assumed: [
      ...under("summary")
        .join(" ")
        .matchAll(/Assumed: ([^;]+);/g),
    ].map(([, item = ""]) => item),
    locked: under("constraints"),
    open: [...under("next"), ...under("questions")],
  };
}
