import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { read, World, write } from "../support/world.ts";
import { serve } from "./support.ts";

const titles = (list) => list.map(({ title }) => title);

test("the brief that is shown is the next conversation's, and showing it uses up no reminder", async () => {
  const world = new World();
  const talk = world.conversation();
  talk.start();
  talk.say("Add refunds.", "Done.", { edit: "refund.ts" });
  await talk.run("save", { objective: "Refunds", next: "Cap them" });
  await world.remember("Use pnpm");
  talk.end();
  const { ask } = await serve(world.on("2026-03-03"));
  await ask("today");
  const { brief, due } = (await ask("today")).output;
  expect(due).toMatchObject([{ name: "close-day", isSnoozed: false }]);
  expect(brief.text).toBe(world.conversation().brief());
});

test("search answers from the first letter, filters, and sees a note that was written by hand since", async () => {
  const world = new World();
  await world.remember("Refunds need a receipt", { tags: ["billing"] });
  const { ask } = await serve(world);
  const found = async (query, more) => titles((await ask("search", { query, limit: 9, ...more })).output.matches);
  for (const typed of ["r", "re", "ref", "refu", "refunds", "refunds n"])
    expect(await found(typed), typed).toEqual(["Refunds need a receipt"]);
  world.note("rules/cap.md", "Refunds are capped\n");
  expect(await found("")).toHaveLength(2);
  expect(await found("refunds", { type: "rule" })).toEqual(["Refunds are capped"]);
  expect(await found("", { tags: ["billing"] })).toEqual(["Refunds need a receipt"]);
  await ask("retire", { ids: ["cap"] });
  expect([await found("capped"), await found("capped", { archived: true })]).toEqual([[], ["Refunds are capped"]]);
});

test("notes of one name on two shelves stay apart", async () => {
  const world = new World();
  world.note("rules/style.md", "Tabs here\n");
  write(join(world.store.user.path, "rules/style.md"), "Tabs never\n");
  const { ask } = await serve(world);
  const { matches } = (await ask("search", { query: "tabs", limit: 9 })).output;
  expect(matches).toHaveLength(2);
  for (const { ref, title } of matches) expect((await ask("note", { ref })).output.note.title).toBe(title);
});

test("the charts count growth, recall and tokens by day, from open archives and sealed ones", async () => {
  const world = new World();
  await world.remember("Use pnpm");
  const first = world.conversation();
  first.start();
  first.say("Hello there.", "Hi.", { tokens: 700 });
  first.end();
  await world.on("2026-03-04").remember("Deploy on Tuesdays");
  const second = world.conversation();
  second.say("Hello again.", "Hi.", { tokens: 100 });
  second.say("And once more.", "Hi.", { tokens: 200 });
  const entry = { at: world.time, reason: "related", ids: ["use-pnpm", "project:use-pnpm", "no-note"], chars: 400 };
  write(join(world.store.state, "conversations", "other.shown"), `${JSON.stringify(entry)}\n{"at": "torn`);
  expect((await (await serve(world)).ask("charts", { days: 3 })).output).toMatchObject({
    days: ["2026-03-02", "2026-03-03", "2026-03-04"],
    growth: { memory: [1, 1, 2] },
    recall: { brief: [1, 0, 0], related: [0, 0, 1] },
    injected: { related: [0, 0, 112] },
    usage: { tokens_in: [700, 0, 300] },
    mostRecalled: [{ title: "Use pnpm", times: 1 }],
  });
});

test("the graph around a note reaches two links, and a large one says what it left out", async () => {
  const world = new World();
  for (const [from, to] of ["ab", "bc", "cd", "d "]) world.note(`knowledge/${from}.md`, `See [[${to}]].\n`);
  for (let at = 0; at < 300; at++) world.note(`memories/m${at}.md`, "See [[hub]].\n");
  world.note("knowledge/hub.md", "The hub.\n");
  const { ask } = await serve(world);
  const near = (await ask("links", { around: "a" })).output;
  expect([titles(near.nodes), near.edges.length]).toEqual([["a", "b", "c"], 2]);
  const all = (await ask("links")).output;
  expect([all.nodes[0].title, all.nodes.length + all.leftOut]).toEqual(["hub", 305]);
  expect(all.leftOut).toBeGreaterThan(0);
});

