import type { Origin } from "../capture/origin.ts";
import { isInArea } from "../catalog/card.ts";
import { keyOf } from "../conversation/record.ts";
import { recentStates, STATE_HEADINGS, type State, stateOf } from "../conversation/states.ts";
import { DaybookError, UsageError } from "../errors.ts";
import type { Store } from "../store/store.ts";
import { itemsOf, sectionText } from "../text/markdown.ts";
import { unique } from "../text/prose.ts";
import { type Block, INTENTS, isModifier, nounOf, printBlock, STATE_KEYS, withoutThousandsCommas } from "./block.ts";
import { parseBlock } from "./parse.ts";

export interface Marks {
  name?: string;
  modifiers?: string[];
  keep?: boolean;
}

type SavedNote = NonNullable<State["saved"]>;

export type StateParts = Partial<Record<(typeof STATE_KEYS)[number], string[]>>;

/** What a restored state says where its block said nothing. */
export const UNSTATED = { objective: "Go on from a handoff block", next: "The handoff block names nothing open." };

const nounsOf = (items: string[] = []): string[] => unique(items.map(nounOf).filter(Boolean));
const unsigned = (words: string): string => nounOf(words).replace(/^[@!?#+-]+/, "");
/** Without a key before it, a noun must not look like a modifier or a key. */
const bare = (words: string): string => unsigned(words).replace(/^[a-z][a-z:-]*/i, (key) => key.replace(/:+/g, "-"));

export function modifiersFor({ name, modifiers = [], keep }: Marks, ...usual: string[]): string[] {
  const words = modifiers.flatMap((text) => text.split(/\s+/)).filter(Boolean);
  const stray = words.find((word) => !isModifier(word));
  if (stray) throw new UsageError(`"${stray}" is not a modifier. Start it with one of @ ! ? # + -, as in @accuracy.`);
  return unique([
    ...(name && unsigned(name) ? [`#${unsigned(name)}`] : []),
    ...words,
    ...usual,
    ...(keep ? ["!keep"] : []),
  ]);
}

/** The block as a reader will find it. One that a reader would refuse is not handed out. */
export function checked(block: Block, remedy: string): Block {
  const reading = parseBlock(printBlock(block));
  if ("block" in reading) return reading.block;
  throw new DaybookError(`no block was made, because ${reading.cause}: ${printBlock(reading.answer)} ${remedy}`);
}

export function requestBlock(intent: (typeof INTENTS)[number], subjects: string[], marks: Marks): Block {
  const payload = nounsOf(subjects.flatMap((subject) => withoutThousandsCommas(subject).split(",")).map(bare));
  const block = { code: `I${INTENTS.indexOf(intent)}`, payload, fields: {}, modifiers: modifiersFor(marks) };
  return checked(block, "Give a few nouns, and modifiers that agree.");
}

/** From the parts that are given, or with none from the last save. */
export function stateBlock(store: Store, origin: Origin, given: StateParts & Marks): Block {
  const isGiven = STATE_KEYS.some((key) => given[key]?.length);
  const block = isGiven ? blockOfParts(given, given) : blockOfSaved(lastSaved(store, origin), given);
  return checked(block, "Give each item once, in a few words.");
}

function blockOfParts(parts: StateParts, marks: Marks, ...saved: string[]): Block {
  const fields = Object.fromEntries(STATE_KEYS.map((key) => [key, nounsOf(parts[key])]));
  return { code: "S__", payload: [], fields, modifiers: modifiersFor(marks, ...saved, "!checkpoint") };
}

export const ownSaved = (store: Store, { conversation }: Origin): SavedNote | undefined =>
  conversation ? stateOf(store, keyOf(conversation))?.saved : undefined;

function lastSaved(store: Store, origin: Origin): SavedNote {
  const isUsable = (state: State): boolean => state.saved !== undefined && isInArea(state, origin.area);
  const isHere = (state: State): boolean => isUsable(state) && state.worktree === store.root;
  const own = ownSaved(store, origin);
  const states = own ? [] : recentStates(store, isHere);
  const note = own ?? (states.find(isHere) ?? states.find(isUsable))?.saved;
  if (!note) {
    throw new DaybookError(
      "no working state is saved here. Run `save` first, or give what is decided, assumed, locked or open.",
    );
  }
  return note;
}

/** A saved state as a block. One that was restored has its name, assumptions and modifiers in the summary. */
export function blockOfSaved({ body }: SavedNote, marks: Marks = {}): Block {
  const under = (key: keyof typeof STATE_HEADINGS): string[] =>
    itemsOf(sectionText(body, STATE_HEADINGS[key])).filter((item) => !Object.values(UNSTATED).includes(item));
  const summary = under("summary").join(" ");
  const name = /handoff block `#([^`]+)`/.exec(summary)?.[1];
  const objective = unsigned(under("objective").join(" "));
  const parts = {
    decided: under("decisions"),
    assumed: [...summary.matchAll(/Assumed: ([^;]+);/g)].map(([, item = ""]) => item),
    locked: under("constraints"),
    open: [...under("next"), ...under("questions")],
  };
  const emphasis = objective && objective !== name ? [`@${objective}`] : [];
  const modifiers = [...summary.matchAll(/Modifier: (\S+);/g)].map(([, word = ""]) => word).filter(isModifier);
  return blockOfParts(parts, { ...marks, name: marks.name ?? name }, ...emphasis, ...modifiers);
}
