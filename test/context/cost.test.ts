import { appendFileSync, copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { modelName } from "../../src/context/cost/prices.ts";
import { read, World, write } from "../support/world.ts";

/** $3 in, $3.75 cached, $0.30 from the cache, $15 out. */
const MODEL = "claude-sonnet-4-6";

function reply(talk, id, [read, written, output], { content = [], model = MODEL, usage } = {}) {
  const figures = { cache_read_input_tokens: read, cache_creation_input_tokens: written, output_tokens: output };
  talk.row("assistant", content, {}, { id, model, usage: { ...figures, ...usage } });
}

function reads(talk, id, usage, text) {
  reply(talk, id, usage, { content: [{ type: "tool_use", id, name: "Read", input: { file_path: "big.ts" } }] });
  talk.row("user", [{ type: "tool_result", tool_use_id: id, content: text }]);
}

const later = (world, minutes) => {
  world.time = new Date(world.time.getTime() + minutes * 60_000);
};

test("a message counts once, however many rows repeat it, and subagents count in the total", async () => {
  const talk = new World().conversation();
  talk.row("user", "First");
  for (const output of [1, 1, 100]) reply(talk, "a", [0, 10_000, output]);
  talk.row("user", "Second");
  const hour = { cache_creation: { ephemeral_1h_input_tokens: 1000 } };
  reply(talk, "b", [10_000, 1000, 100], { usage: hour });
  appendFileSync(talk.transcript, '{"type":"assistant", cut off\n');
  const row = {
    type: "assistant",
    isSidechain: true,
    message: { id: "s", model: MODEL, usage: { input_tokens: 1000 } },
  };
  write(join(talk.transcript.slice(0, -6), "subagents/agent-1.jsonl"), `${JSON.stringify(row)}\n`);

  const cost = await talk.run("context-cost");
  expect(cost.total).toMatchObject({ requests: 3, input: 1000, cacheWrite: 10_000, cacheWrite1h: 1000, output: 200 });
  expect(cost.total.dollars).toBeCloseTo(0.0375 + 0.003 + 0.006 + 0.003 + 0.003, 9);
  expect(cost.cacheHits).toBeCloseTo(10 / 22);
  expect(cost.turns).toMatchObject([
    { prompt: "First", context: 10_000 },
    { prompt: "Second", context: 11_000 },
  ]);
  expect([cost.subagents.requests, cost.damagedLines]).toEqual([1, 1]);
});

test("a result is paid for until the next compaction, and only an unchanged read is a repeat", async () => {
  const talk = new World().conversation();
  const text = "x".repeat(36_000);
  talk.row("user", "Go");
  reads(talk, "a", [0, 20_000, 1], text);
  reads(talk, "b", [20_000, 10_000, 1], text);
  reads(talk, "c", [30_000, 10_000, 1], "edited ".repeat(100));
  reply(talk, "d", [40_000, 200, 1]);
  talk.row("system", "", { subtype: "compact_boundary" });
  expect((await talk.run("context-cost")).compacting).toBeUndefined();
  reads(talk, "e", [0, 22_000, 1], text);

  const { largest, repeated, misses } = await talk.run("context-cost");
  expect(largest[0]).toMatchObject({ subject: "big.ts", tokens: 10_000, carried: 3 });
  expect(largest[0].dollars).toBeCloseTo(0.0375 + 2 * 0.003, 9);
  expect(repeated).toMatchObject([{ subject: "big.ts", times: 1, tokens: 10_000 }]);
  expect(misses).toEqual([]);
});

test("compacting pays for a large context, at once when the cache has lapsed; a miss names its cause", async () => {
  const world = new World();
  const talk = world.conversation();
  talk.row("user", "Go");
  reply(talk, "a", [0, 20_000, 0]);
  reply(talk, "b", [20_000, 20_000, 0]);
  expect((await talk.run("context-cost")).compacting).toMatchObject({ tokens: 40_000, after: 34_000, pays: false });
  reply(talk, "c", [40_000, 140_000, 0]);
  expect((await talk.run("context-cost")).compacting).toMatchObject({ pays: true, paysAfter: 6, isCacheCold: false });
  later(world, 30);
  expect((await talk.run("context-cost")).compacting).toMatchObject({ paysAfter: 3, isCacheCold: true });
  reply(talk, "d", [0, 180_000, 0]);
  const [miss] = (await talk.run("context-cost")).misses;
  expect(miss).toMatchObject({ tokens: 180_000, cause: "a pause of 30 minutes" });
  expect(miss.dollars).toBeCloseTo(0.18 * 3.45, 9);
});

test("a model that the table lacks is unpriced until the user prices it", async () => {
  const world = new World();
  const talk = world.conversation();
  reply(talk, "a", [1_000_000, 0, 0], { model: "claude-sonnet-4-6-1" });
  expect(await talk.run("context-cost")).toMatchObject({ total: { dollars: null }, unpriced: ["claude-sonnet-4-6-1"] });
  expect(await world.text("context-cost")).not.toMatch(/\$\d/);
  await expect(world.run("prices", { model: "claude-sonnet-4-6-1", input: 1 })).rejects.toThrow(
    /cacheWrite is missing/,
  );
  const rates = { model: "claude-sonnet-4-6-1", input: 1, cacheWrite: 1, cacheWrite1h: 1, cacheRead: 2, output: 1 };
  await expect(world.run("prices", rates, { hasYes: false })).rejects.toThrow(/yes/);
  await world.run("prices", rates);
  expect(await world.text("context-cost")).toMatch(/Estimated cost: \$2.00, .* your own of 2026-03-02/);
  reply(talk, "b", [1, 0, 0], { usage: { speed: "fast" } });
  expect(await world.text("context-cost")).toMatch(/at least \$2.00.*\nUnpriced.*claude-sonnet-4-6:fast/);
});

test("a price file is read as people write it, and a doubtful number is named", async () => {
  const world = new World();
  const path = join(world.store.user.path, "prices.json");
  write(
    path,
    Buffer.from(`\ufeff// Ours\r\n{"models": {"${MODEL}": {"Input": "$2,50", "cache_read": 0,},}}`, "utf16le"),
  );
  expect((await world.run("prices")).models[MODEL]).toMatchObject({ input: 2.5, cacheRead: 0, output: 15 });
  await world.run("prices", { model: MODEL, output: 9, input: 2 });
  expect(readFileSync(path, "utf16le")).toContain("// Ours\r\n");
  expect((await world.run("prices")).models[MODEL]).toMatchObject({ input: 2, cacheRead: 0, output: 9 });
  write(path, `{"models": {"${MODEL}": {"input": "1,250"}}}`);
  await expect(world.run("prices")).rejects.toThrow(/prices.json: claude-sonnet-4-6: input cannot be "1,250"/);
});

test.each(["us.anthropic.claude-haiku-4-5-20251001-v1:0", "claude-haiku-4-5@20251001", "claude-haiku-4-5[1m]"])(
  "%s is claude-haiku-4-5",
  (id) => expect(modelName(id)).toBe("claude-haiku-4-5"),
);

test("a period counts a fork's inherited messages once, and leaves out earlier days", async () => {
  const world = new World();
  const [parent, fork] = [world.conversation("aaaa-1"), world.conversation("aaaa-2")];
  reply(parent, "old", [7, 0, 0]);
  world.on("2026-03-20");
  reply(parent, "a", [100, 0, 0]);
  copyFileSync(parent.transcript, fork.transcript);
  reply(fork, "b", [10, 0, 0]);
  expect((await world.run("context-cost", { days: 7 })).total).toMatchObject({ requests: 2, cacheRead: 110 });
  await expect(world.run("context-cost", { id: "aaaa" })).rejects.toThrow(/could be aaaa-., aaaa-./);
  await expect(world.run("context-cost", { id: "zz" })).rejects.toThrow(/no record of a conversation "zz"/);
});

test("setting a rate keeps the comments and spellings of the user's file", async () => {
  const world = new World();
  const text =
    '{\n  "date": "2026-03-02",\n  "models": {\n    "claude-opus-5": {\n      // Our contract\n      "cache_read": 1\n    }\n  }\n}\n';
  const path = write(join(world.store.user.path, "prices.json"), text);
  await world.run("prices", { model: "claude-opus-5", cacheRead: 2 });
  expect(read(path)).toBe(text.replace('": 1', '": 2'));
  write(path, '{"models": {"claude-opus-5": 3}}');
  await expect(world.run("prices")).rejects.toThrow('"claude-opus-5" is out of place');
});