test("a project whose folder is gone is listed, and says how to open it", async () => {
  const world = new World();
  const gone = new World({ home: world.home, name: "blog" });
  const { name } = gone.store;
  rmSync(gone.root, { recursive: true });
  const { ask } = await serve(world);
  expect((await ask("overview")).output.projects).toMatchObject([
    { label: "blog", isHere: false },
    { label: "shop", isHere: true },
  ]);
  expect((await ask("today", {}, name)).error).toContain("Start Claude Code in its folder once.");
});

test("the cost chart has what the hooks said, day by day, and agrees with context-cost", async () => {
  const world = new World();
  const summary = "The Stripe webhook signature is checked against the raw request body";
  await world.run("article", { articles: [{ title: "Webhooks", summary }] });
  await world.run("rule add", { text: "No markers", commands: ["touch"], deny: true });
  const talk = world.conversation();
  const brief = talk.brief();
  const { offered } = talk.say("The Stripe webhook signature fails, can you look?");
  const denial = (world.on("2026-03-03") && talk.tool("Bash", { command: "touch a" })).permissionDecisionReason;
  talk.say("Thanks.");
  const tokens = (text) => Math.ceil(text.length / 3.6);
  const { injected, recall, mostRecalled } = (await (await serve(world)).ask("charts", { days: 2 })).output;
  expect(injected).toEqual({ brief: [tokens(brief), 0], related: [tokens(offered), 0], rule: [0, tokens(denial)] });
  expect(recall).toMatchObject({ related: [1, 0], rule: [0, 1] });
  expect(titles(mostRecalled)).toEqual(["Webhooks", "No markers"]);
  expect((await talk.run("context-cost")).daybook.hooks).toBe(tokens(brief) + tokens(offered) + tokens(denial));
});

test("a proposal that is put off waits at the back for a week, or until it comes up again", async () => {
  const world = new World();
  for (const text of ["Use pnpm", "Write in French"]) await world.remember(text, { emphatic: true });
  world.note("inbox/idea.md", "---\nseen: [2026-03-01]\n---\nAn idea.\n");
  const order = async () => (await (await serve(world)).ask("queue")).output.questions.map(({ id }) => id);
  const { ask } = await serve(world);
  for (const id of ["use-pnpm", "write-in-french"]) await ask("later", { id });
  expect(await order()).toEqual(["idea", "use-pnpm", "write-in-french"]);
  await world.on("2026-03-08").remember("Write in French");
  expect(await order()).toEqual(["write-in-french", "idea", "use-pnpm"]);
  world.on("2026-03-09");
  expect(await order()).toEqual(["write-in-french", "use-pnpm", "idea"]);
});

test("a question is about its own note when another shelf has one of that name", async () => {
  const world = new World();
  for (const name of ["style", "tone"]) world.note(`rules/${name}.md`, "Tabs here\n");
  write(join(world.store.user.path, "inbox/style.md"), "Short lines.\n\nAnd short files.\n");
  write(join(world.store.user.path, "memories/tone.md"), "---\nemphatic: true\n---\nBe brief\n");
  const { ask } = await serve(world);
  const { questions } = (await ask("queue")).output;
  expect(questions.map(({ ref, statement }) => [ref, statement])).toEqual([
    ["user:tone", "Be brief"],
    ["user:style", "Short lines.\n\nAnd short files."],
  ]);
  await ask("review", { verdicts: questions.map(({ id }) => ({ id, action: "accept", as: "article" })) });
  expect(readdirSync(join(world.store.user.path, "knowledge"))).toEqual(
    expect.arrayContaining([expect.stringMatching(/^style/), expect.stringMatching(/^tone/)]),
  );
  expect(["style", "tone"].map((name) => read(world.path(`rules/${name}.md`)))).toEqual(Array(2).fill("Tabs here\n"));
});

test("when the worktree that it was started in is removed, it goes on with the same project", async () => {
  const world = new World();
  await world.remember("Use pnpm");
  const cwd = join(world.home, "feature");
  world.git("worktree", "add", "-q", cwd);
  const { ask } = await serve({ surroundings: { ...world.surroundings, cwd } });
  world.git("worktree", "remove", cwd);
  expect(titles((await ask("today")).output.recent)).toEqual(["Use pnpm"]);
  rmSync(world.root, { recursive: true });
  expect((await ask("today")).error).toContain("no folder here belongs to");
  expect(readdirSync(join(world.home, ".daybook/projects"))).toHaveLength(1);
});

test("where Daybook is off, the other projects can still be picked", async () => {
  const world = new World();
  await world.run("config", { name: "enabled", value: false });
  const { ask } = await serve(world);
  expect((await ask("overview")).output.projects).toHaveLength(1);
  expect((await ask("today")).error).toContain("turned off");
});
