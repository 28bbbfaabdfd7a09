import type { z } from "zod";
import { textsIn } from "../mentions.ts";
import type { Verb } from "./verb.ts";

const QUOTED_OR_FLAG = /"[^"\n]*"|`[^`\n]*`|(?<![^\s(])--([a-z][a-z\d-]*)(?: (\d+(?:\.\d+)?)\b)?/g;

/**
 * A model has keys where a terminal has flags, so a message names the verb's keys to it. Quotations, shell commands
 * and what comes from `data`, such as a note's text, are left as they are.
 */
export function inInputWords(verb: Verb, message: string, data: unknown = []): string {
  if (!message.includes("--")) return message;
  const theirs = textsIn(data);
  return message.replace(QUOTED_OR_FLAG, (said, flag: string | undefined, amount: string | undefined) => {
    if (said.startsWith(`\`${verb.name} `)) return `\`${inInputWords(verb, said.slice(1, -1), data)}\``;
    const key = flag?.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()) ?? "";
    if (!Object.hasOwn(verb.input, key) || theirs.some((text) => text.includes(`--${flag}`))) return said;
    const isSwitch = (verb.input[key] as z.ZodType).safeParse(true).data === true;
    if (isSwitch) return `"${key}": true${amount ? ` ${amount}` : ""}`;
    return amount ? `"${key}": ${amount}` : `"${key}"`;
  });
}
