import { makeProgram } from "../../src/cli/program.ts";
import { schemaOf, TOOLS } from "../../src/mcp/tools.ts";
import * as library from "../../src/pfm/library.ts";
import { SETTING_NAMES } from "../../src/store/settings.ts";
import { VERBS } from "../../src/verbs/index.ts";
import { OPEN_VERBS, ROUTES } from "../../src/web/routes/index.ts";
import { runEveryVerb } from "./every-verb.ts";

const flagsOf = (command, path) => [
  ...command.options.map(({ long }) => `flag ${path} ${long}`),
  ...command.commands.flatMap((part) => flagsOf(part, `${path} ${part.name()}`)),
];

const KEYED_BY_DATA = ["json prices .models", "json stitch facts .sections", "json graph .languages"];

function keysOf(value, path) {
  if (Array.isArray(value)) return value.flatMap((item) => keysOf(item, `${path}[]`));
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, item]) => {
    const inner = `${path}.${KEYED_BY_DATA.includes(path) ? "*" : key}`;
    return [inner, ...keysOf(item, inner)];
  });
}

async function jsonKeys() {
  const outputs = await runEveryVerb();
  const missed = VERBS.filter((verb) => !outputs.some(([name]) => name === verb.name));
  if (missed.length > 0) throw new Error(`Add to every-verb.ts: ${missed.map(({ name }) => name).join(", ")}`);
  return new Set(outputs.flatMap(([name, output]) => keysOf(output, `json ${name} `)));
}

/** All that a program can be written against, a line each. */
export async function surface() {
  return [
    ...VERBS.flatMap(({ name, input, positional = [] }) => [
      ...Object.keys(input).map((key) => `input ${name} ${key}`),
      ...positional.map((key, at) => `argument ${name} ${at + 1} ${key}`),
    ]),
    ...flagsOf(makeProgram(VERBS), "daybook"),
    ...TOOLS.flatMap((tool) => Object.keys(schemaOf(tool).properties).map((key) => `tool ${tool.name} ${key}`)),
    ...[...Object.keys(ROUTES), ...OPEN_VERBS].map((name) => `route ${name}`),
    ...SETTING_NAMES.map((name) => `setting ${name}`),
    ...Object.keys(library).map((name) => `export daybook/pfm ${name}`),
    ...(await jsonKeys()),
  ].sort();
}
