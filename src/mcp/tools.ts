import { z } from "zod";
import { UsageError } from "../errors.ts";
import { asObject, asText, isObject, type Json, parseObject } from "../json.ts";
import { VERBS } from "../verbs/index.ts";
import type { Verb } from "../verbs/verb.ts";

/** Fewer than on the command line, since a model pays for each. */
const SEARCH_RESULTS = 6;

export interface Tool {
  name: string;
  description: string;
  /** The inputs that are advertised. Every character is paid for in each request, and the others still work. */
  shows?: string[];
  /** Sent with every request, not behind tool search: it must be at hand when nobody has named it. */
  isAlwaysLoaded?: true;
  isReadOnly?: true;
  /** Claude Code asks the user before it runs, since our hook does not allow it. */
  isAsked?: true;
  /** Its JSON is the result as well as its text. */
  isStructured?: true;
}

/** Tools without `shows` take any verb by name, which keeps the list short. */
export const TOOLS: Tool[] = [
  {
    name: "save",
    description:
      "Save the working state for after a compaction and for the next conversation. Give all that still holds.",
    shows: ["objective", "next", "summary", "decisions", "constraints", "questions"],
    ...{ isAlwaysLoaded: true, isStructured: true },
  },
  {
    name: "remember",
    description:
      "Keep one lasting fact, in a sentence. Give why and how (to apply) for feedback and project, rejected for a decision. Repeats are merged. replaces: id of a note it overrules.",
    shows: ["text", "type", "why", "how", "rejected", "tags", "expires", "replaces"],
    ...{ isAlwaysLoaded: true, isStructured: true },
  },
  {
    name: "search",
    description: "Search this project's notes and past conversations.",
    shows: ["query", "limit", "type", "tags", "since", "area", "archived"],
    ...{ isAlwaysLoaded: true, isReadOnly: true, isStructured: true },
  },
  {
    name: "assess",
    description: "Before a high-impact edit: all files of the change, what it is, and the alternatives weighed.",
    shows: ["files", "change", "alternatives"],
    isAlwaysLoaded: true,
  },
  {
    name: "read",
    description: "Open a note or conversation by id; with no id, the index.",
    shows: ["id", "summary", "offset"],
    isReadOnly: true,
  },
  {
    name: "promote",
    description: "On the user's yes, make notes a rule, article or decision.",
    shows: ["ids", "as", "text", "shelf"],
    isAsked: true,
    isStructured: true,
  },
  { name: "run", description: 'Run a Daybook verb that reads or only adds. Verb "help" lists them.' },
  { name: "apply", description: "As run, for verbs that need the user's yes.", isAsked: true },
];

function verbNamed(name: string): Verb {
  const verb = VERBS.find((known) => known.name === name.trim());
  if (!verb)
    throw new UsageError(`there is no verb "${name}". The verbs are ${VERBS.map((known) => known.name).join(", ")}.`);
  return verb;
}

const propertiesOf = (verb: Verb): { properties: Record<string, Json>; required?: string[] } =>
  z.toJSONSchema(z.object(verb.input), { io: "input", unrepresentable: "any" }) as never;

export function schemaOf(tool: Tool): { type: "object"; properties: Record<string, Json>; required?: string[] } {
  if (!tool.shows)
    return { type: "object", properties: { verb: { type: "string" }, input: { type: "object" } }, required: ["verb"] };
  const { properties, required } = propertiesOf(verbNamed(tool.name));
  const bare = ({ type, enum: choices, items }: Json): Json =>
    choices ? { enum: choices } : { type, ...(items ? { items: bare(asObject(items)) } : {}) };
  return {
    type: "object",
    properties: Object.fromEntries(tool.shows.map((key) => [key, bare(properties[key] ?? {})])),
    required,
  };
}

/** The verb and the input that a call means. */
export function callOf(tool: Tool, args: Json): { verb: Verb; input: unknown } {
  const { verb, input } = literalCall(tool, args);
  if (!isObject(input)) return { verb, input };
  // One text where a list is wanted is a list of one.
  const { properties } = propertiesOf(verb);
  const listed = ([key, value]: [string, unknown]): unknown[] => [
    key,
    typeof value === "string" && properties[key]?.type === "array" ? [value] : value,
  ];
  return {
    verb,
    input: {
      ...(verb.name === "search" && { limit: SEARCH_RESULTS }),
      ...Object.fromEntries(Object.entries(input).map(listed)),
    },
  };
}

function literalCall(tool: Tool, args: Json): { verb: Verb; input: unknown } {
  if (tool.shows) return { verb: verbNamed(tool.name), input: args };
  const { verb, input, ...beside } = args;
  // Models sometimes send an object as a string, or its keys one level up.
  const given = typeof input === "string" ? (parseObject(input) ?? input) : (input ?? beside);
  return { verb: asText(verb) === "help" ? HELP : verbNamed(asText(verb)), input: given };
}

const HELP: Verb = {
  ...{ name: "help", group: "Set-up", about: "List the verbs, or one verb's input" },
  input: { verb: z.string().optional() },
  run: ({ verb }) => ({ verb }),
  text({ verb: name }: { verb?: string }) {
    if (!name)
      return [...VERBS.map((verb) => `${verb.name}: ${verb.about}`), 'For one verb\'s input: {"verb": NAME}.'].join(
        "\n",
      );
    const { properties, required = [] } = propertiesOf(verbNamed(name));
    return `${verbNamed(name).about}. Input: ${JSON.stringify({ properties, required })}`;
  },
};
