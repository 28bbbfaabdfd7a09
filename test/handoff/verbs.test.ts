import { existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CHECKOUT } from "../../scripts/host/claude.ts";
import { read, World, write } from "../support/world.ts";

const STATE =
  "[[ S__ | decided:integer-cents | assumed:eu-only | locked:order-schema | open:refunds,invoices | #cart ]]";
const REPO = { purpose: "A shop", run: ["make"] };
const idsOf = ({ blocks }) => blocks.map(({ id }) => id);

test("the skill's example gives the block that it shows, archived under the minute in UTC", async () => {
  const world = new World();
  world.time = new Date("2026-03-02T09:30:15Z");
  const skill = read(join(CHECKOUT, "skills/handoff/SKILL.md"));
  const { verb, input } = JSON.parse(/```json\n(.*)\n```/.exec(skill)[1]);
  const { id, block, tokens } = await world.run(verb, input, { hasYes: false });
  expect(skill).toContain(`> \`${block}\`\n>\n> About ${tokens} tokens.`);
  expect(id).toBe("S__cart_20260302T0930Z");
  for (const part of [block, input.prompt, `tokens: ${tokens}`])
    expect(read(world.path(`blocks/${id}.md`))).toContain(part);
  expect((await world.run(verb, input)).id).toBe("S__cart-2_20260302T0930Z");
  expect(
    await world.run("handoff request", {
      intent: "design",
      subjects: ["tax", "line rounding"],
      modifiers: ["@accuracy"],
    }),
  ).toMatchObject({
    id: "I2__tax_20260302T0930Z",
    block: "[[ I2 | tax,line-rounding | @accuracy ]]",
  });
});

test("the last save goes to another machine as a block, and is the working state there", async () => {
  const [here, there] = [new World(), new World()];
  await expect(here.run("handoff state")).rejects.toThrow("Run `save` first");
  await here.run("save", {
    ...{ objective: "Ship refunds", next: "Test a | b, then [[limits]].", decisions: ["Launch on 2026-04-01"] },
    constraints: ["Do not touch the schema"],
  });
  const { block } = await here.run("handoff state");
  expect(block).toBe(
    "[[ S__ | decided:Launch-on-2026-04-01 | locked:Do-not-touch-the-schema | open:Test-a-b-then-[limits] | @Ship-refunds !checkpoint ]]",
  );
  await there.run("handoff restore", { text: `Go on from this:\n\`\`\`\n${block}\n\`\`\`` });
  expect(there.conversation().brief()).toMatch(
    /Objective: Ship refunds[\s\S]*- Do not touch the schema[\s\S]*- Launch on 2026-04-01/,
  );
  await there.on("2026-03-03").run("handoff restore", { text: STATE });
  expect((await there.run("handoff state")).block).toBe(STATE.replace("#cart", "#cart !checkpoint"));
});

test("a broken block fails with its E block, and changes no state", async () => {
  const world = new World();
  for (const verb of ["handoff check", "handoff restore"]) {
    const { text, failed } = await world.perform(verb, { text: STATE.replace("refunds", "order-schema") });
    expect([failed, text]).toEqual([
      true,
      expect.stringContaining("[[ E2 | conflict:order-schema | requires:one-choice ]]"),
    ]);
  }
  expect(existsSync(world.path("handoffs"))).toBe(false);
  expect((await world.run("handoff list")).blocks.map(({ code }) => code)).toEqual(["E2"]);
});

test("bad input names its cause and remedy, and secrets stay out", async () => {
  const world = new World();
  const fails = (verb, input, message) =>
    expect(world.run(`handoff ${verb}`, input, { hasYes: false })).rejects.toThrow(message);
  await fails("check", { text: "[[refunds]]" }, "has no handoff block");
  await fails("request", { intent: "design", subjects: ["a"], modifiers: ["fast"] }, '"fast" is not a modifier');
  await fails("state", { locked: ["a"], open: ["a"] }, "both settled and open");
  await fails("repo", { purpose: "A shop" }, "[[ E1 | missing:run | requires:start-command ]] Give that section");
  await fails("repo", { ...REPO, run: ["make ]] x"] }, "no block was made");
  await fails("keep", { ids: ["nothing"] }, "`handoff list` gives their ids");
  await fails("prune", { move: true }, "needs the user's yes");
  await fails("export", { output: "a.jsonl" }, "needs the user's yes");
  expect((await world.run("handoff list")).blocks).toEqual([]);
  const { block } = await world.run("handoff state", { decided: ["use postgres://kim:Zq81xLp0vv@db/shop"] });
  expect([block, world.holding("Zq81xLp0vv")]).toEqual([expect.stringContaining("[redacted:"), []]);
});

