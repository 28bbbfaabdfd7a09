import { joined } from "../text/prose.ts";

/** In the order of their codes, I0 to I5. */
export const INTENTS = ["explain", "execute", "design", "analyse", "compress", "expand"] as const;
/** In the order of their codes, E0 to E3. */
export const ERRORS = ["ambiguous", "input missing", "contradiction", "invalid state"] as const;
export const STATE_KEYS = ["decided", "assumed", "locked", "open"] as const;
export const REQUIRED_SECTIONS = ["name", "purpose", "tree", "run"] as const;
export const OPTIONAL_SECTIONS = ["data-flow", "stack", "conventions", "env-vars", "api", "schemas"] as const;
export const MODIFIERS: Record<string, string> = {
  "@": "emphasis",
  "!": "must",
  "?": "preferred",
  "#": "namespace",
  "+": "more detail",
  "-": "less detail",
};
export const MAX_BLOCK_CHARS = 20_000;

export interface Block {
  code: string;
  /** The nouns that have no key. */
  payload: string[];
  /** A key's nouns; in `R__`, a section's lines. */
  fields: Record<string, string[]>;
  /** Each with its sign. */
  modifiers: string[];
}

/** Why a block cannot be used. */
export interface Broken {
  /** The `E` block that answers it. */
  answer: Block;
  cause: string;
}

export type Reading = { block: Block } | Broken;

export const isModifier = (word: string): boolean => /^[@!?#+-][^\s|@!?#+-][^\s|]*$/.test(word);

export function modifiersOf({ modifiers }: Block, sign: string): string[] {
  return modifiers.filter((word) => word.startsWith(sign)).map((word) => word.slice(1));
}

export function printBlock({ code, payload, fields, modifiers }: Block): string {
  const entries = Object.entries(fields).filter(([, items]) => items.length > 0);
  if (code !== "R__") {
    const keyed = entries.map(([key, items]) => `${key}:${items.join(",")}`);
    return `[[ ${joined([code, payload.join(","), ...keyed, modifiers.join(" ")], " | ")} ]]`;
  }
  const sections = entries.map(([name, lines]) =>
    lines.length > 1 || name === "tree" || name === "run"
      ? [`@${name}:`, ...lines.map((line) => `  ${line}`)].join("\n")
      : `@${name}: ${lines[0]}`,
  );
  return `[[ R__ |\n${joined([...sections, modifiers.join(" ")])} ]]`;
}

/** A comma would end the noun, and a hyphen would turn 1,500 into a range. */
export const withoutThousandsCommas = (words: string): string => words.replace(/(?<=\d),(?=\d{3}(?!\d))/g, "_");

/** Any words as one noun of a payload. None is dropped: a lost "not" would turn a constraint round. */
export function nounOf(words: string): string {
  return withoutThousandsCommas(words)
    .split(/[\s,|]+/)
    .filter((word) => word && word !== "-")
    .map((word) => word.replace(/(?<=.)[.;:]$/, ""))
    .join("-")
    .replace(/([[\]])\1+/g, "$1");
}

/** A noun as words again. */
export const wordsOf = (noun: string): string => noun.replace(/(?<=[^\s\d-])-|(?<=\d)-(?=\D)/g, " ");

/** About four bytes to a token, which holds for English and code. */
export const tokensIn = (text: string): number => Math.ceil(Buffer.byteLength(text) / 4);
