import { join } from "node:path";
import { expect, test } from "vitest";
import { applies, runs, USER_SAYS_YES, uses } from "../../scripts/host/steps.ts";
import { survey } from "../../src/context/config/audit.ts";
import { findDescriptions } from "../../src/context/config/descriptions.ts";
import { sentIn } from "../../src/context/cost/ledger.ts";
import { FIXED_CHARS, tokensOf } from "../../src/context/cost/share.ts";
import { answer } from "../../src/web/api.ts";
import { PLAN, put, shop } from "../context/support.ts";
import { World } from "../support/world.ts";

const marks = (text) => [...new Set(text.match(/\bZ[A-Z]{2}\w*/g))].sort();
const reads = (world, file) => uses("Read", { file_path: join(world.root, file) });
const skill = (frontmatter) => `---\n${frontmatter}\n---\nZBODY`;

const usageOf = (scale) => ({
  ...{ input_tokens: 11 * scale, output_tokens: 130 },
  ...{ cache_read_input_tokens: 1700 * scale, cache_creation_input_tokens: 420 * scale },
  cache_creation: { ephemeral_1h_input_tokens: 190 * scale, ephemeral_5m_input_tokens: 230 * scale },
});

const WITH_CLAUDE_MD = {
  "CLAUDE.md":
    "---\nkey: ZFRONT\n---\nZROOT @a1.md, (@no.md) **@bold.md** @my\\ file.md#top `@no.md` @../outside.md\n\n<!-- ZCOMMENT @no.md -->\n\n    @no.md\n",
  ...Object.fromEntries([1, 2, 3, 4, 5].map((hop) => [`a${hop}.md`, `ZHOP${hop} @a${hop + 1}.md`])),
  ...{ "no.md": "ZNO", "bold.md": "ZBOLD", "my file.md": "ZSPACE", "~/work/outside.md": "ZOUTSIDE" },
  ...{ ".claude/CLAUDE.md": "ZDOT", "CLAUDE.local.md": "ZLOCAL", "AGENTS.md": "ZAGENTS", "~/work/CLAUDE.md": "ZABOVE" },
  ...{ "~/.claude/CLAUDE.md": "ZUSER @~/mine.md", "~/mine.md": "ZMINE", "~/.claude/rules/a.md": "ZUSERRULE" },
  ...{ ".claude/rules/deep/a.md": "ZRULE", ".claude/rules/skipped.md": "ZEXCLUDED", "extra.md": "ZEXTRA" },
  ".claude/rules/scoped.md": "\ufeff---\r\npaths: **/*.ts\r\n---\r\nZSCOPED @../../extra.md",
  ".claude/rules/cursor.md": "---\nglobs: lib/**\n---\nZGLOBS",
  ".claude/settings.json": JSON.stringify({ claudeMdExcludes: ["**/skipped.md"], skillOverrides: { off: "off" } }),
  ...{ "src/CLAUDE.md": "ZNESTED", "src/.claude/rules/a.md": "ZNESTEDRULE" },
  ".claude/skills/plain/SKILL.md": skill("description: ZSKILL\nwhen_to_use: ZWHEN"),
  ".claude/skills/long/SKILL.md": skill(`description: ZLONG ${"y ".repeat(900)}ZCUT`),
  ".claude/skills/manual/SKILL.md": skill("description: ZMANUAL\ndisable-model-invocation: true"),
  ".claude/skills/off/SKILL.md": skill("description: ZOFF"),
  "~/.claude/skills/bare/SKILL.md": "# ZBARE\n\nZBODY",
  ".claude/commands/git/sync.md": skill("description: ZCOMMAND"),
  ".claude/agents/critic.md": skill("name: critic\ndescription: ZCRITIC"),
};
const WITH_AGENTS_MD = { "AGENTS.md": "ZAGENTS @more.md", "more.md": "ZMORE", "src/AGENTS.md": "ZNESTED" };

test.each([
  ["CLAUDE.md", WITH_CLAUDE_MD, ""],
  ["CLAUDE.md from a subfolder", WITH_CLAUDE_MD, "src"],
  ["AGENTS.md", WITH_AGENTS_MD, ""],
])("the audit lists just what Claude Code sends: %s", async (_, files, folder) => {
  const world = put(new World({ name: "work/shop" }), { ...files, "src/a.ts": "1;" });
  const memory = `~/.claude/projects/${world.root.replace(/[^a-zA-Z0-9]/g, "-")}/memory/MEMORY.md`;
  put(world, { [memory]: `ZMEMORY\n${"line\n".repeat(198)}ZLAST\nline\nZLOST\n` });
  const cwd = join(world.root, folder);
  const claude = await world.claude({ plugin: null, cwd });
  const { requests } = await claude.say("Go.", reads(world, "src/a.ts"));
  await claude.end();

  const { host, instructions } = survey({ ...world.store, cwd });
  const described = findDescriptions(host).map(({ text }) => text);
  const always = [...instructions.flatMap(({ when, sent }) => (when ? [] : sent)), ...described];
  expect(marks(always.join(" "))).toEqual(marks(requests[0].text));
  expect(marks([...instructions.map(({ sent }) => sent), ...described].join(" "))).toEqual(marks(requests[1].text));
  // The built-in memory arrives as a quotation.
  const plain = (text) => text.replace(/^> /gm, "").replace(/\n+/g, "\n");
  expect(always.filter((text) => !plain(requests[0].text).includes(plain(text)))).toEqual([]);
});

