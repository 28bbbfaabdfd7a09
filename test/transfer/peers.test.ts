import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { openLibrary } from "../../src/catalog/library.ts";
import { readFileNotes } from "../../src/code/file-notes.ts";
import { read, World, write } from "../support/world.ts";
import { cardsOf, contentsOf, folderOf, STORES } from "./stores.ts";

async function imported(kind, more = {}) {
  const world = new World();
  const result = await world.run("import", { source: folderOf(STORES[kind]), ...more });
  return { world, cards: cardsOf(world), skipped: result.skipped.map(({ from }) => from) };
}

describe.each(Object.keys(STORES))("a store of the kind %s", (kind) => {
  it("is detected, previewed, left untouched, taken in once and undone at once", async () => {
    const [world, source] = [new World(), folderOf(STORES[kind])];
    const before = contentsOf(source);
    const preview = await world.run("import", { source, dryRun: true });
    expect(contentsOf(world.path())).toEqual({});

    const { output, failed } = await world.perform("import", { source });
    expect(output).toEqual({ ...preview, isPreview: false, kinds: [kind], warnings: [] });
    expect([failed, output.added.length > 1]).toEqual([false, true]);
    expect(Object.values(cardsOf(world)).filter((card) => card.fault || card.warnings)).toEqual([]);

    const stored = contentsOf(world.path());
    for (const again of [source, folderOf(STORES[kind])]) {
      expect(await world.run("import", { source: again })).toMatchObject({ added: [], updated: [] });
    }
    expect([contentsOf(world.path()), contentsOf(source)]).toEqual([stored, before]);
    await world.run("undo");
    expect(contentsOf(world.path())).toEqual({});
  });

  it("is the same when saved as UTF-16 with CRLF", async () => {
    const wide = (text) =>
      typeof text === "string" ? Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le") : text;
    const source = folderOf(Object.fromEntries(Object.entries(STORES[kind]).map(([file, text]) => [file, wide(text)])));
    const [plain, other] = [await imported(kind), await imported(kind, { source })];
    const gists = ({ cards }) => Object.values(cards).map(({ file, gist, dates }) => [file, gist, dates]);
    expect(gists(other)).toEqual(gists(plain));
  });
});

