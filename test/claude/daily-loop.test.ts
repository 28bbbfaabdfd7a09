import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { calls, runs, USER_SAYS_YES, uses } from "../../scripts/host/steps.ts";
import { TOOL_PREFIX } from "../../src/conversation/tools.ts";
import { parsePfm, validatePfm } from "../../src/pfm/index.ts";
import { readFaults } from "../../src/store/faults.ts";
import { filesUnder, read, World } from "../support/world.ts";

const STATE = { objective: "Ship partial refunds", next: "Cap the amount", decisions: ["Amounts are integer cents"] };
const writes = (world, file) => uses("Write", { file_path: join(world.root, file), content: "export {};\n" });
const shown = (turn) => JSON.stringify(turn.rows);
const archives = (world) => filesUnder(world.path("sessions")).sort();

test("/compact is blocked until the save, which needs no prompt, and the state comes back", async () => {
  const world = new World();
  const claude = await world.claude();
  const first = await claude.say("Add refunds.", writes(world, "notes.txt"), { text: "Added." });
  expect(first.sent).toContain("/tour");

  const blocked = await claude.say("/compact");
  expect(shown(blocked)).toMatch(/1 edit \(notes\.txt\).*\/save.*\/compact force/);
  expect(blocked.requests).toEqual([]);

  const saved = await claude.say("/save", calls("save", STATE), { text: "Saved." });
  expect(saved.sent).toContain("Write down where this conversation stands");
  expect(saved.sent).toContain('"saved":true');
  expect(saved.denied).toEqual([]);

  claude.model.summary = "They talked about a kumquat.";
  const compacted = await claude.say("/compact");
  expect(compacted.requests.find(({ isSummary }) => isSummary).fresh).toContain(
    "corrections and constraints word for word",
  );
  const after = await claude.say("Go on.");
  expect(after.sent).toMatch(/This conversation's state.*Objective: Ship partial refunds\nNext step: Cap the amount/s);
  expect(after.sent).toContain("/extract");
  await claude.end();

  const [archive, ...others] = archives(world);
  expect(others).toEqual([]);
  expect(validatePfm(readFileSync(archive))).toEqual({ valid: true });
  expect(parsePfm(readFileSync(archive)).sections.map(({ name }) => name)).toEqual([
    "content",
    "chain",
    "tools",
    "metrics",
  ]);
  expect(read(archive).match(/kumquat/g)).toHaveLength(1);
  expect(read(archive)).toContain("User: Add refunds.");
  expect(read(archive)).not.toMatch(/Daybook is this project's memory|Write down where/);
  expect(world.git("status", "--porcelain")).toBe("?? notes.txt\n");

  const morning = await world.claude();
  expect((await morning.say("Morning.")).sent).toMatch(
    /Working state.*Ship partial refunds.*Amounts are integer cents/s,
  );
  await morning.end();
  expect(readFaults(world.store.home)).toEqual([]);
});

test("/compact force goes on, and after /clear the state is a pointer and saves go to the new conversation", async () => {
  const world = new World();
  const claude = await world.claude();
  await claude.say("Add refunds.", calls("save", STATE), writes(world, "notes.txt"), { text: "Added." });
  expect((await claude.say("/compact force")).requests.some(({ isSummary }) => isSummary)).toBe(true);
  await claude.say("/clear");
  const fresh = await claude.say(
    "Something else.",
    writes(world, "other.txt"),
    calls("save", { objective: "Other work", next: "Go" }),
  );
  expect(fresh.sent).toContain("The last working state, not loaded, is");
  expect(fresh.sent).not.toContain("Cap the amount");
  expect((await claude.say("/compact")).requests.some(({ isSummary }) => isSummary)).toBe(true);
  await claude.end();
  const states = filesUnder(world.path("handoffs")).filter((path) => !path.endsWith("-auto.md"));
  expect(states.map((path) => /## Objective\n\n(.*)/.exec(read(path))[1]).sort()).toEqual([
    "Other work",
    "Ship partial refunds",
  ]);
});

test("a full context goes on, and keeps an early correction that the summary dropped", async () => {
  const world = new World();
  const claude = await world.claude();
  await claude.say("Build the cart.", writes(world, "cart.txt"), { text: "Built." });
  await claude.say("No, never round the total. Round each line.");
  for (let turn = 0; turn < 6; turn++) await claude.say(`Add field ${turn}.`);
  claude.model.summary = "A cart is being built.";
  const full = await claude.say("Now the checkout.", { tooLong: true }, { text: "Checkout done." });
  expect(full.result).toBe("Checkout done.");
  expect(full.requests.at(-1).text).toContain("A cart is being built.");
  expect(full.requests.at(-1).text).toMatch(/word for word:\n- No, never round the total\./);
  await claude.end();
});

test("a save is asked for once as the context fills, before the automatic compaction", async () => {
  const world = new World();
  const claude = await world.claude({ env: { CLAUDE_CODE_AUTO_COMPACT_WINDOW: "100000" } });
  await claude.say("Start.");
  const turns = [await claude.say("More.", { text: "Sure.", tokens: 58_000 }, { text: "Noted.", tokens: 58_000 })];
  for (const prompt of ["And more.", "Still more."])
    turns.push(await claude.say(prompt, { text: "Sure.", tokens: 59_000 }));
  await claude.end();
  expect(turns.flatMap(({ sent }) => sent.match(/context is filling up/g) ?? [])).toHaveLength(1);
  expect(claude.model.requests.some(({ isSummary }) => isSummary)).toBe(false);
});

test("Stop asks for a checkpoint at the 25th prompt, once", async () => {
  const world = new World();
  const claude = await world.claude();
  const asked = [];
  for (let prompt = 1; prompt <= 28; prompt++) {
    if ((await claude.say(`Question ${prompt}?`)).sent.includes("A checkpoint is due")) asked.push(prompt);
  }
  await claude.end();
  expect(asked).toEqual([25]);
});

test("/close-day logs the day, promotes only on a yes, and the rule is in the next brief", async () => {
  const world = new World();
  const rule = "Never mock the database in tests";
  for (const day of ["2026-03-02", "2026-03-03", "2026-03-05"]) {
    const claude = await world.claude({ env: { DAYBOOK_TODAY: day } });
    const turn = await claude.say("Stop mocking the database.", calls("remember", { text: rule, type: "feedback" }));
    expect(turn.denied).toEqual([]);
    await claude.end();
  }
  const env = { DAYBOOK_TODAY: "2026-03-05" };
  const promote = calls("promote", { ids: ["never-mock-the-database-in-tests"], as: "rule" });
  const unasked = await world.claude({ env });
  const log = runs("log", {
    date: "2026-03-05",
    summary: "Tests use a real database.",
    objective: "Real tests",
    next: "Port cart.test",
  });
  const closing = await unasked.say(
    "/close-day 2026-03-05",
    runs("day", { date: "2026-03-05" }),
    log,
    runs("audit"),
    promote,
    runs("promote", promote.calls[0].input),
  );
  await unasked.end();
  expect(closing.sent).toContain("User: Stop mocking the database.");
  expect(closing.sent).toContain("Dates: 2026-03-05, 2026-03-03, 2026-03-02");
  expect(closing.denied).toEqual([`${TOOL_PREFIX}promote`]);
  expect(closing.sent).toContain("needs the user's yes");
  expect(filesUnder(world.path("rules"))).toEqual([]);
  expect(read(world.path("daily/2026-03-05.md"))).toContain("Tests use a real database.");

  const asked = await world.claude({ env, args: USER_SAYS_YES });
  await asked.say("Yes, make it a rule.", promote);
  await asked.end();
  const morning = await world.claude({ env: { DAYBOOK_TODAY: "2026-03-06" } });
  const { sent } = await morning.say("Morning.");
  await morning.end();
  expect(sent).toContain(`## Rules\n- ${rule}`);
  expect(sent).toContain("Next step: Port cart.test");
  expect(world.git("status", "--porcelain")).toBe("");
});

test("a skill of ours ends saved, with the user's replies to it", async () => {
  const world = new World();
  const claude = await world.claude();
  await claude.say("Add refunds.", writes(world, "notes.txt"));
  await claude.say("/close-day", runs("log", { summary: "Refunds.", objective: "Refunds", next: "Test" }), {
    text: "Promote these?",
  });
  for (const reply of ["Not the first.", "Nor the second.", "Nor the third."]) await claude.say(reply, runs("audit"));
  expect((await claude.say("/compact")).requests.some(({ isSummary }) => isSummary)).toBe(true);
  await claude.end();
});

test("a crash loses nothing, and a resume and a fork add parts without repeating a word", async () => {
  const world = new World();
  const claude = await world.claude();
  await claude.say("Remember the quince.", writes(world, "notes.txt"), { text: "Left at the parser." });
  await claude.end("SIGKILL");
  expect(validatePfm(readFileSync(archives(world)[0])).valid).toBe(false);

  const next = await world.claude();
  expect((await next.say("Morning.")).sent).toMatch(
    /never saved.*First request: Remember the quince.*notes\.txt.*Left at the parser/s,
  );
  await next.end();
  for (const [prompt, ...more] of [["Resumed on a medlar."], ["Forked on a damson.", "--fork-session"]]) {
    const again = await world.claude({ args: ["--resume", claude.sessionId, ...more] });
    await again.say(prompt);
    await again.end();
  }
  expect(archives(world).map((path) => validatePfm(readFileSync(path)).valid)).toEqual([true, true, true, true]);
  const prompts = archives(world).flatMap((path) => read(path).match(/^User: .*/gm));
  expect(prompts.sort()).toEqual([
    "User: Forked on a damson.",
    "User: Morning.",
    "User: Remember the quince.",
    "User: Resumed on a medlar.",
  ]);
});

test("a conversation keeps its area through /clear, and what it began from through a compaction", async () => {
  const world = new World();
  world.time = new Date();
  await world.run("switch", { area: "acme", create: true });
  await world.run("save", { ...STATE, constraints: ["Use their quince VPN"] });
  const claude = await world.claude();
  await claude.say("Carry on.", writes(world, "notes.txt"), { text: "Done." });
  await claude.say("/compact force");
  expect((await claude.say("Next.")).sent).toMatch(/began from.*Constraint: Use their quince VPN/s);

  await world.conversation().run("switch", { area: "globex", create: true });
  await claude.say("/clear");
  expect((await claude.say("Something else.")).sent).toContain("The area is [[acme]]");
  await claude.end();
});