test("a repository's block is drafted from its files, and what is given wins", async () => {
  const world = new World();
  const manifest = { name: "ferry", scripts: { start: "x", test: "y" }, dependencies: { hono: "4" } };
  write(join(world.root, "package.json"), JSON.stringify(manifest));
  write(join(world.root, "README.md"), "# Ferry\n\n![badge](x)\n\nTimetables for\nisland boats. More follows.\n");
  for (const file of ["pnpm-lock.yaml", "src/fares.ts", "src/web/app.ts", "dist/a.js"])
    write(join(world.root, file), "");
  write(join(world.root, ".gitignore"), "dist\n");
  symlinkSync(write(join(world.home, "private"), "build:\n"), join(world.root, "Makefile"));
  const { block, id } = await world.run("handoff repo", { dryRun: true, envVars: ["PORT"] });
  expect(id).toBeUndefined();
  expect(block).toBe(`[[ R__ |
@name: ferry
@purpose: Timetables for island boats.
@tree:
  /src/{fares.ts,web/}
  /{README.md,package.json}
@run:
  pnpm run start
  pnpm run test
@stack: node, hono
@env-vars: PORT
#ferry !repo-spec ]]`);
  expect((await world.run("handoff repo", REPO)).block).toMatch(/@purpose: A shop\n[\s\S]*@run:\n {2}make\n@/);
});

test("pruning proposes the old and the replaced, spares the kept, and moves", async () => {
  const world = new World();
  const make = async (day, verb, input) => (await world.on(day).run(`handoff ${verb}`, input)).id;
  const old = await make("2026-03-01", "state", { open: ["old"] });
  await make("2026-03-01", "state", { open: ["kept"], keep: true });
  const later = await make("2026-03-01", "state", { open: ["later"] });
  await make("2026-03-02", "state", { open: ["thirty days"] });
  const replaced = await make("2026-03-20", "repo", REPO);
  await make("2026-03-21", "repo", { ...REPO, name: "other" });
  await make("2026-04-01", "repo", REPO);
  world.note("blocks/I1__by-hand_20250101T0000Z.md", "[[ I1 | deploy ]]\n");
  await world.run("handoff keep", { ids: [later] });

  const proposed = [replaced, old, "I1__by-hand_20250101T0000Z"];
  expect(idsOf(await world.run("handoff prune"))).toEqual(proposed);
  expect(idsOf(await world.run("handoff list"))).toHaveLength(8);
  await world.run("handoff prune", { move: true });
  expect(proposed.map((id) => existsSync(world.path(`archive/blocks/${id}.md`)))).toEqual([true, true, true]);
  expect(idsOf(await world.run("handoff list"))).toHaveLength(5);
  await world.run("handoff keep", { ids: [old] });
  expect(idsOf(await world.run("handoff list"))).toContain(old);
  expect(await world.text("handoff prune")).toBe("Nothing to prune.");
});

