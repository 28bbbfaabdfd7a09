import { appendFileSync } from "node:fs";
import { expect, test } from "vitest";
import { filesUnder, read, World } from "../support/world.ts";

test("a day has all its conversations, open ones too, and no other day's", async () => {
  const world = new World();
  world.on("2026-03-01").conversation().say("Sunday's medlar.");
  const ended = world.on("2026-03-02").conversation();
  ended.say("Build the cart.", "Built.", { edit: "src/cart.ts" });
  await ended.run("save", { objective: "A cart", next: "Tax" });
  ended.end();
  const open = world.conversation();
  open.start();
  open.row("user", "Not yet seen by any hook.");
  await world.remember("Use pnpm");
  const text = await world.text("day");
  expect(text).toMatch(/User: Build the cart\.\nAssistant: Built\.\nFiles changed: src\/cart\.ts/);
  for (const part of ["Not yet seen by any hook", "A cart", "[[use-pnpm]]"]) expect(text).toContain(part);
  expect(text).not.toContain("medlar");
});

test("a quiet day is one line, and a very long one stays short", async () => {
  const world = new World();
  expect(await world.text("day")).toBe("2026-03-02 was quiet: no conversations, notes or commits.");
  const talk = world.conversation();
  talk.start();
  for (let turn = 0; turn < 500; turn++) talk.row("user", `Prompt ${turn} ${"word ".repeat(200)}`);
  const text = await world.text("day");
  expect(text.length).toBeLessThan(16_000);
  expect(text).toMatch(/Prompt 0 .*turns left out.*Prompt 499 /s);
});

