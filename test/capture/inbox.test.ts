import { join } from "node:path";
import { expect, test } from "vitest";
import { filesUnder, read, World, write } from "../support/world.ts";

test("staging skips what is stored, what is twice in the batch, and what was rejected", async () => {
  const world = new World();
  await world.remember("Use pnpm, not npm");
  const items = ["Use pnpm instead of npm", "Try GraphQL for the admin", "Try GraphQL for the admin."].map((text) => ({
    type: "idea",
    text,
  }));
  const { staged, known } = await world.run("stage", { items });
  expect([staged.length, known.length]).toEqual([1, 2]);
  await world.run("decline", { ids: [staged[0].id] });
  expect((await world.run("stage", { items })).staged).toEqual([]);
});

test("an inbox note is labelled wherever it is shown, and is never offered unasked", async () => {
  const world = new World();
  const { id } = await world.run("clip", { text: "Stripe webhook signatures need the raw body", tags: ["stripe"] });
  for (const [name, input] of [
    ["search", { query: "stripe" }],
    ["read", { id }],
    ["read", {}],
    ["recall", { topic: "stripe" }],
    ["backlog"],
    ["day"],
  ]) {
    expect(await world.text(name, input), name).toContain("unreviewed");
  }
  expect(read(world.path("index.md"))).toContain(`[[${id}]] (unreviewed)`);
  expect(world.conversation().say("Why does the Stripe webhook signature fail?").offered).toBeUndefined();
});

test("a URL is clipped once, with its source", async () => {
  const world = new World();
  const { path } = await world.run("clip", { text: "https://example.com/a" });
  expect(read(path)).toContain('source: "https://example.com/a"');
  expect(await world.run("clip", { url: "https://example.com/a" })).toMatchObject({ path, isNew: false });
});

test("intake previews, takes text in any encoding, skips the rest by name, and takes nothing twice", async () => {
  const world = new World();
  const files = {
    "docs/a.md":
      "---\nTags: Billing\ndeny: true\ncommands: [git]\n---\n# Café prices\n\nIn cents. password=hunter2pass9\n",
    "docs/deep/b.txt": Buffer.from("\ufeffLe café est prêt\r\n", "utf16le"),
    "docs/c.json": '{"a": "```"}',
    "docs/logo.png": Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13, 0]),
    "docs/huge.txt": "x".repeat(1_100_000),
    "docs/node_modules/d.md": "Not ours",
  };
  for (const [name, bytes] of Object.entries(files)) write(join(world.root, name), bytes);
  const sources = ["docs", "docs/*.md", "nowhere", "https://example.com/x"];
  const preview = await world.run("intake", { sources, dryRun: true }, { hasYes: false });
  expect(preview.taken.map(({ file }) => file)).toEqual(["docs/a.md", "docs/c.json", "docs/deep/b.txt"]);
  expect(preview.skipped.map(({ file, reason }) => `${file}: ${reason.split(/[,.]/)[0]}`)).toEqual([
    "nowhere: no file matches it",
    "docs/huge.txt: it is over 1 MB",
    "docs/logo.png: it is binary",
  ]);
  expect([preview.urls, filesUnder(world.path("inbox"))]).toEqual([["https://example.com/x"], []]);

  await expect(world.run("intake", { sources }, { hasYes: false })).rejects.toThrow(/needs the user's yes/);
  await world.run("intake", { sources });
  expect((await world.ids("cafe")).sort()).toEqual(["b", "cafe-prices"]);
  expect(read(world.path("inbox/cafe-prices.md"))).toMatch(/tags: \[billing\].*source: docs\/a\.md/s);
  expect(read(world.path("inbox/cafe-prices.md"))).not.toMatch(/deny|hunter2/);
  expect((await world.run("intake", { sources })).taken).toEqual([]);
});

test("backfill takes this project's transcripts only, goes on where it was, and leaves the newest state first", async () => {
  const world = new World();
  await world.on("2026-03-20").run("save", { objective: "Newest", next: "Go" });
  const past = Array.from({ length: 12 }, (_, at) => {
    const talk = world.on(`2026-03-${String(at + 1).padStart(2, "0")}`).conversation();
    talk.row("user", `Old quince ${at}.`);
    talk.row("assistant", [{ type: "tool_use", id: "1", name: "Edit", input: { file_path: "a.ts" } }]);
    talk.row("user", [{ type: "tool_result", tool_use_id: "1", content: "ok" }]);
    return talk;
  });
  new World({ home: world.home, name: "shop-api" }).conversation().row("user", "A medlar.");
  const steps = [];
  const stopsAtFive = (_, done) => {
    if (done === 5) throw new Error("stopped");
  };
  await expect(world.on("2026-03-21").run("backfill", {}, { progress: stopsAtFive })).rejects.toThrow("stopped");
  expect(await world.run("backfill", {}, { progress: (_, done) => steps.push(done) })).toEqual({
    archived: 7,
    known: 5,
    failed: [],
  });
  expect(steps).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
  expect(world.conversation().brief()).toContain("Objective: Newest");
  past[0].row("user", "A later damson.");
  expect((await world.run("backfill")).archived).toBe(1);
  expect([(await world.ids("quince", { limit: 50 })).length, await world.ids("medlar")]).toEqual([13, []]);
});
