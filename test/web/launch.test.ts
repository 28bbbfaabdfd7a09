import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { applies, runs, USER_SAYS_YES } from "../../scripts/host/steps.ts";
import { MOST_AUDITED_AT_ONCE } from "../../src/web/proposals.ts";
import { showDashboard } from "../../src/web/show.ts";
import { CLI, read, World, write } from "../support/world.ts";
import { serve } from "./support.ts";

const onUnix = test.skipIf(process.platform === "win32");

/** Stands in for the user's browser, and keeps the address that it was given. */
function browserIn({ home }) {
  const path = write(join(home, "browser"), `#!/bin/sh\nprintf %s "$1" > "${home}/opened"\n`);
  chmodSync(path, 0o755);
  return { env: { BROWSER: path }, opened: () => read(join(home, "opened")) };
}

async function start(world, args, env = {}) {
  const child = spawn(process.execPath, [CLI, "ui", "--json", ...args], {
    cwd: world.root,
    env: { ...world.env, ...env },
  });
  onTestFinished(() => void child.kill());
  return { child, ...JSON.parse((await once(child.stdout, "data"))[0]) };
}

test("the built command prints its link once it listens, serves the page and its libraries, and is gone when stopped", async () => {
  const world = new World();
  const { child, url, isOpened } = await start(world, ["--no-open"], browserIn(world).env);
  expect(isOpened).toBe(false);
  const html = await (await fetch(url)).text();
  const files = [...html.matchAll(/"(\/[^"]+\?token=\w+)"/g)].map(([, file]) => new URL(file, url));
  expect(files.map(({ pathname }) => pathname)).toContain("/app.js");
  for (const file of files) expect((await fetch(file)).status, file.pathname).toBe(200);

  const taken = world.cli(["ui", "--no-open", "--port", new URL(url).port]);
  expect([taken.status, taken.stderr]).toEqual([1, expect.stringMatching(/^error: port \d+ is in use/)]);
  expect(world.cli(["ui", "--port", "99999"]).status).toBe(2);
  child.kill("SIGINT");
  await once(child, "exit");
  await expect(fetch(url)).rejects.toThrow();
});

onUnix("the browser is started without the token in its arguments", async () => {
  const world = new World();
  const browser = browserIn(world);
  const { url, isOpened } = await start(world, [], browser.env);
  expect(isOpened).toBe(true);
  expect(browser.opened()).not.toContain(new URL(url).searchParams.get("token"));
  expect((await fetch(browser.opened())).url).toBe(url);
});

test("a large store is audited in the background, and what was answered leaves the list at once", async () => {
  const world = new World();
  for (const text of ["Use pnpm", "Deploy on Tuesdays", "Write in French"])
    await world.remember(text, { emphatic: true });
  for (let at = 0; at < MOST_AUDITED_AT_ONCE; at++) world.note(`memories/m${at}.md`, `Item ${at}\n`);
  const { origin, search } = new URL((await start(world, ["--no-open"])).url);
  const queue = async () => {
    const { output } = await (await fetch(`${origin}/api/queue${search}`, { method: "POST" })).json();
    return [output.isChecking, ...output.questions.map(({ id }) => id).sort()];
  };
  expect(await queue()).toEqual([true]);
  await expect.poll(queue, { timeout: 40_000 }).toEqual([false, "deploy-on-tuesdays", "use-pnpm", "write-in-french"]);
  world.cli(["promote", "use-pnpm", "--as", "rule"]);
  world.cli(["decline", "write-in-french"]);
  expect(await queue()).toEqual([true, "deploy-on-tuesdays"]);
  await expect.poll(queue, { timeout: 40_000 }).toEqual([false, "deploy-on-tuesdays"]);
});

test("with no browser to start, it still serves", async () => {
  const world = new World();
  const { url, isOpened } = await start(world, [], { BROWSER: join(world.home, "missing") });
  expect([isOpened, (await fetch(url)).status]).toEqual([false, 200]);
});

onUnix("/dashboard needs no permission, keeps the link from the model, and ends with Claude Code", async () => {
  const world = new World();
  const browser = browserIn(world);
  const claude = await world.claude({ env: browser.env });
  let url = "";
  try {
    const turn = await claude.say("/dashboard", runs("ui"), { text: "It is open." });
    ({ url } = await fetch(browser.opened()));
    expect([turn.denied, (await fetch(url)).status]).toEqual([[], 200]);
    expect(turn.sent).toContain("It is open in the browser.");
    expect(turn.sent).not.toContain(new URL(url).searchParams.get("token"));

    const again = await claude.say("/dashboard", runs("ui"), runs("ui", { open: false }), { text: "It is open." });
    expect((await fetch(browser.opened())).url).toBe(url);
    expect(again.sent).toContain("needs the user's yes");
  } finally {
    await claude.end();
  }
  await expect.poll(() => fetch(url).catch(() => "gone"), { timeout: 20_000 }).toBe("gone");
});

test("with no browser, /dashboard gets the link on the user's yes", async () => {
  const claude = await new World().claude({ args: USER_SAYS_YES });
  onTestFinished(() => claude.end());
  const { sent } = await claude.say("/dashboard", runs("ui"), applies("ui", { open: false }), { text: "Here." });
  expect(sent).toContain("No browser could be opened. For the link");
  expect((await fetch(/The dashboard is at (\S+=\w+)/.exec(sent)[1])).status).toBe(200);
});

test("asking for a port that is taken leaves the running dashboard as it is", async () => {
  const world = new World();
  const show = (port) => showDashboard({ port, open: false }, { store: world.store, env: world.env, front: "mcp" });
  const { url } = await show(undefined);
  const taken = Number(new URL((await serve(world)).url).port);
  await expect(show(taken)).rejects.toThrow("is in use");
  expect([(await fetch(url)).status, (await show(undefined)).url]).toEqual([200, url]);
});