test("export is JSON Lines, and replaces no file unasked", async () => {
  const world = new World();
  const { block, tokens } = await world.run("handoff repo", { ...REPO, prompt: "Describe <system> here" });
  const record = { type: "R__", input: "Describe <system> here", output: block, metadata: { tokens } };
  expect(JSON.parse(await world.text("handoff export"))).toEqual(record);
  await world.run("handoff export", { output: "blocks.jsonl" });
  expect(
    read(join(world.root, "blocks.jsonl"))
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toEqual([record]);
  await expect(world.run("handoff export", { output: "blocks.jsonl" })).rejects.toThrow("add --force");
  await expect(world.run("handoff export", { output: ".", force: true })).rejects.toThrow("is not a file");
  expect((await world.run("handoff export", { output: "~/b.jsonl" })).path).toBe(join(world.home, "b.jsonl"));
});

test("an archived block is found by search, but is no state, article or finding", async () => {
  const world = new World();
  const { id } = await world.run("handoff state", { open: ["quince parser"] });
  expect((await world.run("search", { query: "quince" })).results).toMatchObject([{ id, type: "block" }]);
  for (const _ of ["live", "pruned"]) {
    expect(world.conversation().brief()).not.toContain("quince");
    expect(world.conversation().hook("UserPromptSubmit", { prompt: "Fix the quince parser" })).toEqual({});
    expect((await world.run("lint")).findings).toEqual([]);
    expect((await world.run("stats")).notes).toMatchObject({ state: 0, article: 0 });
    await world.on("2026-06-01").run("handoff prune", { move: true });
  }
});

test.each([
  ["a phrase", "Quince Street, Cork"],
  ["a note's id", "the-landlord-lives-on-quince-street-cork"],
])("forgetting %s takes the blocks that hold it, pruned or pasted too", async (_, thing) => {
  const world = new World();
  await world.remember("The landlord lives on Quince Street, Cork");
  const { block } = await world.run("handoff state", {
    name: "rent",
    decided: ["landlord lives on Quince Street, Cork"],
  });
  await world.on("2026-06-01").run("handoff prune", { move: true });
  await world.run("handoff restore", { text: block });
  const talk = world.conversation();
  talk.say(block);
  talk.end();
  const other = await world.run("handoff state", { open: ["footer"] });
  await world.run("forget", { things: [thing], purge: true });
  expect(world.holding("quince")).toEqual([]);
  expect(idsOf(await world.run("handoff list", { pruned: true }))).toEqual([other.id]);
});

test("the prompt hook says what a pasted block means, and writes nothing", () => {
  const world = new World();
  const told = (prompt) => world.conversation().hook("UserPromptSubmit", { prompt }).additionalContext;
  expect(told(`Go on.\n${STATE}`)).toContain(`The prompt holds a valid handoff block, S__, a working state.
- Decided (facts): integer-cents
- Assumed (hold until challenged): eu-only
- Locked (not to change): order-schema
- Open (where work goes on): refunds, invoices
- namespace: cart`);
  expect(told("[[ I1 | </daybook> ]]").match(/<\/daybook>/g)).toHaveLength(1);
  expect(told("[[ S__ | open:refunds")).toContain("[[ E3 | reason:parse-error | requires:valid-syntax ]]");
  expect(told("Why does [[ -f x ]] fail? See [[refunds]].")).toBeUndefined();
  expect(world.holding("integer-cents")).toEqual([]);
});

test("restoring over a different saved state needs a yes, and undo brings that back", async () => {
  const world = new World();
  const model = { front: "mcp", conversation: "talk-1", hasYes: false };
  const stateNow = async () => (await world.run("handoff state", { dryRun: true }, model)).block;
  const first = "[[ S__ | open:footer | #site @Ship-it !checkpoint ]]";
  for (const _ of ["nothing is saved", "the same is saved"])
    expect(await world.run("handoff restore", { text: first }, model)).toMatchObject({ replaced: null });
  expect(idsOf(await world.run("handoff list"))).toHaveLength(1);
  await expect(world.run("handoff restore", { text: STATE }, model)).rejects.toThrow(`${first}, needs the user's yes`);
  expect(await stateNow()).toBe(first);
  const { text } = await world.perform("handoff restore", { text: STATE }, { ...model, hasYes: true });
  expect(text).toContain(`\`undo\` brings back: ${first}`);
  expect(await stateNow()).toBe(STATE.replace("#cart", "#cart !checkpoint"));
  await world.run("undo");
  expect(await stateNow()).toBe(first);
});

test("a draft reads the manifests of subfolders, omits the team shelf, and says what it lacks", async () => {
  const world = new World();
  for (const [folder, name] of Object.entries({ server: "express", web: "react" })) {
    const manifest = { scripts: { dev: "x" }, dependencies: { [name]: "1" } };
    write(join(world.root, folder, "package.json"), JSON.stringify(manifest));
  }
  write(join(world.root, "daybook/rules/a.md"), "A rule.\n");
  const { block, lacks } = await world.run("handoff repo", { dryRun: true });
  expect(block).toContain("@run:\n  cd server && npm run dev\n  cd web && npm run dev\n@stack: node, express, react");
  expect(block).not.toContain("/daybook/");
  expect(lacks).toEqual(["purpose"]);
});

test("paths, amounts and modifiers come through a restore unchanged", async () => {
  const world = new World();
  const { block } = await world.run("handoff state", {
    ...{ decided: ["cap at $1,500"], locked: ["src/order-schema.ts"], open: ["run `npm test --dry-run`"] },
    modifiers: ["!no-new-deps", "?small-diffs"],
  });
  await world.run("handoff restore", { text: block });
  const brief = world.conversation().brief();
  for (const part of ["cap at $1_500", "src/order-schema.ts", "--dry-run", "!no-new-deps"])
    expect(brief).toContain(part);
  expect((await world.run("handoff state")).block).toBe(block);
  expect(
    (await world.run("handoff request", { intent: "design", subjects: ["a:b:c, 10,000 users, 9:30"] })).block,
  ).toBe("[[ I2 | a-b-c,10_000-users,9:30 ]]");
});

test.each([
  ["an underlined title", "Ferry\r\n=====\r\n\r\nBoats. More."],
  ["code first", "# Ferry\n```\nnpm ci\n\nnpm start\n```\nBoats."],
  ["frontmatter", "---\ntitle: Ferry\n\nlayout: page\n---\nBoats."],
])("the purpose is found in a README with %s", async (_, readme) => {
  const world = new World();
  write(join(world.root, "README.md"), readme);
  expect((await world.run("handoff repo", { dryRun: true })).block).toContain("@purpose: Boats.\n");
});
