import { resolve } from "node:path";
import { z } from "zod";
import { originOf } from "../capture/origin.ts";
import { openLibrary } from "../catalog/library.ts";
import { statOf, writeAtomic } from "../disk/files.ts";
import { realPath } from "../disk/paths.ts";
import { DaybookError } from "../errors.ts";
import { archiveBlock, exportLines, keepBlocks, listBlocks, prunable, pruneBlocks } from "../handoff/archive.ts";
import { type Block, INTENTS, printBlock, REQUIRED_SECTIONS, type Reading, tokensIn } from "../handoff/block.ts";
import { describe } from "../handoff/describe.ts";
import { checked, modifiersFor, requestBlock, stateBlock } from "../handoff/make.ts";
import { draftSections } from "../handoff/repository.ts";
import { readBlocks, restore } from "../handoff/restore.ts";
import { transact } from "../store/change.ts";
import { withTildeExpanded } from "../store/home.ts";
import { wikilink } from "../text/links.ts";
import { someBullets } from "../text/markdown.ts";
import { count, joined } from "../text/prose.ts";
import { areaIn, flag, ids, list, words } from "./fields.ts";
import { type Call, verb } from "./verb.ts";

const group = "Travel";
const lines = (about: string): z.ZodOptional<typeof list> => list.describe(about).optional();
const making = {
  modifiers: lines("@emphasis !must ?prefer #namespace +more -less"),
  prompt: words.describe("what prompted it, for the archive").optional(),
  keep: flag("spare it when pruning"),
  dryRun: flag("show it, and do not archive it"),
};
const name = words.describe("a word or two that name it").optional();
const flags = { modifiers: "--modifier" };
const pasted = { text: words.describe("a block, or text with blocks in it") };

interface Handed {
  block: string;
  tokens: number;
  id?: string;
  /** The required sections that a draft does not have yet. */
  lacks?: string[];
}

function handOut(call: Call, block: Block, prompt: string, isPreview: boolean | undefined): Handed {
  if (isPreview) return { block: printBlock(block), tokens: tokensIn(printBlock(block)) };
  const area = areaIn(call);
  return transact(call.store, (change) => archiveBlock(change, call.store, block, prompt, area));
}

function writeExport(path: string, records: string[], force: boolean | undefined): void {
  const present = statOf(path);
  if (present && !present.isFile()) throw new DaybookError(`${path} is not a file. Give a name such as blocks.jsonl.`);
  if (present && !force) throw new DaybookError(`${path} exists. Give another file, or add --force.`);
  writeAtomic(realPath(path), records.map((line) => `${line}\n`).join(""));
}

const handedText = ({ block, tokens, id, lacks }: Handed): string =>
  joined([
    `${block}\n\nAbout ${count(tokens, "token")}. ${id ? `Archived as ${wikilink(id)}.` : "Not archived."}`,
    lacks && `This draft is incomplete. Give what it lacks: ${lacks.join(", ")}.`,
  ]);
const readingsText = (readings: Reading[]): string => readings.map((one) => `This is ${describe(one)}`).join("\n\n");
const isBroken = (reading: Reading): boolean => "answer" in reading;

