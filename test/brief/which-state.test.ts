import { expect, test } from "vitest";
import { World } from "../support/world.ts";

const FEES = {
  ...{ objective: "Fees", next: "Test the fee", summary: "Fee is half done." },
  ...{ decisions: ["Fees are flat"], constraints: ["Do not touch invoices"], questions: ["Do children pay?"] },
};
const LOGIN = { objective: "Login", next: "Add the reset mail", constraints: ["No new dependencies"] };
const briefOn = (world, day) => world.on(day).conversation().brief();

test("one question in an old conversation does not bring its old save back", async () => {
  const world = new World();
  const old = world.conversation();
  old.say("Build fees", "Done.", { edit: "fee.ts" });
  await old.run("save", FEES);
  await world.on("2026-03-20", 17).conversation().run("save", LOGIN);
  world.on("2026-03-20", 18);
  old.start("resume");
  old.say("What was that fee file called?", "fee.ts");
  const brief = briefOn(world, "2026-03-21");
  expect(brief).toContain("Objective: Login");
  expect(brief).not.toContain("Fees");

  old.say("Round the fee", "Done.", { edit: "fee.ts" });
  expect(briefOn(world, "2026-03-22")).toMatch(/yesterday, saved 2026-03-02.*\nObjective: Fees/);
});

test("the day's other conversations get a line each, until the day has a log", async () => {
  const world = new World();
  await world.on("2026-03-01").conversation().run("save", { objective: "Search", next: "Rank" });
  await world.on("2026-03-02", 10).conversation().run("save", FEES);
  world.on("2026-03-02", 11).conversation().say("What time is it?");
  const talk = world.conversation();
  for (const prompt of ["Let us design billing", "Use Stripe for it", "Plan the tables"]) talk.say(prompt);
  const last = world.on("2026-03-02", 17).conversation();
  await last.run("save", LOGIN);

  const brief = briefOn(world, "2026-03-03");
  expect(brief).toMatch(/Other conversations:\n- .*: Let us design billing\n- .*: Fees\n/);
  expect(brief).not.toMatch(/What time|Search|invoices/);

  world.on("2026-03-02", 18);
  await last.run("log", { summary: "A day.", objective: "Login", next: "Ship" });
  expect(briefOn(world, "2026-03-03")).not.toContain("Other conversations");
});

test("the constraints that a conversation began from outlast each compaction, until it saves", async () => {
  const world = new World();
  await world.conversation().run("save", FEES);
  const talk = world.on("2026-03-03").conversation();
  talk.start();
  talk.say("Carry on", "Done.", { edit: "fee.ts" });
  for (const brief of [talk.brief("compact"), talk.brief("compact")]) {
    expect(brief).toContain("Constraint: Do not touch invoices");
    expect(brief).not.toContain("Test the fee");
  }
  await talk.run("save", LOGIN);
  expect(talk.brief("compact")).not.toContain("invoices");
});

test("a compaction brings in nothing from a conversation that goes on beside it", async () => {
  const world = new World();
  const [beside, talk] = [world.conversation(), world.conversation()];
  beside.start();
  await beside.run("save", FEES);
  expect(talk.brief()).toContain("invoices");
  talk.say("Build login", "Done.", { edit: "login.ts" });
  expect(talk.brief("compact")).not.toContain("invoices");
});

test("many later conversations hide neither the last save nor that of another area", async () => {
  const world = new World();
  await world.run("switch", { area: "acme", create: true });
  await world.conversation().run("save", FEES);
  await world.run("switch", { area: "globex", create: true });
  await world.conversation().run("save", LOGIN);
  world.on("2026-03-20");
  for (let run = 0; run < 65; run++) world.conversation().say(`Summarise file ${run}`);
  expect(briefOn(world, "2026-03-21")).toContain("Objective: Login");
  expect(await world.text("switch", { area: "acme" })).toContain("Test the fee");
});

test("a README among the handoffs is no working state", async () => {
  const world = new World();
  await world.conversation().run("save", FEES);
  world.note("handoffs/README.md", "How this folder works.\n");
  expect(world.conversation().brief()).toContain("Objective: Fees");
});

test.each(["search", "remember"])("a request after /save stays a request, though it leads to %s", async (tool) => {
  const talk = new World().conversation();
  talk.say("Start on fees", "Fee table made.", { edit: "fee.ts" });
  talk.row("user", "<command-name>/daybook:save</command-name>");
  await talk.run("save", FEES);
  talk.row("user", "Now build the CSV export");
  talk.row("assistant", [{ type: "tool_use", id: "ours", name: `mcp__plugin_daybook_memory__${tool}`, input: {} }]);
  talk.row("user", [{ type: "tool_result", tool_use_id: "ours", content: "Done." }]);
  talk.edit("csv.ts");
  talk.hook("Stop", { last_assistant_message: "The header is still missing." });
  const brief = talk.brief("compact");
  expect(brief).toContain("- Now build the CSV export");
  expect(brief).toContain("Last answer: The header is still missing.");
});
