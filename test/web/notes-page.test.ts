import { existsSync, rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { read, World } from "../support/world.ts";
import { hasBrowser, serve, withBrowser } from "./support.ts";

const open = withBrowser();

describe.skipIf(!hasBrowser)("notes in the browser", () => {
  test("search as you type, open, edit and undo, by keyboard alone", async () => {
    const world = new World();
    const { path } = await world.remember("Refunds need a receipt", { why: "finance asks for it" });
    await world.remember("Deploy on Tuesdays");
    world.note("knowledge/billing.md", "# Billing\n\nSee [[refunds-need-a-receipt|the policy]] and [[nothing]].\n");
    const page = await open(world);
    await page.keys("/");
    await page.shows("The newest notes");
    await page.keyboard.type("financ");
    await page.shows("1 result");
    expect(await page.locator("mark").allInnerTexts()).toEqual(["finance"]);
    await page.keys("ArrowDown", "Enter");
    await page.shows("Why:", "article strong");
    await page.shows("Billing", "[aria-label='Linked from']");

    await page.keys("e");
    await page.getByLabel("Your version").pressSequentially("Or an order number.");
    await page.keys("Control+Enter");
    await page.shows("+Or an order number.", ".diff");
    expect(read(path)).toContain("Or an order number.");
    await page.keys("u");
    await page.shows("Undid: edit");
    expect(read(path) + (await page.innerText("article"))).not.toContain("order number");

    await page.getByRole("link", { name: "Billing" }).click();
    await page.shows("the policy", "article a");
    expect(await page.innerText(".broken")).toBe("nothing");
  });

  test("a note that changed meanwhile is not saved over, and both versions are shown", async () => {
    const world = new World();
    const path = world.note("memories/port.md", "Use port 1.\n");
    const page = await open(world, "#/note/port");
    await page.keys("e");
    await page.getByLabel("Your version").fill("Use port 3.\n");
    world.note("memories/port.md", "Use port 2.\n");
    // A visit to another view reads the note again, and keeps what was typed.
    await page.getByRole("link", { name: "Today" }).click();
    await page.shows("The next brief");
    await page.goBack();
    await page.getByRole("button", { name: "Save" }).click();
    await page.shows("This note changed while you were editing it");
    expect(await page.getByLabel("Your version").inputValue()).toBe("Use port 3.\n");
    expect([await page.getByLabel("The version on disk").inputValue(), read(path)]).toEqual(
      Array(2).fill("Use port 2.\n"),
    );
    await page.getByRole("button", { name: "Save mine over it" }).click();
    await page.shows("Use port 3.", "article");
    expect(read(path)).toContain("Use port 3.");
  });

  test("what was typed can still be copied once its note is gone", async () => {
    const world = new World();
    const path = world.note("memories/port.md", "Use port 1.\n");
    const page = await open(world, "#/note/port");
    await page.keys("e");
    await page.getByLabel("Your version").fill("Use port 3.\n");
    rmSync(path);
    await page.getByRole("link", { name: "Today" }).click();
    await page.shows("The next brief");
    await page.goBack();
    expect(await page.getByLabel("What you typed").inputValue()).toBe("Use port 3.\n");
    await page.getByRole("button", { name: "Discard it" }).click();
    await page.locator("textarea").waitFor({ state: "detached" });
  });

  test("the chosen theme holds at the next launch", async () => {
    const world = new World();
    const page = await open(world);
    await page.keys("t");
    await page.served.close();
    page.removeAllListeners("request");
    await page.goto((await serve(world)).url);
    expect(await page.locator("html").getAttribute("data-theme")).toBe("dark");
  });

  test("archiving and forgetting are undone", async () => {
    const world = new World();
    const { id, path } = await world.remember("Refunds need a receipt");
    const page = await open(world, `#/note/${id}`);
    await page.keys("a");
    await page.shows("archive/memories/");
    await page.keys("u");
    await page.shows("Undid: retire");
    await page.keys("f");
    await page.getByRole("button", { name: "Forget it" }).click();
    await page.shows("There are no notes yet");
    expect(existsSync(path)).toBe(false);
    await page.getByRole("button", { name: "Undo" }).click();
    await page.shows("Refunds need a receipt", ".results");
    expect(existsSync(path)).toBe(true);
  });

  test("a hostile note stays text in every view", async () => {
    const world = new World();
    const tag = "<img src=/x onerror=window.ran=1>";
    const body = [
      ...[`# ${tag} quince`, "<script>window.ran=1</script>", "<style>body{display:none}</style>"],
      ...["<iframe src=/x></iframe> <form><input autofocus onfocus=window.ran=1></form>", "<svg onload=window.ran=1>"],
      ...[
        "[a](javascript:window.ran=1) <javascript:window.ran=1> [b](data:text/html,x) [c](/api/undo)",
        "![d](/x.png)",
      ],
      ...[`[[other|${tag}]] [[" onclick="window.ran=1]] [[__proto__]]`, `\`\`\`"><b>\n${tag}\n\`\`\``],
    ].join("\n\n");
    const fields = `---\nseen: [2026-03-02]\ntags: ["${tag}"]\nsource: "javascript:window.ran=1"\n---\n`;
    for (const file of ["inbox/hostile.md", "daily/2026-03-02.md"]) world.note(file, fields + body);
    world.note("memories/other.md", "Other.\n");
    const page = await open(world, "#/note/hostile");
    expect(await page.innerText("article")).toContain("<script>window.ran=1</script>");
    for (const view of ["note/hostile", "today", "search?q=quince", "review", "calendar", "links"]) {
      await page.goto(`${page.served.url}#/${view}`);
      await page.reload();
      await page.shows("<img src=/x onerror", "main");
      const active = "main :is(img, script, style, iframe, form, [onload], [onerror], [onclick], a:not([href^='#/']))";
      expect(await page.locator(active).count(), view).toBe(0);
    }
    expect(await page.evaluate("window.ran")).toBeUndefined();
  });

  test("without the token there is no page, and a stopped dashboard says so", async () => {
    const page = await open(new World());
    const other = await page.context().browser().newPage();
    expect((await other.goto(page.served.origin)).status()).toBe(401);
    expect(await other.innerText("body")).toContain("Open the link that was printed last.");
    await other.close();
    await page.served.close();
    await page.keys("3");
    await page.shows("The dashboard has stopped. Start it again");
  });
});
