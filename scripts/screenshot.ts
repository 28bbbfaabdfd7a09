// `npm run screenshot`, after a build: plays the demo's story and pictures its store as docs/dashboard.png.
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startDashboard } from "../src/web/server.ts";
import { playStory } from "./demo/story.ts";
import { launchChromium, settled } from "./host/chromium.ts";
import { CHECKOUT, freshEnvironment, PLUGIN } from "./host/claude.ts";

const LAST_DAY = "2026-03-05";
const MOST_KB = 200;

async function picture(home: string): Promise<Buffer> {
  const env = { ...freshEnvironment(home), DAYBOOK_TODAY: LAST_DAY };
  const dashboard = await startDashboard({
    cwd: join(home, "shop"),
    env,
    pageFolder: join(PLUGIN, "web"),
    isGuest: true,
  });
  const page = await browser.newPage({ viewport: { width: 1280, height: 790 }, colorScheme: "light" });
  // The brief names the index by its path, which a user's would show as under their own home.
  await page.route("**/api/*", async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: (await response.text()).replaceAll(JSON.stringify(home).slice(1, -1), "~") });
  });
  await page.goto(dashboard.url);
  await settled(page);
  if ((await page.innerText("body")).includes(tmpdir())) throw new Error("The page shows a path of this machine.");
  return page.screenshot();
}

const browser = await launchChromium();
const home = realpathSync(mkdtempSync(join(tmpdir(), "daybook-demo-")));
try {
  await playStory(home);
  const png = await picture(home);
  const size = Math.ceil(png.length / 1000);
  if (size >= MOST_KB)
    throw new Error(`The picture takes ${size} KB, and must stay under ${MOST_KB}. Make it smaller.`);
  writeFileSync(join(CHECKOUT, "docs", "dashboard.png"), png);
  console.log(`\nWrote docs/dashboard.png, ${size} KB.`);
} finally {
  await browser.close();
  rmSync(home, { recursive: true, force: true });
}
