import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { z } from "zod";
import manifest from "../../plugin.json";
import { CHECKOUT } from "../../scripts/host/claude.ts";
import { VERBS } from "../../src/verbs/index.ts";
import { read, World } from "../support/world.ts";

test("the fixed verbs give their JSON on stdout", () => {
  const world = new World();
  const json = (...args) => {
    const { status, stdout, stderr } = world.cli([...args, "--json"]);
    expect([status, stderr]).toEqual([0, ""]);
    return JSON.parse(stdout);
  };
  expect(json("where")).toEqual({ user: join(world.home, ".daybook/user"), project: world.path(), team: null });
  const days = ["2026-03-01", "2026-03-02", "2026-03-03"];
  const [{ id, path }] = days.map((day) => json("remember", "Use pnpm", "--type", "feedback", "--date", day));
  expect(json("audit").proposals).toMatchObject([{ id, signal: "repeated", title: "Use pnpm", evidence: days }]);
  expect(json("search", "pnpm", "--limit", "1")).toMatchObject({ results: [{ id, path }] });
  expect(json("search", "pnpm", "--limit", "1")).toEqual(json("search", "pnpm", "--limit=1", "--type", "memory"));
  json("promote", id, "--as", "rule", "--command", "npm install", "--command", "npm ci", "--deny");
  expect(json("rules").rules).toMatchObject([{ commands: ["npm install", "npm ci"], deny: true }]);
  json("undo");
  json("decline", id);
  expect(json("audit").proposals).toEqual([]);
  expect(read(json("save", "--objective", "A", "--next", "B", "--decision", "C", "--decision", "D").path)).toContain(
    "- C\n- D",
  );
  expect(json("forget", id).removed).toEqual([id]);
});

test.each([
  [["serch"], 2, /Did you mean search/],
  [["remember", "x"], 2, /--type/],
  [["remember", "x", "--type", "mood"], 2, /feedback/],
  [["search", "x", "--limit", "none"], 2, /limit/],
  [["stage", "--item", "{"], 2, /not valid JSON/],
  [["promote", "nope", "--as", "rule"], 1, /no note "nope"/],
  [["undo"], 1, /nothing to undo/],
])("%j exits %i with an error on stderr", (args, code, message) => {
  const { status, stdout, stderr } = new World({ git: false }).cli(args);
  expect([status, stdout]).toEqual([code, ""]);
  expect(stderr).toMatch(/^error: /);
  expect(stderr).toMatch(message);
});

test("the package has the plugin's version", () => {
  expect(JSON.parse(read(join(CHECKOUT, "package.json"))).version).toBe(manifest.version);
  expect(new World({ git: false }).cli(["--version"]).stdout).toBe(`${manifest.version}\n`);
});

const SKILLS = readdirSync(join(CHECKOUT, "skills"));

test.each(SKILLS)("/%s names only verbs, inputs and skills that exist, and is in the help", (name) => {
  const text = read(join(CHECKOUT, "skills", name, "SKILL.md"));
  const verbNamed = (wanted) => VERBS.find((verb) => verb.name === wanted);
  for (const [, block] of text.matchAll(/```json\n(.*?)```/gs)) {
    const call = JSON.parse(block);
    const [verb, input] = call.verb ? [call.verb, call.input ?? {}] : [name, call];
    expect(z.strictObject(verbNamed(verb).input).safeParse(input).error, block).toBeUndefined();
  }
  const named = [
    ...text.matchAll(/\b(?:[Rr]un|[Aa]pply)\s+`([a-z][a-z ]+)`/g),
    ...text.matchAll(/!`node "[^"]+" ([a-z ]+)`/g),
  ];
  expect(named.map(([, verb]) => verb).filter((verb) => !verbNamed(verb) && !/^(git|npm) /.test(verb))).toEqual([]);
  const known = [
    ...SKILLS,
    ...readdirSync(join(CHECKOUT, "commands")).map((file) => file.replace(".md", "")),
    "compact",
    "clear",
    "daybook",
  ];
  expect(
    [...text.matchAll(/`\/([a-z-]+)[ :`]/g)].map(([, skill]) => skill).filter((skill) => !known.includes(skill)),
  ).toEqual([]);
  expect(text).not.toMatch(/!`.*\$ARGUMENTS/);
  expect(read(join(CHECKOUT, "commands/help.md"))).toMatch(new RegExp(`\`/${name}\\b`));
});
