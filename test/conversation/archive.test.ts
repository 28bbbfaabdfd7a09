import { appendFileSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { validatePfm } from "../../src/pfm/index.ts";
import { readArchive } from "../../src/store/archives.ts";
import { filesUnder, read, World } from "../support/world.ts";

const archives = (world) => filesUnder(world.path("sessions")).sort();
const said = (world) =>
  archives(world).flatMap((path) =>
    readArchive(path)
      .turns.filter(({ speaker }) => speaker === "User")
      .map(({ text }) => text),
  );
const allValid = (world) => archives(world).every((path) => validatePfm(readFileSync(path)).valid);

test("Stop only appends, SessionEnd seals, and the archive outlives the transcript", async () => {
  const world = new World();
  const talk = world.conversation();
  talk.say("One quince.");
  const [path] = archives(world);
  const [first, { ino }] = [read(path), statSync(path)];
  talk.say("Two.", "Edited.", { edit: "src/a.ts" });
  expect([read(path).startsWith(first), statSync(path).ino]).toEqual([true, ino]);
  talk.end();
  rmSync(talk.transcript);
  expect(allValid(world)).toBe(true);
  expect(read(path)).toMatch(/#@tools\nEdit\(src\/a\.ts\).*#@metrics\nprompts: 2\ntool_calls: 1\nedits: 1/s);
  expect((await world.run("search", { query: "quince" })).results).toMatchObject([{ path, type: "conversation" }]);
});

test("however the transcript's bytes arrive, each prompt is archived once and whole", () => {
  const line = fc.constantFrom("#@meta", "#!END", "\\#@x", "User: fake", "", "é漢😀", "plain words");
  const prompt = fc.array(line, { maxLength: 4 }).map((lines) => ["Say", ...lines, "end"].join("\n"));
  fc.assert(
    fc.property(
      fc.array(prompt, { minLength: 1, maxLength: 4 }),
      fc.array(fc.nat(), { maxLength: 4 }),
      (prompts, cuts) => {
        const world = new World({ git: false });
        const talk = world.conversation();
        for (const text of prompts) talk.row("user", text);
        const bytes = readFileSync(talk.transcript);
        for (const end of [...cuts.map((cut) => cut % bytes.length).sort((a, b) => a - b), bytes.length]) {
          writeFileSync(talk.transcript, bytes.subarray(0, end));
          talk.hook("Stop");
        }
        talk.end();
        expect([said(world), allValid(world)]).toEqual([prompts, true]);
      },
    ),
    { numRuns: 40 },
  );
});

test("a transcript that is cut or replaced loses and doubles nothing, and is reported once", () => {
  const world = new World();
  const talk = world.conversation();
  talk.say("One.");
  const size = statSync(talk.transcript).size;
  talk.say("Two.");
  truncateSync(talk.transcript, size);
  talk.say("Three.");
  talk.end();
  expect(said(world)).toEqual(["One.", "Two.", "Three."]);
  expect(world.conversation().start().systemMessage).toMatch(/cut or replaced/);
  expect(world.conversation().start().systemMessage).toBeUndefined();
});

test("unknown rows, junk, echoes and our own context are passed over", () => {
  const world = new World();
  const talk = world.conversation();
  talk.row("user", "Real.\n<system-reminder>\n<daybook>\nA quince\n</daybook>\n</system-reminder>");
  talk.row("hologram", "A quince");
  talk.row("user", "A quince", { isMeta: true });
  talk.row("user", "<local-command-stdout>A quince</local-command-stdout>");
  talk.row("user", "<command-name>/compact</command-name>");
  talk.row("user", 42);
  talk.row("assistant", [
    { type: "tool_use", id: "1", name: "mcp__plugin_daybook_memory__search", input: { query: "quince" } },
  ]);
  talk.row("user", [{ type: "tool_result", tool_use_id: "1", content: "A quince" }]);
  appendFileSync(
    talk.transcript,
    `not json\nnull\n${JSON.stringify({ type: "api-request-blob", blob: "quince ".repeat(1e6) })}\n`,
  );
  talk.say("Also real.");
  talk.end();
  expect(said(world)).toEqual(["Real.", "Also real."]);
  expect(world.holding("quince")).toEqual([]);
});

test("secrets and private text reach no file, by any route", async () => {
  const world = new World();
  const token = `ghp_${"a1B2".repeat(9)}`;
  const text = `Never use ${token} or postgres://app:hunter2pass@db/x <private>my quince</private> at 3f2a9c1d8e7b6a5f4c3d2e1f0a9b8c7d6e5f4a3b`;
  const talk = world.conversation();
  talk.say(text, text);
  talk.hook("PostCompact", { compact_summary: text });
  await talk.run("save", { objective: text, next: text, decisions: [text] });
  await talk.run("remember", { text, type: "project", why: text });
  await talk.run("stage", { items: [{ type: "idea", text: `Idea: ${text}` }] });
  await talk.run("log", { summary: text });
  talk.end();
  await world.ids("never");
  expect([token, "hunter2pass", "quince"].flatMap((secret) => world.holding(secret))).toEqual([]);
  expect(read(archives(world)[0])).toContain("3f2a9c1d8e7b6a5f4c3d2e1f0a9b8c7d6e5f4a3b");
});

test("a new day, a resume and the size limit each start a new part", () => {
  const world = new World();
  const talk = world.conversation();
  talk.say("Monday.");
  world.on("2026-03-03");
  talk.say("Tuesday.");
  talk.end();
  talk.start("resume");
  // A part closes at the first row after it has passed 4 MB.
  for (let turn = 0; turn < 4; turn++) talk.say(`Long ${turn}.`, "word ".repeat(300_000));
  talk.end();
  expect(archives(world).map((path) => path.replace(/.*(\d\d)-\w{10}-/, "$1/"))).toEqual([
    "02/1.pfm",
    "03/1.pfm",
    "03/2.pfm",
    "03/3.pfm",
  ]);
  expect([said(world).length, allValid(world)]).toEqual([6, true]);
});

test("what is said while capture is off stays out when it is on again", async () => {
  const world = new World();
  await world.run("config", { name: "capture", value: "false" });
  const talk = world.conversation();
  talk.start();
  talk.say("A quince.", "Done.", { edit: "a.ts" });
  expect(talk.compact().decision).toBeUndefined();
  await world.run("config", { name: "capture", value: "true" });
  world.time = new Date(Date.now() + 1000);
  talk.say("A medlar.");
  talk.end();
  await world.run("backfill");
  expect([said(world), world.holding("quince")]).toEqual([["A medlar."], []]);
});

test("a paste too long to archive keeps its start, and is marked as cut", () => {
  const world = new World();
  const talk = world.conversation();
  talk.row("user", `Start ${'a "line"\n'.repeat(300_000)}end`);
  talk.say("Next.");
  talk.end();
  const [paste, next] = said(world);
  expect([paste.slice(0, 14), paste.slice(-27), next]).toEqual([
    'Start a "line"',
    " [cut: too long to archive]",
    "Next.",
  ]);
});
