import { describe, expect, test } from "vitest";
import { settled } from "../../scripts/host/chromium.ts";
import { shop } from "../guard/support.ts";
import { filesUnder, World } from "../support/world.ts";
import { hasBrowser, withBrowser } from "./support.ts";

const open = withBrowser();

async function afterADay() {
  const world = await shop();
  const talk = world.conversation();
  talk.start();
  talk.say("Add refunds to the shop.", "Refunds **work** now.");
  await talk.run("remember", { text: "Amounts are cents, as [[2026-03-02]] tells", type: "project" });
  await talk.run("assess", { files: ["src/money.ts"], change: "Round half to even", alternatives: ["Truncate"] });
  await talk.run("log", { summary: "A day of refunds.", objective: "Ship refunds", next: "Cap them" });
  talk.end();
  return world.on("2026-03-03");
}

describe.skipIf(!hasBrowser)("the views in the browser", () => {
  test("today shows the state and a changeset, whose file leads to its dependents", async () => {
    const page = await open(await afterADay());
    expect(await page.getByLabel("Working state").innerText()).toMatch(/Ship refunds.*Cap them/s);
    await page.getByLabel("Open changesets").getByRole("link", { name: "src/money.ts" }).click();
    await page.shows("10 dependents");
    expect(await page.getByLabel("Direct importers").getByRole("link").count()).toBe(10);
  });

  test("the titles of recent notes line up, however long the name of a kind is", async () => {
    const world = new World();
    for (const file of ["rules/pnpm.md", "experiments/bun.md"]) world.note(file, `${"Many words. ".repeat(20)}\n`);
    const titles = await (await open(world)).getByLabel("Lately").locator(".title").all();
    const [first, second] = await Promise.all(titles.map((title) => title.boundingBox()));
    expect([second.x, second.width]).toEqual([first.x, first.width]);
  });

  test("the calendar leads to a log and its conversation, and opens any .pfm", async () => {
    const world = await afterADay();
    const page = await open(world, "#/calendar");
    await page.keys("ArrowLeft");
    await page.shows("A day of refunds.");
    await page.getByLabel("Conversations", { exact: true }).getByRole("link").click();
    await page.shows("work", ".turn strong");
    await page.goBack();
    await page.keys("[");
    await page.shows("Sunday, 1 February 2026");

    await page.getByRole("button", { name: "Open a .pfm file" }).click();
    await page.getByLabel("A .pfm file").setInputFiles(filesUnder(world.path("sessions")));
    await page.shows("Add refunds to the shop.", ".turn");
    await page.getByLabel("A .pfm file").setInputFiles(`${world.root}/README.md`);
    await page.shows(/PFM/, "[role=alert]");
    expect(await page.locator(".turn").count()).toBe(0);
  });

  test("the graph is walked by keyboard, and a note leads to the conversation that it came from", async () => {
    const page = await open(await afterADay(), "#/links");
    await page.getByRole("link", { name: /Amounts are cents/ }).waitFor();
    expect(await page.locator(".graph line").count()).toBe(1);
    await page.keys("j");
    expect(await page.locator(".graph a:focus").count()).toBe(1);
    await page.getByRole("link", { name: /Amounts are cents/ }).press("Enter");
    await page
      .getByLabel("About")
      .getByRole("link", { name: /Add refunds to the shop/ })
      .click();
    await page.shows("Refunds work now.", ".turn");
  });

  test("the charts are drawn, and have their figures as text", async () => {
    const page = await open(await afterADay(), "#/charts");
    await page.getByLabel("Growth").locator("canvas").waitFor();
    await page.getByLabel("All conversations").getByText("As a table").click();
    expect(await page.getByLabel("All conversations").locator("td").allInnerTexts()).toEqual(["2026-03-02", "1,000"]);
  });

  test("the picker changes the project, and a change is made in that one", async () => {
    const world = new World();
    const blog = new World({ home: world.home, name: "blog" });
    await blog.remember("Posts are in French");
    const page = await open(world);
    await page.getByLabel("Project").selectOption({ label: "blog" });
    await page.getByRole("link", { name: "Posts are in French" }).click();
    await page.getByRole("button", { name: "Archive" }).click();
    await page.shows("archive/memories/");
    expect(await blog.ids("French")).toEqual([]);
  });

  test("no view is wider than a narrow window, and the theme follows the system until it is switched", async () => {
    const page = await open(await afterADay(), "", { viewport: { width: 360, height: 700 }, colorScheme: "dark" });
    const views = [
      "search",
      "review",
      "calendar/2026-03-02",
      "links",
      "code",
      "charts",
      "changes",
      "note/2026-03-02",
      "today",
    ];
    for (const view of views) {
      await page.goto(`${page.served.url}#/${view}`);
      await page.reload();
      await settled(page);
      expect(await page.evaluate("document.documentElement.scrollWidth"), view).toBe(360);
    }
    expect(await page.getAttribute("html", "data-theme")).toBe("dark");
    await page.keys("t");
    await page.reload();
    expect(await page.getAttribute("html", "data-theme")).toBe("light");
  });
});
