import { expect, test } from "vitest";
import { makeProgram } from "../../src/cli/program.ts";
import { VERBS } from "../../src/verbs/index.ts";
import { read, World } from "../support/world.ts";

async function withRule() {
  const world = new World();
  await world.run("rule add", { text: "Use pnpm, not yarn", commands: ["yarn"], deny: true });
  return world;
}

test("a mistyped or shortened id is answered with the note that was meant", async () => {
  const world = await withRule();
  const meant = "Did you mean use-pnpm-not-yarn?";
  await expect(world.run("show", { id: "use-pnpm" })).rejects.toThrow(meant);
  await expect(world.run("retire", { ids: ["use-pnpm-not-yarm"] })).rejects.toThrow(meant);
  const article = world.note("knowledge/tools.md", "See [[use-pnpm-not-yarm]].\n");
  await expect(world.run("forget", { things: ["use-pnpm-not-yarm"] })).rejects.toThrow(meant);
  expect(read(article)).toBe("See [[use-pnpm-not-yarm]].\n");
});

test("a search takes a type's plural, and says when it could not have found anything", async () => {
  const world = await withRule();
  expect(await world.ids("pnpm", { type: "rules" })).toEqual(["use-pnpm-not-yarn"]);
  expect(await world.text("search", { query: "pnpm", type: "rulez" })).toContain(
    'no type "rulez". The types are rule,',
  );
  expect(await world.text("search", { query: "pnpm", area: "acme" })).toContain('no area "acme"');
  expect(await world.text("search", { query: "pnpm", type: "decisions" })).toBe("Nothing found.");
});

test("work in a folder that is no repository names the folder, once", async () => {
  const world = new World({ git: false });
  expect(await world.text("search", { query: "pnpm" })).toContain(`The project at ${world.root} has no notes`);
  expect(await world.text("remember", { text: "Use pnpm", type: "user" })).toContain(`${world.root} is in no git`);
  expect(await world.text("remember", { text: "Fish on Friday", type: "user" })).not.toContain(world.root);
});

test("the command line joins an unquoted query, and names quotes, choices and flags in its errors", async () => {
  const world = await withRule();
  expect(world.cli(["search", "pnpm", "yarn"]).stdout).toContain("[[use-pnpm-not-yarn]]");
  expect(world.cli(["remember", "Use", "tabs", "--type", "user"]).stderr).toContain("in quotes");
  expect(world.cli(["remember", "Tabs"]).stderr).toContain("Give one of user, feedback,");
  expect(world.cli(["snooze", "3"]).stderr).toContain('"snooze" takes CHORES, --days.');
});

test("a rule that cannot be read is said not to act, wherever rules are listed", async () => {
  const world = new World();
  world.note("rules/docs.md", "---\npaths: [docs/**\ndeny: true\n---\nLeave the docs.\n");
  expect(await world.text("rules")).toMatch(/docs\.md: .*this rule does not act/s);
  expect(await world.text("list", { type: "rule" })).toContain("(unreadable)");
  expect(world.conversation().start().systemMessage).toContain("this rule does not act");
});

test("the export of a rule that denies warns that the copy does not", async () => {
  const world = await withRule();
  expect(await world.text("rule export", { ids: ["use-pnpm-not-yarn"] })).toContain(
    "do not retire [[use-pnpm-not-yarn]]",
  );
});

test("what changed nothing does not claim to have", async () => {
  const world = new World();
  expect(await world.text("tidy")).toMatch(/^Nothing was changed/);
  await world.run("log", { summary: "Quiet." });
  expect((await world.run("article", { logs: ["2026-03-02@stale"] })).compiled).toEqual([]);
  await expect(world.run("compile", { file: "2026-03-01" })).rejects.toThrow("The logs are 2026-03-02.");
});

test("every flag has its help", () => {
  const bare = (command) => [
    ...command.options.filter(({ description }) => !description).map(({ long }) => `${command.name()} ${long}`),
    ...command.commands.flatMap(bare),
  ];
  expect(bare(makeProgram(VERBS))).toEqual([]);
});

test("pfm is reached after `help` and after --json", () => {
  const world = new World();
  expect(world.cli(["help", "pfm"]).stdout).toContain("validate");
  expect(JSON.parse(world.cli(["--json", "pfm", "create", "--content", "Hello"]).stdout).path).toBe("output.pfm");
});
