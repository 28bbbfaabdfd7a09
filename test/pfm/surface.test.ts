import { expect, test } from "vitest";
import { makeProgram } from "../../src/cli/pfm/program.ts";
import { workplace } from "../cli/pfm-command.ts";
import promised from "./surface.json";

/** Each way in which a verb answers, in an order that makes the files that the later ones need. */
const CALLS = {
  create: ["create -c text -a me -m model --sign key -o signed.pfm"],
  read: ["read a.pfm content"],
  inspect: ["inspect a.pfm"],
  validate: ["validate a.pfm", "validate open.pfm"],
  identify: ["identify a.pfm"],
  provenance: ["provenance a.pfm"],
  view: ["view a.pfm", "view a.pfm --html"],
  convert: ["convert to md a.pfm", "convert to md a.pfm -o b.md", "convert from b.md"],
  polyjuice: ["polyjuice a.pfm md", "polyjuice a.pfm md -o c.md"],
  merge: ["merge a.pfm b.pfm"],
  export: ["export a.pfm"],
  recover: ["recover open.pfm"],
  sign: ["sign b.pfm -s key"],
  verify: ["verify signed.pfm -s key"],
  encrypt: ["encrypt b.pfm -p word"],
  decrypt: ["decrypt b.pfm.enc -p word"],
  spells: ["spells"],
};

function usageOf(command, name) {
  const choices = (input) => input.argChoices ?? [];
  const shape = ({ required, optional }) => (required ? " VALUE" : optional ? " [VALUE]" : "");
  return [
    ...command.aliases().map((alias) => `alias ${name} ${alias}`),
    ...command.registeredArguments.flatMap((argument, at) =>
      [argument.name(), ...choices(argument)].map((word) => `argument ${name} ${at + 1} ${word}`),
    ),
    ...command.options.flatMap((option) => [
      ...[option.short, option.long].filter(Boolean).map((flag) => `flag ${name} ${flag}${shape(option)}`),
      ...choices(option).map((choice) => `choice ${name} ${option.long} ${choice}`),
    ]),
  ];
}

function keysOf(value, path) {
  if (Array.isArray(value)) return value.flatMap((item) => keysOf(item, `${path}[]`));
  // The keys below `meta` are the file's own.
  if (typeof value !== "object" || value === null || path.endsWith(".meta")) return [];
  return Object.entries(value).flatMap(([key, item]) => [`${path}.${key}`, ...keysOf(item, `${path}.${key}`)]);
}

function surface() {
  const here = workplace();
  here.put("a.pfm", { content: "text", chain: "User: hi\n\nAssistant: hello" }, { id: "1" });
  here.write("open.pfm", "#!PFM/1.0:STREAM\n#@meta\nid: 1\n#@content\ntext\n");
  const program = makeProgram();
  expect(program.commands.map((verb) => verb.name()).sort(), "verbs to call").toEqual(Object.keys(CALLS).sort());
  const lines = [
    ...usageOf(program, "pfm"),
    ...program.commands.flatMap((verb) => usageOf(verb, verb.name())),
    ...Object.values(CALLS)
      .flat()
      .flatMap((words) => keysOf(here.json(words), `json ${words}: `)),
  ];
  return [...new Set(lines)].sort();
}

// surface.json only grows: a script written against a release keeps working.
test("every promised verb, spell, flag and JSON key of `pfm` is there, and nothing new is unlisted", () => {
  const present = surface();
  const missingFrom = (list) => (line) => !list.includes(line);
  expect(promised.filter(missingFrom(present)), "broken promises").toEqual([]);
  expect(present.filter(missingFrom(promised)), "to add to surface.json").toEqual([]);
});