export const HANDOFF_VERBS = [
  verb({
    ...{ name: "handoff state", group, flags, about: "Give the working state as a block; by default the last save" },
    example: '--name cart --decided "integer cents" --locked "order schema" --open refunds',
    input: {
      ...{ decided: lines("a fact"), assumed: lines("holds until challenged") },
      ...{ locked: lines("must not change"), open: lines("where work goes on, the next step first") },
      ...{ name, ...making },
    },
    run(input, call) {
      const block = stateBlock(call.store, originOf(call.store, call.conversation), input);
      return handOut(call, block, input.prompt ?? "The working state.", input.dryRun);
    },
    text: handedText,
  }),
  verb({
    ...{ name: "handoff request", group, flags, about: "Give a request as a block" },
    example: 'design cart "tax rounding" --modifier @accuracy',
    input: { intent: z.enum(INTENTS), subjects: ids.describe("a few words each"), name, ...making },
    positional: ["intent", "subjects"],
    run({ intent, subjects, prompt, dryRun, ...marks }, call) {
      return handOut(call, requestBlock(intent, subjects, marks), prompt ?? `${intent} ${subjects.join(", ")}`, dryRun);
    },
    text: handedText,
  }),
  verb({
    ...{
      name: "handoff repo",
      group,
      flags,
      about: "Give the repository as a block; its files fill what is not given",
    },
    example: '--purpose "Cart and checkout API" --run "npm start"',
    input: {
      ...{
        name,
        purpose: words.describe("what the project is for").optional(),
        tree: lines("a line of the tree"),
        run: lines("a command"),
      },
      ...{
        dataFlow: lines("a step that data takes"),
        stack: lines("a language or tool"),
        conventions: lines("a habit"),
      },
      ...{ envVars: lines("names, never values"), api: lines("a route"), schemas: lines("a table or type"), ...making },
    },
    run({ modifiers, prompt, keep, dryRun, ...given }, call): Handed {
      const fields = draftSections(call.store);
      for (const [key, value] of Object.entries(given)) {
        const section = key.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`);
        if (value?.length) fields[section] = [value].flat().flatMap((text) => text.split(/\r?\n/));
      }
      const marks = modifiersFor({ name: fields.name?.[0], modifiers, keep }, "!repo-spec");
      const draft = { code: "R__", payload: [], fields, modifiers: marks };
      const lacks = REQUIRED_SECTIONS.filter((section) => !fields[section]?.length);
      if (dryRun && lacks.length > 0) return { ...handOut(call, draft, "", true), lacks };
      return handOut(call, checked(draft, "Give that section as an input."), prompt ?? "The repository.", dryRun);
    },
    text: handedText,
  }),
  verb({
    ...{ name: "handoff check", group, about: "Say what a block means, or answer a broken one" },
    example: "'[[ I2 | cart,tax-rounding | @accuracy ]]'",
    ...{ input: pasted, positional: ["text"], storesNothing: true },
    run: ({ text }) => ({ readings: readBlocks(text) }),
    text: ({ readings }) => readingsText(readings),
    failed: ({ readings }) => readings.some(isBroken),
  }),
  verb({
    ...{ name: "handoff restore", group, about: "Check and archive a block, and save a state as the working state" },
    example: "'[[ S__ | decided:integer-cents | open:refunds ]]'",
    ...{ input: pasted, positional: ["text"] },
    run: ({ text }, { store, conversation, hasYes }) => restore(store, text, originOf(store, conversation), hasYes),
    text: ({ readings, saved, replaced }) =>
      joined(
        [
          readingsText(readings),
          saved && `It is now the working state, ${wikilink(saved)}.`,
          replaced && `It replaced this one, which \`undo\` brings back: ${replaced}`,
        ],
        "\n\n",
      ),
    failed: ({ readings }) => readings.some(isBroken),
  }),
  verb({
    ...{ name: "handoff list", group, about: "List the archived blocks, newest first" },
    input: { pruned: flag("those that were pruned too") },
    run: ({ pruned }, { store }) => ({
      blocks: listBlocks(openLibrary(store)).filter((one) => pruned || !one.isPruned),
    }),
    text: ({ blocks }) =>
      someBullets(
        blocks.map(({ id, date, tokens, isKept, isPruned }) => {
          return `${wikilink(id)} (${joined([date, count(tokens, "token"), isKept && "kept", isPruned && "pruned"], ", ")})`;
        }),
      ) || "No blocks are archived.",
  }),
  verb({
    ...{ name: "handoff keep", group, about: "Spare blocks when pruning", example: "S__cart_20260302T0930Z" },
    ...{ input: { ids }, positional: ["ids"] },
    run: (input, { store }) => ({ kept: keepBlocks(store, input.ids) }),
    text: ({ kept }) => `Marked !keep: ${kept.map(wikilink).join(", ")}.`,
  }),
  verb({
    ...{ name: "handoff prune", group, about: "Propose old and replaced blocks for the archive", example: "--move" },
    input: { move: flag("move them there") },
    needsYes: ({ move }) => move === true,
    run: ({ move = false }, { store }) => ({
      isMoved: move,
      blocks: move ? pruneBlocks(store) : prunable(openLibrary(store)),
    }),
    text({ isMoved, blocks }) {
      const heading = isMoved ? "Moved to archive/blocks/; `undo` takes that back" : "With --move these would go";
      const listed = someBullets(blocks.map(({ id, reason }) => `${wikilink(id)}: ${reason}`));
      return listed ? `${heading}:\n${listed}` : "Nothing to prune.";
    },
  }),
  verb({
    ...{ name: "handoff export", group, about: "Give the archived blocks as JSON Lines", example: "-o blocks.jsonl" },
    input: {
      output: words.describe("a file; by default they are printed").optional(),
      pruned: flag("those that were pruned too"),
      force: flag("replace the file"),
    },
    flags: { output: "-o, --output" },
    storesNothing: true,
    needsYes: ({ output }) => output !== undefined,
    run({ output, pruned, force }, { store, env }) {
      const records = exportLines(listBlocks(openLibrary(store)).filter((one) => pruned || !one.isPruned));
      const path = output && resolve(store.cwd, withTildeExpanded(output, env));
      if (path) writeExport(path, records, force);
      return { path: path ?? null, lines: records };
    },
    text: (output) =>
      output.path ? `Wrote ${count(output.lines.length, "block")} to ${output.path}.` : output.lines.join("\n"),
  }),
];
