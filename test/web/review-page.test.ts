import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { read, World } from "../support/world.ts";
import { hasBrowser, withBrowser } from "./support.ts";

const open = withBrowser();
const QUESTION = "[aria-label='The question']";

async function withProposal() {
  const world = new World();
  for (const day of ["02", "03", "04"]) await world.on(`2026-03-${day}`).remember("Mock no database in tests");
  return world;
}

describe.skipIf(!hasBrowser)("review in the browser", () => {
  test("a proposal shows its evidence, is promoted with one key, and is undone with another", async () => {
    const world = await withProposal();
    const rule = world.path("rules/mock-no-database-in-tests.md");
    const page = await open(world, "#/review");
    expect(await page.locator(".chip").allInnerTexts()).toEqual(["2026-03-04", "2026-03-03", "2026-03-02"]);
    await page.keys("a");
    await page.shows("Nothing waits for you");
    expect(existsSync(rule)).toBe(true);
    await page.keys("u");
    await page.shows("Mock no database", QUESTION);
    expect(existsSync(rule)).toBe(false);
  });

  test("a proposal is reworded and scoped before it is accepted", async () => {
    const world = await withProposal();
    const page = await open(world, "#/review");
    await page.keys("e");
    await page.getByLabel("Wording").fill("Tests use the real database");
    await page.getByLabel("Only for paths").fill("test/**/*.{ts,js}, e2e/**");
    await page.keys("Control+Enter");
    await page.shows("Accepted as rule");
    expect((await world.run("rules")).rules).toMatchObject([
      { text: expect.stringContaining("Tests use the real database"), paths: ["test/**/*.{ts,js}", "e2e/**"] },
    ]);
  });

  test("the keys move through the queue, and decline, defer and accept what is shown", async () => {
    const world = await withProposal();
    ["Apples keep", "Boats float", "Cats purr"].forEach((text, at) => {
      world.note(`inbox/n${at}.md`, `---\nseen: [2026-03-0${at + 1}]\n---\n${text}\n`);
    });
    const page = await open(world, "#/review");
    for (const [key, next] of [
      ["j", "Apples keep"],
      ["l", "Boats float"],
      ["d", "Cats purr"],
      ["a", "Apples keep"],
      ["k", "Mock no"],
      ["d", "Apples keep"],
    ]) {
      await page.keys(key);
      await page.shows(next, QUESTION);
    }
    expect(read(world.path("inbox/n0.md"))).toContain("deferred: 2026-03-04");
    expect(read(world.path("archive/inbox/n1.md"))).toContain("status: rejected");
    expect(read(world.path("memories/n2.md"))).toContain("Cats purr");
    expect((await world.run("audit")).proposals).toEqual([]);
  });

  test("a proposal that is left for later is still at the end after a reload", async () => {
    const world = await withProposal();
    world.note("inbox/idea.md", "Apples keep\n");
    const page = await open(world, "#/review");
    await page.keys("l");
    await page.shows("Apples keep", QUESTION);
    await page.reload();
    await page.shows("Apples keep", QUESTION);
    expect(await page.locator(".queue small").allInnerTexts()).toEqual(["Inbox", "Repeated · deferred"]);
  });

  test("an overdue experiment is closed with its lesson, and an old rule is kept", async () => {
    const world = new World();
    await world.run("experiment start", { title: "Trunk-based work" });
    await world.run("rule add", { text: "Never force-push" });
    const page = await open(world.on("2026-07-01"), "#/review");
    await page.keys("a");
    await page.getByLabel("What it taught").fill("Small branches halve review time");
    await page.keys("Control+Enter");
    await page.shows("Never force-push", QUESTION);
    await page.keys("a");
    await page.shows("Nothing waits for you");
    expect((await world.run("experiment list")).experiments).toMatchObject([{ isOpen: false }]);
    expect((await world.run("audit")).proposals).toEqual([]);
  });
});
