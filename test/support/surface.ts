import { makeProgram } from "../../src/cli/program.ts";
import { schemaOf, TOOLS } from "../../src/mcp/tools.ts";
import * as library from "../../src/pfm/library.ts";
import { SETTING_NAMES } from "../../src/store/settings.ts";
import { VERBS } from "../../src/verbs/index.ts";
import { World, write } from "./world.ts";

const flagsOf = (command, path) => [
  ...command.options.map(({ long }) => `flag ${path} ${long}`),
  ...command.commands.flatMap((part) => flagsOf(part, `${path} ${part.name()}`)),
];

function keysOf(value, path) {
  if (Array.isArray(value)) return value.slice(0, 1).flatMap((item) => keysOf(item, `${path}[]`));
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, item]) => [`${path}.${key}`, ...keysOf(item, `${path}.${key}`)]);
}

/** The JSON of the verbs that programs use most, on a store where each has something to say. */
async function jsonKeys() {
  const world = new World();
  write(`${world.root}/a.ts`, "export const a = 1;\n");
  write(`${world.root}/b.ts`, 'import { a } from "./a.ts";\n');
  const ids = ["never-use-npm"];
  const calls = {
    where: {},
    save: { objective: "A", next: "B" },
    remember: { text: "NEVER use npm", type: "feedback" },
    audit: {},
    decline: { ids },
    promote: { ids, as: "rule" },
    search: { query: "npm" },
    read: { id: ids[0] },
    rules: {},
    clip: { text: "A quince" },
    backlog: {},
    protect: { file: "b.ts", reason: "frozen" },
    impact: { file: "a.ts" },
    assess: { files: ["a.ts"], change: "A", alternatives: ["B"] },
    stats: {},
    forget: { things: ids },
    history: {},
    undo: {},
  };
  const keys = [];
  for (const [name, input] of Object.entries(calls))
    keys.push(...keysOf(JSON.parse(JSON.stringify(await world.run(name, input))), `json ${name} `));
  return keys;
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
    ...SETTING_NAMES.map((name) => `setting ${name}`),
    ...Object.keys(library).map((name) => `export daybook/pfm ${name}`),
    ...(await jsonKeys()),
  ].sort();
}