test("after midnight, the day that is closed is the evening's, with its small hours", async () => {
  const world = new World();
  const talk = world.on("2026-03-02", 22).conversation();
  talk.say("Evening.");
  world.on("2026-03-03", 1);
  talk.say("Night.");
  expect(await world.text("day")).toMatch(/^# 2026-03-02\n.*Evening.*Night/s);
  expect(await talk.run("log", { summary: "Late.", objective: "Sleep", next: "Wake" })).toMatchObject({
    id: "2026-03-02",
    saved: true,
  });
  expect(world.on("2026-03-03", 9).conversation().brief()).not.toContain("Due:");
});

test("closing twice adds only what is new, and keeps what the user wrote", async () => {
  const world = new World();
  const { path } = await world.run("log", { summary: "Cart.", made: ["A cart"], topics: ["Cart"] });
  appendFileSync(path, "\n## Mine\n\nBy hand.\n");
  await world.run("log", {
    summary: "Cart and tax.",
    made: ["A cart", "Tax"],
    threads: ["Ship tomorrow"],
    topics: ["tax"],
  });
  expect(filesUnder(world.path("daily"))).toEqual([path]);
  expect(read(path)).toContain("tags: [cart, tax]");
  expect(read(path).split("---\n")[2]).toBe(
    "# 2026-03-02\n\nCart and tax.\n\n## Things made\n\n- A cart\n- Tax\n\n## Mine\n\nBy hand.\n\n## Open threads\n\n- Ship on 2026-03-03\n",
  );
});

test("a missed day's log leaves the newer state alone, and a day to come is refused", async () => {
  const world = new World();
  await world.run("save", { objective: "Newer", next: "Go" });
  await world
    .on("2026-03-02", 13)
    .run("log", { date: "2026-02-27", summary: "Friday.", objective: "Friday's", next: "Old" });
  expect(world.conversation().brief()).toContain("Objective: Newer");
  await expect(world.run("log", { date: "2026-03-09", summary: "x" })).rejects.toThrow(/has not come yet/);
});

test("the handoff keeps the summary of a save that no work has followed", async () => {
  const talk = new World().conversation();
  await talk.run("save", { objective: "A", next: "B", summary: "In detail." });
  await talk.run("log", { summary: "In short.", objective: "A", next: "C" });
  expect(talk.brief("compact")).toContain("Next step: C\nSummary: In detail.");
});

const SAVE = {
  ...{ objective: "Fees", next: "Test the fee", summary: "A cron job failed on DST." },
  ...{ decisions: ["Fees are flat"], constraints: ["Do not touch invoices"], questions: ["Do children pay?"] },
};

test("closing the day in a new conversation keeps what the day's last save held", async () => {
  const world = new World();
  await world.conversation().run("save", SAVE);
  const evening = world.on("2026-03-02", 18).conversation();
  await evening.run("log", { summary: "Fees.", objective: "Fees", next: "Ship", threads: ["Who signs off?"] });
  const brief = world.on("2026-03-03").conversation().brief();
  for (const part of ["Next step: Ship", "failed on DST", "Fees are flat", "Do not touch invoices"])
    expect(brief).toContain(part);
  expect(brief).toContain("Open questions:\n- Do children pay?\n- Who signs off?");
});

test("after further work the day's lists replace the save's, and a second log only adds to them", async () => {
  const talk = new World().conversation();
  await talk.run("save", SAVE);
  talk.say("Children do not pay.", "Noted.", { edit: "fee.ts" });
  await talk.run("log", { summary: "Fees.", objective: "Fees", next: "Ship", threads: ["Who signs off?"] });
  talk.say("One more thing.", "Done.", { edit: "tax.ts" });
  await talk.run("log", { summary: "Fees, tax.", objective: "Fees", next: "Ship", threads: ["Which tax rate?"] });
  expect(talk.brief("compact")).toMatch(/Fees are flat\nOpen questions:\n- Who signs off\?\n- Which tax rate\?\n/);
});

test("a small unsaved conversation does not hide a recent save, but an old one is only pointed to", async () => {
  const world = new World();
  await world.conversation().run("save", SAVE);
  world.on("2026-03-03").conversation().say("Fix a typo.", "Fixed.", { edit: "README.md" });
  const brief = world.on("2026-03-04").conversation().brief();
  expect(brief).toMatch(
    /First request: Fix a typo.*: Fees\n- Next step: Test the fee\n- Constraint: Do not touch invoices/s,
  );
  world.on("2026-03-20").conversation().say("Another typo.", "Fixed.", { edit: "README.md" });
  expect(world.conversation().brief()).toMatch(/The last saved state is .*: Fees\n(?!- )/);
});

test("a prompt keeps its own answer when a save follows it, asked for or typed", async () => {
  const world = new World();
  await world.run("config", { name: "checkpointPrompts", value: "2" });
  const talk = world.conversation();
  talk.say("Hello.");
  expect(talk.say("Why do slots overlap?", "The end time is inclusive.").asked).toContain("checkpoint is due");
  talk.row("assistant", [{ type: "text", text: "Saved." }]);
  talk.row("user", "<command-name>/daybook:wrapup</command-name>");
  talk.row("assistant", [{ type: "text", text: "Wrapped up, with a report that is longer than the answer." }]);
  expect(await world.text("day")).toMatch(/2 prompts\n.*overlap\?\nAssistant: The end time is inclusive\.\n\n/s);
  expect(talk.brief("compact")).toContain("Last answer: The end time is inclusive.");
});

test("an edit that failed or was refused changed no file", async () => {
  const world = new World();
  const talk = world.conversation();
  talk.say("Go.", "Done.", { edit: "kept (new).ts" });
  const results = {
    "denied.ts": "Daybook: a rule stops this.",
    "refused.ts": "the user said: not that",
    "kept (new).ts": "",
  };
  const names = Object.keys(results);
  const call = (id) => ({ type: "tool_use", id, name: "Write", input: { file_path: `${world.root}/${id}` } });
  talk.row("assistant", names.map(call));
  talk.row(
    "user",
    names.map((id) => ({ type: "tool_result", tool_use_id: id, content: results[id], is_error: true })),
  );
  expect((await world.run("day")).conversations[0].files).toEqual(["kept (new).ts"]);
});

test("today and yesterday are dates", async () => {
  const world = new World();
  expect((await world.run("day", { date: "Yesterday" })).date).toBe("2026-03-01");
  expect((await world.run("log", { date: "today", summary: "Quiet." })).id).toBe("2026-03-02");
});

const HALF_DONE = {
  ...{ objective: "Fees", next: "Test the fee", summary: "Fee is half done." },
  ...{ decisions: ["Fees are flat"], constraints: ["Do not touch invoices"], questions: ["Do children pay?"] },
};
const CLOSING = { summary: "A day.", objective: "Fees", next: "Ship" };

test("closing the day in a conversation that saved earlier keeps its save and the day's last", async () => {
  const world = new World();
  const talk = world.on("2026-03-02", 10).conversation();
  await talk.run("save", { objective: "Login", next: "Mail", constraints: ["No new dependencies"] });
  await world.on("2026-03-02", 17).conversation().run("save", HALF_DONE);
  world.on("2026-03-02", 18);
  await talk.run("log", CLOSING);
  expect(world.on("2026-03-03").conversation().brief()).toContain("- No new dependencies\n- Do not touch invoices");
});

test("after work in any conversation, the log's lists replace the save's, and may be empty", async () => {
  const world = new World();
  await world.on("2026-03-02", 10).conversation().run("save", HALF_DONE);
  world.on("2026-03-02", 14).conversation().say("Finish the fees", "Finished.", { edit: "fee.ts" });
  const closer = world.on("2026-03-02", 18).conversation();
  await closer.run("log", { ...CLOSING, decisions: ["Fees are a percentage"], threads: [] });
  const brief = world.on("2026-03-03").conversation().brief();
  expect(brief).toContain("Do not touch invoices");
  expect(brief).not.toMatch(/half done|Fees are flat|children pay/);
});

test("tomorrow, said after midnight, is the coming day in the handoff as in the log", async () => {
  const world = new World();
  await world
    .on("2026-03-03", 1)
    .conversation()
    .run("log", { ...CLOSING, next: "Ship tomorrow" });
  expect(world.on("2026-03-03", 9).conversation().brief()).toMatch(/Next step: Ship.*2026-03-03/);
});
