import { z } from "zod";
import { DaybookError, NeedsYes, UsageError } from "../errors.ts";
import { asText, isObject } from "../json.ts";
import { runnable } from "../mentions.ts";
import { redact } from "../secrets/index.ts";
import { command } from "../self.ts";
import { openStore, type Store } from "../store/store.ts";
import { addDays, workingDay } from "../text/calendar.ts";
import { inert } from "../text/prose.ts";
import { inInputWords } from "./input-words.ts";
import type { Call, Verb } from "./verb.ts";

const DAY_KEYS = ["date", "since", "until", "expires"];

export interface Caller extends Omit<Call, "store"> {
  now?: () => Date;
  /** How this front spells an input's key, for messages. */
  spell?: (key: string) => string;
}

export interface Outcome {
  output: object;
  text: string;
  failed: boolean;
}

/** Checks the input, runs the verb and renders its result. Every front comes through here. */
export async function perform(verb: Verb, given: unknown, caller: Caller): Promise<Outcome> {
  const input = parsed(verb, withDaysNamed(verb.storesNothing ? given : redacted(given), caller), caller.spell);
  if (!caller.hasYes && verb.needsYes?.(input)) throw new NeedsYes(`this use of "${verb.name}"`);
  let opened: Store | undefined;
  const call: Call = {
    ...caller,
    get store(): Store {
      opened ??= openStore(caller);
      if (opened.settings.enabled || verb.worksWhenOff) return opened;
      throw new DaybookError(`Daybook is turned off here. To turn it on: ${command("config enabled true")}`);
    },
  };
  const output = await ran(verb, input, call);
  const said = verb.text(output);
  const text = caller.front === "mcp" && !verb.showsCode ? inInputWords(verb, said, output) : said;
  return { output, text: verb.showsCode ? text : inert(text), failed: verb.failed?.(output) ?? false };
}

/** A model runs a bare verb through a tool, but `daybook pfm` only in a shell. The command line spells out both itself. */
async function ran(verb: Verb, input: Record<string, unknown>, call: Call): Promise<object> {
  try {
    return await verb.run(input, call);
  } catch (error) {
    if (error instanceof DaybookError && call.front !== "cli") error.message = runnable(error.message);
    if (error instanceof DaybookError && call.front === "mcp") error.message = inInputWords(verb, error.message);
    throw error;
  }
}

function parsed(verb: Verb, given: unknown, spell = (key: string): string => key): Record<string, unknown> {
  const result = z.strictObject(verb.input).safeParse(given ?? {});
  if (result.success) return result.data;
  const causes = result.error.issues.map(({ path: [key, ...inside], message }) =>
    key === undefined ? message : `${[spell(String(key)), ...inside].join(".")}: ${message}`,
  );
  const keys =
    Object.keys(verb.input)
      .map((key) => spell(key))
      .join(", ") || "nothing";
  throw new UsageError(`${causes.join("; ")}. "${verb.name}" takes ${keys}.`);
}

/** A schema has no clock, so "today" and "yesterday" become dates before it sees them. */
function withDaysNamed(given: unknown, caller: Caller): unknown {
  if (Array.isArray(given)) return given.map((item) => withDaysNamed(item, caller));
  if (!isObject(given)) return given;
  const named = DAY_KEYS.flatMap((key) => {
    const ago = ["today", "yesterday"].indexOf(asText(given[key]).trim().toLowerCase());
    return ago < 0 ? [] : [[key, addDays(workingDay(openStore(caller).now()), -ago)]];
  });
  const verdicts = "verdicts" in given && { verdicts: withDaysNamed(given.verdicts, caller) };
  return { ...given, ...verdicts, ...Object.fromEntries(named) };
}

function redacted(value: unknown): unknown {
  if (typeof value === "string") return redact(value);
  if (Array.isArray(value)) return value.map(redacted);
  if (!isObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, redacted(item)]));
}
