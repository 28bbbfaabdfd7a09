import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { World, write } from "../support/world.ts";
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
    injected: { related: [0, 0, 100] },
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
