import { clip, oneLine } from "../text/prose.ts";
import {
  type Block,
  type Broken,
  isModifier,
  MAX_BLOCK_CHARS,
  modifiersOf,
  nounOf,
  OPTIONAL_SECTIONS,
  REQUIRED_SECTIONS,
  type Reading,
  STATE_KEYS,
} from "./block.ts";
import { findBlocks } from "./find.ts";

const SECTION_NAMES = [...REQUIRED_SECTIONS, ...OPTIONAL_SECTIONS].join("|");
/** At the start of a line. A known section may also be indented, or follow a bar in a block on one line. */
const SECTION = new RegExp(`^@([a-z][a-z-]{0,30}):|(?:^|\\|)[ \\t]{0,40}@(${SECTION_NAMES}):`, "gm");
const NEEDED = { name: "repository-name", purpose: "one-line-purpose", tree: "file-tree", run: "start-command" };

function broken(code: string, fields: Record<string, string[]>, cause: string): Broken {
  return { answer: { code, payload: [], fields, modifiers: [] }, cause };
}

const unparsable = (cause: string): Broken =>
  broken("E3", { reason: ["parse-error"], requires: ["valid-syntax"] }, cause);
const quoted = (text: string): string => `"${oneLine(text, 60)}"`;
const named = (text: string): string[] => [nounOf(clip(text, 60)) || "payload"];

/** Reads one block, as `findBlocks` gives it. Whatever the text is, this never throws. */
export function parseBlock(text: string): Reading {
  const whole = text.trim();
  // With words after it, only a block that is closed ends where it did.
  if (!whole.startsWith("[[") || !whole.endsWith("]]") || (findBlocks(`${whole} x`)[0] ?? whole) !== whole)
    return unparsable("it does not end with its own ]]");
  if (whole.endsWith("]]]]")) return unparsable("it is closed twice");
  if (whole.length > MAX_BLOCK_CHARS) return unparsable(`it is over ${MAX_BLOCK_CHARS} characters`);
  const inner = whole.slice(2, -2).replace(/\r\n?/g, "\n");
  const bar = inner.includes("|") ? inner.indexOf("|") : inner.length;
  const [code, rest] = [inner.slice(0, bar).trim(), inner.slice(bar + 1)];
  if (!/^(I[0-5]|E[0-3]|[SR]__)$/.test(code))
    return unparsable(`${quoted(code)} is not a code followed by a bar (the codes are I0 to I5, S__, R__, E0 to E3)`);
  const block: Block = { code, payload: [], fields: {}, modifiers: [] };
  return (
    (code === "R__" ? readSections(block, rest) : readParts(block, rest)) ??
    missingFrom(block) ??
    ambiguityIn(block) ??
    contradictionIn(block) ?? { block }
  );
}

function readParts(block: Block, text: string): Broken | undefined {
  const fields = new Map<string, string[]>();
  for (const part of text.split("|")) {
    const words = oneLine(part)
      .replace(/ ?, ?/g, ",")
      .replace(/^([a-z][a-z-]*): /i, "$1:")
      .split(" ")
      .filter(Boolean);
    const nouns = words[0] && !/^[@!?#+-]/.test(words[0]) ? words.shift() : undefined;
    const stray = words.find((word) => !isModifier(word));
    if (stray) return unparsable(`${quoted(stray)} is not a modifier, and no bar, comma or hyphen stands before it`);
    block.modifiers.push(...words);
    const [, key, list = ""] = /^(?:([a-z][a-z-]*):)?(.*)$/i.exec(nouns ?? "") ?? [];
    const items = list.split(",").filter(Boolean);
    if (!key) block.payload.push(...items);
    else if (items.length > 0) fields.set(key.toLowerCase(), [...(fields.get(key.toLowerCase()) ?? []), ...items]);
  }
  block.fields = Object.fromEntries(fields);
  return undefined;
}

function readSections(block: Block, given: string): Broken | undefined {
  let text = given.trimEnd();
  const cut = Math.max(text.lastIndexOf("\n"), text.lastIndexOf("|"));
  const last = text.slice(cut + 1);
  const words = last.trim().split(/\s+/);
  // An indented line belongs to its section, as `-v` under a command does, unless it has a "must".
  const isApart = /^\S/.test(last) || text[cut] === "|" || words.some((word) => word.startsWith("!"));
  if (cut >= 0 && isApart && words.every((word) => isModifier(word) && !/^@[a-z-]+:|:$/.test(word))) {
    block.modifiers = words;
    text = text.slice(0, cut);
  }
  const starts = [...text.matchAll(SECTION)];
  const before = text.slice(0, starts[0]?.index).trim();
  if (before) return unparsable(`${quoted(before)} is in no section`);
  for (const [at, start] of starts.entries()) {
    const name = start[1] ?? start[2] ?? "";
    if (Object.hasOwn(block.fields, name))
      return broken("E0", { ambiguous: [name], requires: ["one-section"] }, `it has two @${name} sections`);
    const lines = text.slice(start.index + start[0].length, starts[at + 1]?.index).split("\n");
    if (lines[0]?.trim().search(SECTION) === 0) return unparsable(`@${name} runs into the next section`);
    block.fields[name] = withoutMargin(lines);
  }
  return undefined;
}

/** Keeps the indentation that nests a tree. */
function withoutMargin([first = "", ...others]: string[]): string[] {
  const lines = others.map((line) => line.trimEnd()).filter(Boolean);
  const margin = Math.min(...lines.map((line) => line.search(/\S/)));
  return [first.trim(), ...lines.map((line) => line.slice(margin))].filter(Boolean);
}

function missingFrom({ code, payload, fields }: Block): Broken | undefined {
  const missing = code === "R__" ? REQUIRED_SECTIONS.filter((name) => !fields[name]?.length) : [];
  if (missing.length > 0) {
    const requires = missing.map((name) => NEEDED[name]);
    return broken("E1", { missing, requires }, `it lacks ${missing.map((name) => `@${name}`).join(", ")}`);
  }
  if (payload.length + Object.keys(fields).length > 0) return undefined;
  const requires = code === "S__" ? [STATE_KEYS.join("-or-")] : ["subject"];
  return broken("E1", { missing: ["payload"], requires }, "it has no payload");
}

function ambiguityIn({ code, payload, fields }: Block): Broken | undefined {
  const unknown = Object.keys(fields).find((key) => !STATE_KEYS.some((known) => known === key));
  const loose = code === "S__" && (payload[0] ?? unknown);
  if (!loose) return undefined;
  const cause = `${quoted(loose)} is not under one of ${STATE_KEYS.join(", ")}`;
  return broken("E0", { ambiguous: named(loose), requires: [STATE_KEYS.join("-or-")] }, cause);
}

function contradictionIn(block: Block): Broken | undefined {
  const { decided = [], locked = [], open = [] } = block.code === "S__" ? block.fields : {};
  const clashes: [string[], string[], string][] = [
    [[...decided, ...locked], open, "settled and open"],
    [modifiersOf(block, "+"), modifiersOf(block, "-"), "to have more detail and less"],
  ];
  for (const [some, others, what] of clashes) {
    const folded = new Set(others.map((item) => item.toLowerCase()));
    const item = some.find((one) => folded.has(one.toLowerCase()));
    if (item)
      return broken("E2", { conflict: named(item), requires: ["one-choice"] }, `${quoted(item)} is both ${what}`);
  }
  return undefined;
}
