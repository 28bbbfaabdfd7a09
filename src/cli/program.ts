import { Argument, Command, CommanderError, Option } from "commander";
import { z } from "zod";
import { explain, UsageError } from "../errors.ts";
import type { Json } from "../json.ts";
import { type Needs, runnable } from "../mentions.ts";
import { command as spelled, version } from "../self.ts";
import { joined } from "../text/prose.ts";
import { perform } from "../verbs/perform.ts";
import { GROUPS, type Verb } from "../verbs/verb.ts";
import { addExample, addExamples, addRemedies, styleHelp } from "./help.ts";
import { fail, print, printProse, progressLine } from "./terminal.ts";

/** What the command line needs to know of one input. */
interface Field {
  type?: string;
  description?: string;
  enum?: string[];
  default?: unknown;
  items?: Field;
}

/** Lists are plural in JSON, and singular as flags that are given once for each item. */
const SINGULAR: Record<string, string> = {
  decisions: "--decision",
  constraints: "--constraint",
  questions: "--question",
  tags: "--tag",
  paths: "--path",
  commands: "--command",
  keywords: "--keyword",
  lessons: "--lesson",
  topics: "--topic",
  projects: "--project",
  threads: "--thread",
  reactions: "--reaction",
  logs: "--log",
  items: "--item",
  articles: "--article",
  verdicts: "--verdict",
};

const kebab = (key: string): string => key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

export function makeProgram(verbs: Verb[]): Command {
  const program = styleHelp(new Command("daybook"))
    .description("Keeps what a project learns. Every verb takes --json, and finds the project from where it is run.")
    .version(version())
    .showSuggestionAfterError()
    .showHelpAfterError(`For all the verbs: ${spelled("--help")}`)
    .exitOverride()
    .helpCommand(false);
  addExamples(program);
  for (const verb of verbs.toSorted((a, b) => GROUPS.indexOf(a.group) - GROUPS.indexOf(b.group))) {
    const [first = "", second] = verb.name.split(" ");
    const top = program.commands.find((known) => known.name() === first) ?? program.command(first);
    top.helpGroup(`${verb.group}:`);
    addVerb(second ? top.command(second) : top, verb, program);
    if (second && !verbs.some(({ name }) => name === first)) {
      top.helpCommand(false).description(top.commands.map((part) => part.name()).join(", "));
    }
  }
  // Without this, a flag that a verb shares with one of its parts would go to the verb.
  for (const command of [program, ...program.commands]) command.enablePositionalOptions();
  return program.option("--json", "print the result as JSON");
}

function addVerb(command: Command, verb: Verb, program: Command): void {
  const schema = z.toJSONSchema(z.object(verb.input), { io: "input", unrepresentable: "any" });
  const fields = (schema.properties ?? {}) as Record<string, Field>;
  const positional = verb.positional ?? [];
  addExample(command.description(verb.about), verb.name, verb.example);
  for (const key of positional) {
    const name = kebab(key) + (fields[key]?.type === "array" ? "..." : "");
    const argument = new Argument(schema.required?.includes(key) ? `<${name}>` : `[${name}]`, helpFor(fields[key]));
    command.addArgument(withChoices(argument, fields[key]));
  }
  const options = Object.entries(fields)
    .filter(([key]) => !positional.includes(key))
    .map(([key, field]) => {
      const option = optionFor(verb.flags?.[key] ?? SINGULAR[key] ?? `--${kebab(key)}`, field);
      command.addOption(withChoices(option, field).makeOptionMandatory(schema.required?.includes(key) ?? false));
      return [key, option] as const;
    });
  addRemedies(command);
  command.option("--json", "print the result as JSON").action(async () => {
    const flags = command.optsWithGlobals();
    const given = [
      ...positional.map((key, at) => [key, command.processedArgs[at]] as const),
      ...options.map(([key, option]) => [key, command.opts()[option.attributeName()]] as const),
    ];
    const input: Json = Object.fromEntries(
      given.flatMap(([key, value]) => (value === undefined ? [] : [[key, typed(key, value, fields[key])]])),
    );
    const { env } = process;
    const progress = progressLine();
    const caller = { cwd: ".", env, conversation: env.CLAUDE_CODE_SESSION_ID || undefined, progress: progress.show };
    const spell = (key: string): string =>
      options.find(([known]) => known === key)?.[1].long ?? kebab(key).toUpperCase();
    const outcome = await perform(verb, input, { ...caller, spell, front: "cli", hasYes: true }).finally(
      progress.clear,
    );
    if (flags.json) print(JSON.stringify(outcome.output, null, 2));
    else printProse(runnable(outcome.text, needsOf(program), outcome.output));
    if (outcome.failed) process.exitCode = 1;
  });
}

function helpFor(field: Field | undefined): string {
  const usual = String(field?.default ?? "");
  const hasChoices = (field?.items ?? field)?.enum !== undefined;
  return joined([field?.description ?? (hasChoices && !usual && "which"), usual && `by default ${usual}`], "; ");
}

/** For the help and the completions. The schema does the checking, and names what is wrong. */
function withChoices<Input extends Argument | Option>(input: Input, field: Field | undefined): Input {
  input.argChoices = (field?.items ?? field)?.enum;
  return input;
}

/** Each verb with what it must be given, so that a message which names it can spell that out. */
function needsOf(program: Command): Needs {
  const named = program.commands.flatMap((top) => [
    // A bare `pfm` in a message is the Python tool.
    ...(top.name() === "pfm" ? [] : [[top.name(), top] as const]),
    ...top.commands.map((part) => [`${top.name()} ${part.name()}`, part] as const),
  ]);
  const placeholder = (name: string, choices?: readonly string[]): string => choices?.[0] ?? name.toUpperCase();
  return new Map(
    named.map(([name, { registeredArguments, options }]) => {
      const positional = registeredArguments.filter(({ required }) => required).map((one) => one.name().toUpperCase());
      const flags = options
        .filter(({ mandatory }) => mandatory)
        .map((one) => `${one.long} ${placeholder(one.name(), one.argChoices)}`);
      return [name, { positional, flags }];
    }),
  );
}

const isStructured = (field: Field | undefined): boolean => (field?.items ?? field)?.type === "object";

function optionFor(flags: string, field: Field): Option {
  if (field.type === "boolean") return new Option(flags, helpFor(field));
  const placeholder = isStructured(field) ? "json" : /integer|number/.test(field.type ?? "") ? "n" : "value";
  const option = new Option(`${flags} <${placeholder}>`, helpFor(field));
  return field.type === "array" ? option.argParser((item, items: string[] = []) => [...items, item]) : option;
}

/** A word of the command line as the type that its field has. What does not fit is left for the schema to name. */
function typed(key: string, value: unknown, field: Field | undefined): unknown {
  if (Array.isArray(value)) return value.flatMap((item) => typed(key, item, field?.items));
  if (typeof value !== "string") return value;
  if (/integer|number/.test(field?.type ?? "")) return /^-?\d+(\.\d+)?$/.test(value) ? Number(value) : value;
  if (!isStructured(field)) return value;
  try {
    return JSON.parse(value);
  } catch {
    throw new UsageError(`${kebab(key)} is not valid JSON. See --help for an example.`);
  }
}

/** Runs the command line. Commander prints its own errors, which are all bad usage. */
export async function runProgram(program: Command, args: string[]): Promise<void> {
  try {
    await program.parseAsync(args[0] === "help" ? [...args.slice(1), "--help"] : args, { from: "user" });
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
    else fail(error, runnable(explain(error), needsOf(program), args.slice(1)));
  }
}
