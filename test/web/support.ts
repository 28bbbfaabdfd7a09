import { afterAll, afterEach, beforeAll, expect, onTestFinished } from "vitest";
import { bundlePage } from "../../scripts/build/bundle.ts";
import { findChromium, launchChromium, NO_BROWSER, settled } from "../../scripts/host/chromium.ts";
import { startDashboard } from "../../src/web/server.ts";
import { scratch } from "../support/scratch.ts";

let compiled: Promise<string> | undefined;

async function compile() {
  const folder = scratch();
  await bundlePage(folder);
  return folder;
}

/** The dashboard of a world, from the source as it is now, until the test ends. */
export async function serve(world) {
  compiled ??= compile();
  const dashboard = await startDashboard({ ...world.surroundings, pageFolder: await compiled });
  onTestFinished(() => dashboard.close());
  const { origin, search } = new URL(dashboard.url);
  const ask = async (route, input = {}, project = "") => {
    const address = `${origin}/api/${route}${search}&project=${encodeURIComponent(project)}`;
    const response = await fetch(address, { method: "POST", body: JSON.stringify(input) });
    return { status: response.status, ...(await response.json()) };
  };
  return { ...dashboard, origin, search, ask };
}

export const hasBrowser = findChromium() !== undefined;

/** Gives a function that opens a world's dashboard. A script error, a breach of the CSP or a request elsewhere fails. */
export function withBrowser() {
  if (!hasBrowser) return console.warn(`Skipping the dashboard's browser tests: ${NO_BROWSER}`);
  let browser: Awaited<ReturnType<typeof launchChromium>>;
  const faults = [];
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());
  afterEach(() => expect(faults.splice(0)).toEqual([]));

  return async (world, place = "", options = {}) => {
    const served = await serve(world);
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, ...options });
    onTestFinished(() => page.close());
    page.setDefaultTimeout(20_000);
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => /Policy|Trusted/.test(message.text()) && faults.push(message.text()));
    page.on("request", (request) => request.url().startsWith(`${served.origin}/`) || faults.push(request.url()));
    await page.goto(served.url + place);
    await settled(page);
    return Object.assign(page, {
      served,
      /** Waits until the text is on the page and nothing is awaited. */
      async shows(text, within = "body") {
        await page.locator(within).getByText(text).first().waitFor();
        await settled(page);
      },
      async keys(...keys) {
        for (const key of keys) await page.keyboard.press(key);
      },
    });
  };
}
