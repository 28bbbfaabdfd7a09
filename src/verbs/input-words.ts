import { DaybookError } from "../errors.ts";
import type { Verb } from "./verb.ts";

const FLAG = /(?<=^| )--(force|for|budget|exclude|password|secret|sign|encrypt)(?![\w-])(?: (\d+))?/g;

function asInput(_flag: string, key: string, amount: string | undefined): string {
  const value = key === "force" ? "true" : amount;
  return value ? `"${key}": ${value}` : `"${key}"`;
}

/** A model has keys where a terminal has flags, so a verb's errors name those to it. */
export function inInputWords(verb: Verb): Verb {
  return {
    ...verb,
    async run(input, call) {
      try {
        return await verb.run(input, call);
      } catch (error) {
        if (call.front === "mcp" && error instanceof DaybookError) error.message = error.message.replace(FLAG, asInput);
        throw error;
      }
    },
  };
}
