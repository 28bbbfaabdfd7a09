import { spawnSync } from "node:child_process";
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CHECKOUT, claudeBinary, PLUGIN } from "../../scripts/host/claude.ts";
import { calls, uses } from "../../scripts/host/steps.ts";
import { scratch } from "../support/scratch.ts";
import { read, World } from "../support/world.ts";

function claudeCommand(world, ...args) {
  const { status, stdout, stderr } = spawnSync(claudeBinary(), args, {
    env: { ...world.env, npm_config_offline: "true" },
    cwd: world.root,
    encoding: "utf8",
  });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

test.each([PLUGIN, CHECKOUT])("validate --strict passes for %s", (folder) => {
  expect(claudeCommand(new World(), "plugin", "validate", folder, "--strict")).toMatch(/passed/i);
});

test.each(["true", "false"])(
  "with tool search %s, an empty store adds at most 5,000 characters",
  async (toolSearch) => {
    const env = { ENABLE_TOOL_SEARCH: toolSearch };
    const [withIt, without] = [await new World().claude({ env }), await new World().claude({ env, plugin: null })];
    let [loaded, bare] = ["", ""];
    // The first request does not wait for the server.
    for (let turn = 0; turn < 20 && !loaded.includes("memory__apply"); turn++) {
      [loaded, bare] = [(await withIt.say("Hello.")).requests[0].raw, (await without.say("Hello.")).requests[0].raw];
    }
    await Promise.all([withIt.end(), without.end()]);
    expect(loaded).toContain("mcp__plugin_daybook_memory__remember");
    expect(loaded).toContain("mcp__plugin_daybook_memory__apply");
    expect(loaded.length - bare.length).toBeLessThanOrEqual(5000);
  },
);

test("every skill and command reaches the model under its short name, with its facts filled in", async () => {
  const world = new World();
  const claude = await world.claude();
  const files = [
    ...readdirSync(join(PLUGIN, "skills")).map((name) => [name, join(PLUGIN, "skills", name, "SKILL.md")]),
    ...readdirSync(join(PLUGIN, "commands")).map((name) => [name.replace(".md", ""), join(PLUGIN, "commands", name)]),
  ];
  for (const [name, path] of files) {
    const { sent, denied } = await claude.say(name === "help" ? "/daybook:help" : `/${name}`);
    expect(sent, name).toContain(read(path).split("\n---\n")[1].trim().split("\n")[0]);
    expect(sent, name).not.toMatch(/!`node|\$\{CLAUDE_|\$ARGUMENTS/);
    expect(denied, name).toEqual([]);
  }
  await claude.end();
}, 180_000);

test("installed from the marketplace, it works with no set-up", async () => {
  const world = new World({ git: false });
  claudeCommand(world, "plugin", "marketplace", "add", CHECKOUT);
  claudeCommand(world, "plugin", "install", "daybook@daybook");
  const claude = await world.claude({ plugin: null });
  const turn = await claude.say("We use pnpm.", calls("remember", { text: "Use pnpm", type: "feedback" }));
  await claude.end();
  expect(turn.sent).toContain('"status":"new"');
  expect(await world.ids("pnpm", { type: "memory" })).toEqual(["use-pnpm"]);
});

test("without its libraries, hooks keep and restore state, /compact is not trapped, and the remedy is told once", async () => {
  const plugin = join(scratch(), "a plugin");
  cpSync(PLUGIN, plugin, { recursive: true });
  const world = new World();
  const claude = await world.claude({ plugin });
  const first = await claude.say(
    "Add the quince parser.",
    uses("Write", { file_path: join(world.root, "a.txt"), content: "a" }),
  );
  expect(JSON.stringify(first.rows)).toContain("npm ci --ignore-scripts");
  expect((await claude.say("/compact")).requests.some(({ isSummary }) => isSummary)).toBe(true);
  await claude.end();
  const next = await world.claude({ plugin });
  const morning = await next.say("Morning.");
  await next.end();
  expect(morning.sent).toContain("First request: Add the quince parser.");
  expect(JSON.stringify(morning.rows)).not.toContain("npm ci");
  const doctor = world.cli(["doctor"], { cli: join(plugin, "lib", "daybook.cjs") });
  expect(doctor).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/failed +plugin: .*npm ci --ignore-scripts/),
  });
});

test("with autoAllow off, Claude Code asks, and an allowed save still finds its conversation", async () => {
  const world = new World();
  await world.run("config", { name: "autoAllow", value: false });
  const claude = await world.claude({ args: ["--allowedTools", "mcp__plugin_daybook_memory__save"] });
  await claude.say("Hello.");
  await claude.say("/clear");
  const turn = await claude.say(
    "Go.",
    calls("remember", { text: "Use pnpm", type: "feedback" }),
    calls("save", { objective: "A", next: "B" }),
  );
  await claude.end();
  expect(turn.denied).toEqual(["mcp__plugin_daybook_memory__remember"]);
  expect(read(JSON.parse(/\{"saved".*\}/.exec(turn.sent)[0]).path)).toContain(claude.sessionId);
});
