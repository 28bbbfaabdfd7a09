import { symlinkSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { expect, test } from "vitest";
import { startDashboard } from "../../src/web/server.ts";
import { World, write } from "../support/world.ts";
import { serve } from "./support.ts";

/** `fetch` would tidy the path and set the Host. */
const statusOf = ({ origin }, path, headers = {}, method = "GET") =>
  new Promise((resolve, reject) => {
    request(origin, { path, headers, method }, (response) => resolve(response.resume().statusCode))
      .on("error", reject)
      .end();
  });

test("it is on loopback, and nothing is served without this launch's token", async () => {
  const world = new World();
  const [served, other] = [await serve(world), await serve(world)];
  expect(served.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[0-9a-f]{48}$/);
  for (const [path, method] of [["/"], ["/app.js"], ["/lib/preact/dist/preact.mjs"], ["/api/today", "POST"]]) {
    const tokens = ["", "?token=", "?token=é", "?ticket=", other.search, served.search];
    const statuses = await Promise.all(tokens.map((token) => statusOf(served, path + encodeURI(token), {}, method)));
    expect(statuses, path).toEqual([401, 401, 401, 401, 401, 200]);
  }
});

test("a request under another host name, or from another origin, is refused even with the token", async () => {
  const served = await serve(new World());
  const { port } = new URL(served.origin);
  const asking = (headers) => statusOf(served, `/api/today${served.search}`, headers, "POST");
  expect(await asking({ Host: `example.test:${port}` })).toBe(403);
  expect(await asking({ Host: "127.0.0.1" })).toBe(403);
  expect(await asking({ Origin: "http://example.test" })).toBe(403);
  expect(await asking({ Origin: "http://127.0.0.1:1" })).toBe(403);
  expect(await asking({ Origin: "null" })).toBe(403);
  expect(await asking({ Origin: served.origin })).toBe(200);
  expect(await asking({ Host: `localhost:${port}`, Origin: `http://localhost:${port}` })).toBe(200);
});

test("a ticket leads to the page once", async () => {
  const served = await serve(new World());
  const ticket = served.ticketUrl();
  expect((await fetch(ticket)).url).toBe(served.url);
  expect((await fetch(ticket)).status).toBe(401);
});

test("the page's policy allows no inline script and no other host", async () => {
  const { headers } = await fetch((await serve(new World())).url);
  expect(headers.get("content-security-policy")).toMatch(/^default-src 'none'; script-src 'self' 'sha256-[^ ]+';/);
  expect(headers.get("content-security-policy")).not.toMatch(/unsafe|https?:|\*/);
  expect(headers.get("referrer-policy")).toBe("no-referrer");
});

test("nothing outside the store is served, by path, by id or through a link", async () => {
  const world = new World();
  const outside = write(join(world.home, "diary.md"), "The quince is buried by the gate.\n");
  world.note("memories/own.md", "A note.\n");
  symlinkSync(outside, world.path("memories/linked.md"));
  const served = await serve(world);
  for (const path of ["/../package.json", "/lib/../../package.json", "/lib/zod/package.json", "/%2e%2e/LICENSE"])
    expect(await statusOf(served, path + served.search), path).toBe(404);
  for (const ref of [outside, "../../../diary.md", "linked"]) {
    for (const route of ["note", "history", "archive"])
      expect((await served.ask(route, { ref })).status, ref).toBe(422);
    expect((await served.ask("save", { ref, text: "x", version: "" })).status).toBe(422);
  }
  expect((await served.ask("impact", { file: outside })).error).toContain("is outside this project");
  expect((await served.ask("today", {}, "../..")).error).toContain("no folder here belongs to");
  for (const query of ["quince", ""])
    expect(JSON.stringify(await served.ask("search", { query, limit: 9 }))).not.toContain("quince");
  for (const verb of ["intake", "config", "snapshot-create", "ui", "constructor"])
    expect((await served.ask(verb)).status, verb).toBe(404);
});

test("bad input is told its cause and remedy, and the server goes on", async () => {
  const served = await serve(new World());
  const broken = await fetch(`${served.origin}/api/today${served.search}`, { method: "POST", body: "{" });
  expect([broken.status, (await broken.json()).error]).toEqual([400, expect.stringContaining("Send one")]);
  expect(await served.ask("calendar", { month: "March" })).toMatchObject({
    status: 400,
    error: expect.stringContaining("YYYY-MM"),
  });
  expect((await served.ask("pfm", { base64: btoa("no archive") })).status).toBe(422);
  expect(await statusOf(served, `/api/undo${served.search}`)).toBe(405);
  expect((await served.ask("overview")).status).toBe(200);
});

test("a port that is taken is named, and a closed dashboard is gone", async () => {
  const { surroundings } = new World();
  const first = await startDashboard(surroundings);
  const port = Number(new URL(first.url).port);
  await expect(startDashboard({ ...surroundings, port })).rejects.toThrow(`port ${port} is in use. Give another`);
  await first.close();
  await expect(fetch(first.url)).rejects.toThrow();
});

test("a note that is a link out of its shelf is in no list", async () => {
  const world = new World();
  const note = "---\nemphatic: true\nseen: [2026-03-02]\n---\nThe quince is by the gate. See [[own]].\n";
  const outside = write(join(world.home, "diary.md"), note);
  for (const file of ["memories/own.md", "inbox/idea.md"]) world.note(file, "---\nsources: [linked]\n---\nA note.\n");
  for (const file of ["memories/linked.md", "inbox/other.md"]) symlinkSync(outside, world.path(file));
  const { ask } = await serve(world);
  expect((await ask("queue")).output).toMatchObject({ questions: [{ id: "idea" }], withheld: 2 });
  const answers = [
    ...[await ask("queue"), await ask("links"), await ask("note", { ref: "own" })],
    ...[await ask("day", { date: "2026-03-02" }), (await ask("today")).output.recent],
  ];
  expect(JSON.stringify(answers)).not.toMatch(/quince|error/);
});

test("a ticket that no browser used lapses", async () => {
  const world = new World();
  const ticket = (await serve(world)).ticketUrl();
  world.on("2026-03-02", 13);
  expect((await fetch(ticket)).status).toBe(401);
});