test("/audit-config moves text out of every request, and it comes back when it is needed", async () => {
  const world = shop();
  const first = await world.claude({ args: USER_SAYS_YES });
  const proposal = await first.say("/audit-config", runs("trim-config", { ...PLAN, dryRun: true }));
  expect(proposal.sent).toContain("src/cart/tax.ts is now src/cart/vat.ts");
  expect(proposal.sent).toContain("+++ .claude/rules/api-handlers.md");
  expect((await first.say("Yes.", applies("trim-config", PLAN))).sent).toContain("Changed 7 files");
  await first.end();

  const next = await world.claude({ args: ["--allowedTools", "Skill"] });
  const steps = [
    reads(world, "src/api/orders.ts"),
    uses("Skill", { skill: "releasing" }),
    reads(world, "package-lock.json"),
  ];
  const { requests } = await next.say("Go.", ...steps);
  expect(requests[0].text).not.toMatch(/by cursor|error rate|Black Friday|rollback switch/);
  expect(requests[1].fresh).toContain("Pagination is by cursor");
  expect(requests[2].fresh).toContain("Watch the error rate");
  expect(requests[3].fresh).toContain("denied");
  expect((await next.say("Why do the legacy coupon tables have odd column names?")).sent).toContain("[[background]]");
  await next.end();
});

test("a denial holds for a folder with brackets, in settings that the audit takes for readable", async () => {
  const world = put(new World(), {
    "app/[id]/gen.ts": "ZDENIED",
    "open.txt": "ZOPEN",
    ".claude/settings.json": Buffer.from("\ufeff{}", "utf16le"),
    ".claude/settings.local.json": Buffer.from(
      '\ufeff{"permissions":{"deny":["Read(/open.txt)"]}}',
      "utf16le",
    ).swap16(),
  });
  await world.run("trim-config", { deny: ["app/[id]/gen.ts"] });
  expect((await world.run("audit-config")).findings).toMatchObject([{ file: ".claude/settings.local.json" }]);
  const claude = await world.claude({ plugin: null });
  const { sent } = await claude.say("Go.", reads(world, "app/[id]/gen.ts"), reads(world, "open.txt"));
  await claude.end();
  expect(marks(sent)).toEqual(["ZOPEN"]);
});

test("/context-cost agrees with Claude Code's own bill, and why with what the model was sent", async () => {
  const world = put(new World(), { "big.txt": "A line of text.\n".repeat(500) });
  const claude = await world.claude();
  const usage = usageOf(10);
  const first = await claude.say(
    "Look.",
    { ...reads(world, "big.txt"), text: "Reading.", usage },
    { text: "Done.", usage },
  );
  const turn = await claude.say("/context-cost", runs("context-cost"), runs("why"));
  await claude.end();
  expect(turn.denied).toEqual([]);
  expect(turn.sent).toMatch(/Read big.txt.*Daybook's own share.*SessionStart: the brief/s);

  const cost = await world.run("context-cost");
  expect(cost.total.requests).toBe(5);
  expect(cost.total.dollars).toBeCloseTo(turn.rows.at(-1).total_cost_usd, 9);
  expect(cost.daybook.tools).toBeGreaterThan(100);
  const [brief] = /<daybook>.*<\/daybook>/s.exec(first.requests[0].text);
  expect((await world.run("why")).chars).toBe(brief.length);
  const { output } = await answer("charts", { days: 2 }, { cwd: world.root, env: world.env });
  const charted = (row) => row[0] + row[1];
  expect([output.injected.brief, output.usage.tokens_in].map(charted)).toEqual([
    tokensOf(brief.length),
    sentIn(cost.total),
  ]);
});

test.each(["claude-fable-5-2", "claude-sonnet-5-5", "claude-haiku-5-5"])(
  "%s has the prices that Claude Code charges",
  async (model) => {
    const world = new World({ git: false });
    const claude = await world.claude({ plugin: null, args: ["--model", model] });
    await claude.say("Short.", { text: "OK.", usage: usageOf(1) });
    const { rows } = await claude.say("Long.", { text: "OK.", usage: usageOf(50) });
    await claude.end();
    const cost = await world.run("context-cost");
    expect(cost.models).toMatchObject([{ model }]);
    expect(cost.total.dollars).toBeCloseTo(rows.at(-1).total_cost_usd, 9);
  },
);

test("the fixed part of Daybook's share is near what it adds to a request", async () => {
  const sizes = [];
  for (const plugin of [null, undefined]) {
    const world = new World();
    await world.run("config", { name: "enabled", value: false });
    const claude = await world.claude({ plugin });
    sizes.push((await claude.say("Go.")).requests[0].raw.length);
    await claude.end();
  }
  expect(Math.abs(sizes[1] - sizes[0] - FIXED_CHARS), `it adds ${sizes[1] - sizes[0]}`).toBeLessThan(FIXED_CHARS / 5);
});
