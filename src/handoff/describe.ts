import { count, joined, oneLine } from "../text/prose.ts";
import { type Block, ERRORS, INTENTS, MODIFIERS, modifiersOf, printBlock, type Reading } from "./block.ts";
import { findBlocks } from "./find.ts";
import { parseBlock } from "./parse.ts";

/** With the rest of the hook's context, these stay under the size at which Claude Code cuts it. */
const MOST_BLOCKS = 3;
const LINE_CHARS = 300;

const STATE_MEANINGS: Record<string, string> = {
  decided: "Decided (facts)",
  assumed: "Assumed (hold until challenged)",
  locked: "Locked (not to change)",
  open: "Open (where work goes on)",
};

function kindOf({ code, fields }: Block): string {
  if (code === "S__") return "a working state";
  if (code === "R__") return `a description of the repository ${oneLine(fields.name?.[0] ?? "", 60)}`;
  const number = Number(code[1]);
  return code.startsWith("I") ? `a request to ${INTENTS[number]}` : `an error report (${ERRORS[number]})`;
}

function contentsOf(block: Block): string[] {
  if (block.code === "R__") {
    return [
      `Sections: ${Object.keys(block.fields).join(", ")}`,
      "In its tree /dir/ is a folder, {a,b} lists files, -> gives a purpose, file:role tags a role and * is a glob",
    ];
  }
  const label = (key: string): string => (block.code === "S__" && STATE_MEANINGS[key]) || key;
  return [
    ...(block.payload.length > 0 ? [`About: ${block.payload.join(", ")}`] : []),
    ...Object.entries(block.fields)
      .slice(0, 4)
      .map(([key, items]) => `${label(key)}: ${items.join(", ")}`),
  ];
}

/** What a block says, as plain statements. */
export function describe(reading: Reading): string {
  if (!("block" in reading)) {
    return `a broken handoff block: ${reading.cause}. Nothing was restored from it. In this notation a broken block is not guessed at, and the answer to this one is ${printBlock(reading.answer)}`;
  }
  const { block } = reading;
  const modifiers = Object.entries(MODIFIERS).map(([sign, meaning]) => {
    const words = modifiersOf(block, sign);
    return words.length > 0 && `${meaning}: ${words.join(", ")}`;
  });
  const lines = [...contentsOf(block), joined(modifiers, "; ")].filter(Boolean);
  return joined([
    `a valid handoff block, ${block.code}, ${kindOf(block)}.`,
    ...lines.map((line) => `- ${oneLine(line, LINE_CHARS)}`),
  ]);
}

/** What the model is told of the blocks in a prompt. */
export function pastedBlocks(prompt: string): string[] {
  if (!prompt.includes("[[")) return [];
  const found = findBlocks(prompt);
  const readings = found.slice(0, MOST_BLOCKS).map(parseBlock);
  const hasState = readings.some((reading) => "block" in reading && reading.block.code === "S__");
  return [
    ...readings.map((reading) => `The prompt holds ${describe(reading)}`),
    found.length > MOST_BLOCKS && `Not checked: ${count(found.length - MOST_BLOCKS, "more block")}.`,
    hasState &&
      'Daybook\'s run tool, with the verb "handoff restore" and the input {"text": BLOCK}, keeps a state past a compaction.',
  ].filter((line) => line !== false);
}