describe("what each store becomes", () => {
  it("claude-memory-kit", async () => {
    const { world, cards, skipped } = await imported("memory-kit");
    expect(cards).toMatchObject({
      "memories/prices-are-stored-in-cents.md": { dates: ["2026-02-02", "2026-02-09"] },
      "memories/the-cafe-menu-is-cached.md": { gist: "the café menu is cached for an hour" },
      "daily/2026-02-02.md": { dates: ["2026-02-02"] },
      "knowledge/concepts/money.md": { dates: ["2026-02-04"], tags: ["billing"] },
      "rules/no-floats.md": { scope: { paths: ["src/**"], keywords: ["price"] } },
      "experiments/cache-20260207.md": { status: "closed", dates: ["2026-02-07"] },
    });
    expect(Object.keys(cards)).toHaveLength(9);
    expect(skipped).toEqual(["daily/TEMPLATE.md", "knowledge/index.md"]);
    expect(openLibrary(world.store).find("concepts/tax").title).toBe("Tax");
    expect(read(world.path("areas/web.md"))).toContain("- [x] T-001: Add tax\n- [ ] T-002: Refunds (blocked, P1)\n");
    expect(world.on("2026-01-16").conversation().brief()).toContain("Finish the tax table.");
  });

  it("ARIA", async () => {
    const { cards, skipped } = await imported("aria");
    expect(cards).toMatchObject({
      "inbox/coupons-stack.md": { type: "insight", dates: ["2026-02-02"], tags: ["shop"] },
      "inbox/money-type.md": {
        gist: "Integer cents",
        detail: expect.stringContaining("Floats drifted"),
        rejected: ["Decimal strings"],
      },
      "inbox/style.md": { type: "feedback", gist: "Keep replies short" },
      "inbox/hosting.md": { type: "reference", tags: ["blog"] },
      "inbox/test-before-a-merge.md": { dates: ["2026-02-06"] },
      "inbox/2026-02-07-shop-gifts.md": { type: "idea" },
      "knowledge/guides/deploy.md": { dates: ["2026-02-08"] },
      "decisions/2026-001-queue.md": { status: "accepted", dates: ["2026-02-09"] },
      "rules/small-commits.md": { gist: "One subject a commit." },
      "archive/knowledge/old.md": { isArchived: true },
    });
    expect(skipped).toEqual(["intake/pre-compact-captures/one.md", "rules/working-rules.md"]);
    expect((await imported("aria", { project: "blog" })).cards).not.toHaveProperty(["inbox/money-type.md"]);
  });

  it("codevira", async () => {
    const { world, cards } = await imported("codevira");
    expect(cards).toMatchObject({
      "decisions/round-lines.md": { dates: ["2026-02-03"], tags: ["money"] },
      "decisions/ship-by-post.md": { supersededBy: "ship-by-courier", detail: "Why: Cheapest" },
      "decisions/one-currency.md": { dates: ["2026-02-01"] },
      "handoffs/cents-changeset.md": { dates: ["2026-02-02"] },
    });
    expect(read(world.path("knowledge/roadmap.md"))).toContain("- 2: Cart (in_progress). Next: Add tax");
    expect(readFileNotes(world.store)).toMatchObject([
      { pattern: "src/tax.py", protected: "Round lines" },
      { pattern: "src/price.py", protected: "Never use floats", stability: "stable", role: "Price arithmetic" },
    ]);
  });

  it("MegaSaver", async () => {
    const { cards, skipped } = await imported("megasaver");
    expect(cards).toMatchObject({
      "memories/cents.md": { type: "decision", dates: ["2026-02-02"], supersededBy: "store-prices-in-mills" },
      "inbox/the-cart-forgets-coupons.md": { type: "lesson", tags: ["bug"] },
      "archive/memories/sale-until-spring.md": { expires: "2026-02-20" },
    });
    expect(skipped).toEqual(["memory/p1.jsonl:3", "memory/p2.jsonl", "sessions.json"]);
    expect(Object.keys((await imported("megasaver", { project: "blog" })).cards)).toEqual([
      "memories/posts-are-markdown.md",
    ]);
    await expect(imported("megasaver", { project: "wiki" })).rejects.toThrow("one of: shop, blog");
  });

  it("Claude Code's memory", async () => {
    const { cards } = await imported("claude");
    expect(
      Object.values(cards)
        .map(({ file, type, gist }) => [file, type, gist])
        .sort(),
    ).toEqual([
      ["knowledge/debugging.md", "article", "Read the log first."],
      ["memories/feedback_tests.md", "feedback", "Tests use a real database"],
      ["memories/run-make-twice.md", "project", "Run make twice"],
    ]);
  });

  it("an Obsidian vault, whose links still hold", async () => {
    const { world, cards, skipped } = await imported("obsidian");
    const library = openLibrary(world.store);
    const linked = (file) => cards[file].links.map((link) => library.find(link, library.find(file))?.file);
    expect(linked("knowledge/Shop/Café prices.md")).toEqual(["daily/2026-02-03.md", "knowledge/index-2.md"]);
    expect(linked("daily/2026-02-03.md")).toEqual(["knowledge/Shop/Café prices.md"]);
    expect(cards["knowledge/rules/house.md"]).toMatchObject({ kind: "article", dates: ["2026-01-15"] });
    expect(read(world.path("knowledge/Shop/Café prices.md"))).toContain("aliases: [Menu]");
    expect(skipped).toEqual([".obsidian/", "logo.png"]);
  });

  it("JSON memories", async () => {
    const { world, cards } = await imported("json");
    expect(Object.values(cards)).toMatchObject([
      { type: "user", dates: ["2026-02-02"], importance: 0.9, tags: ["style", "preference"] },
      { type: "decision", dates: ["2026-02-01"], detail: "Context: orders" },
    ]);
    expect(await world.ids("postgres")).toEqual(["use-postgres"]);
  });
});

it("finds each tool's store in its usual place", async () => {
  const world = new World();
  folderOf({ ...STORES["memory-kit"], ...STORES.codevira }, world.root);
  folderOf(STORES.megasaver, join(world.home, ".local/share/megasaver"));
  folderOf(STORES.aria, join(world.home, "notes"));
  write(join(world.home, ".claude/aria-knowledge.local.md"), "---\nknowledge_folder: ~/notes\n---\n");
  folderOf(STORES.claude, join(world.conversation().transcript, "../memory"));
  const kinds = ["memory-kit", "codevira", "aria", "megasaver", "claude"];
  await expect(world.run("import")).rejects.toThrow(kinds.map((kind) => `--from ${kind}`).join(", "));
  for (const from of kinds) expect((await world.run("import", { from, dryRun: true })).added).not.toEqual([]);
  expect((await world.run("import", { source: "." })).kinds).toEqual(["memory-kit", "codevira"]);
});
