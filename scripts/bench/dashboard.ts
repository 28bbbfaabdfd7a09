// `npx tsx scripts/bench/dashboard.ts [NOTES]`, after a build: the time from a key to the drawn view.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { launchChromium, settled } from "../host/chromium.ts";
import { CLI, Machine, median } from "./machine.ts";
import { fillShelf, promptsOf } from "./samples.ts";

const ROUNDS = 5;
const size = Number(process.argv[2] ?? 10_000);
const machine = new Machine();
fillShelf(machine.store, size);
const memories = join(machine.store.project.path, "memories");
const ids = readdirSync(memories).map((file) => file.replace(".md", ""));
// Every third memory links to one of a few hundred, so that there is a graph to draw.
for (let at = 0; at < ids.length; at += 3) appendFileSync(join(memories, `${ids[at]}.md`), `\n[[${ids[at % 301]}]]\n`);
machine.run({ args: [CLI, "search", "warm"] });

const server = spawn(process.execPath, [CLI, "ui", "--no-open", "--json"], { cwd: machine.root, env: machine.env });
const browser = await launchChromium();
try {
  const { url } = JSON.parse(String((await once(server.stdout, "data"))[0]));
  const page = await browser.newPage();
  page.setDefaultTimeout(300_000);
  const visit = async (place: string): Promise<unknown> => page.goto(`${url}#/${place}`);
  const drawn = async (route: string, step: () => Promise<unknown>): Promise<number> => {
    const start = performance.now();
    await Promise.all([page.waitForResponse((response) => response.url().includes(`/api/${route}?`)), step()]);
    await settled(page);
    return performance.now() - start;
  };
  const row = async (label: string, measure: (round: number) => Promise<number>): Promise<void> => {
    const times: number[] = [];
    for (let round = 0; round < ROUNDS; round++) times.push(await measure(round));
    console.log(`| ${label} | ${times[0]?.toFixed(0)} ms | ${median(times).toFixed(0)} ms |`);
  };

  console.log(`| ${size.toLocaleString("en")} notes | first | median of ${ROUNDS} |\n|---|---|---|`);
  await drawn("queue", () => visit("review"));
  const start = performance.now();
  await page.locator(".question").waitFor();
  console.log(`| proposals, in the background | ${(performance.now() - start).toFixed(0)} ms | |`);
  const views = { today: "today", review: "queue", calendar: "day", links: "links", charts: "charts" };
  for (const [view, route] of Object.entries(views)) {
    await row(view, async () => {
      await drawn("changes", () => visit("changes"));
      return drawn(route, () => visit(view));
    });
  }
  await drawn("search", () => visit("search"));
  const prompts = promptsOf("tune").filter(({ notes }) => notes.length > 0);
  await row("search", (round) => drawn("search", () => page.fill("[type=search]", prompts[round]?.prompt ?? "")));
  await row("open a note", (round) => drawn("note", () => visit(`note/${ids[round]}`)));
  await row("save an edit", async (round) => {
    await page.keyboard.press("e");
    await page.getByLabel("Your version").pressSequentially(`${round}`);
    return drawn("note", () => page.keyboard.press("Control+Enter"));
  });
  await visit("review");
  await row("accept a proposal", async () => {
    await page.locator(".question").waitFor();
    return drawn("review", () => page.keyboard.press("a"));
  });
} finally {
  await browser.close();
  server.kill();
}
