import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CHECKOUT, PLUGIN } from "../../scripts/host/claude.ts";
import { keepLauncher, stableCommand } from "../../src/connect/launcher.ts";
import { PLUGIN_ENTRY } from "../../src/self.ts";
import { toJson } from "../../src/transfer/bundle.ts";
import { scratch } from "../support/scratch.ts";
import { read, World, write } from "../support/world.ts";
import { bareRepository, filesOn, plant } from "../sync/support.ts";

/** Installs a version in a folder of its own, and starts its server once, as Claude Code would. */
function installed(world, name, env = {}) {
  const folder = join(scratch(), name);
  cpSync(PLUGIN, folder, { recursive: true });
  symlinkSync(join(CHECKOUT, "node_modules"), join(folder, "node_modules"), "junction");
  expect(world.cli(["mcp"], { cli: join(folder, "lib", "daybook.cjs"), input: "", env }).status).toBe(0);
  return folder;
}

test("the path that other agents are given outlasts an update, and says what to do once the plugin is gone", async () => {
  const world = new World();
  await world.remember("Use pnpm");
  const old = installed(world, "0.1.0");
  const shown = world.cli(["connect", "gemini", "--json"], { cli: join(old, "lib", "daybook.cjs") }).stdout;
  const [cli] = JSON.parse(JSON.parse(shown).connected[0].configuration.text).mcpServers.daybook.args;
  expect(cli).toBe(join(world.store.home, "daybook.cjs"));

  rmSync(old, { recursive: true });
  const gone = world.cli(["search", "pnpm"], { cli });
  expect([gone.status, gone.stdout]).toEqual([1, ""]);
  expect(gone.stderr).toMatch(/^error: Daybook is no longer at .*0\.1\.0.*Start Claude Code once/);

  installed(world, "0.2.0 it's $& `é`");
  expect(world.cli(["search", "pnpm"], { cli }).stdout).toContain("use-pnpm");
  expect(world.cli(["completions", "bash"], { cli }).stdout).toContain(`daybook() { node ${cli} "$@"; }`);
});

test("it uses the home that it lies in", () => {
  const [world, home] = [new World(), join(scratch(), "memory")];
  installed(world, "0.1.0", { DAYBOOK_HOME: home });
  const { stdout } = world.cli(["where", "--json"], { cli: join(home, "daybook.cjs") });
  expect(JSON.parse(stdout).user).toBe(join(home, "user"));
});

test("no sync, export or import carries or changes it", async () => {
  const [world, remote] = [new World(), bareRepository()];
  await world.remember("Use pnpm");
  const path = keepLauncher(world.env);
  const script = read(path);
  await world.run("sync", { remote });
  expect(filesOn(remote).join()).not.toContain("daybook.cjs");
  expect(read((await world.run("export", { output: join(scratch(), "all.json") })).path)).not.toContain("daybook.cjs");

  plant(remote, [["100644", "daybook.cjs", "changed"]]);
  await world.run("sync");
  const files = [{ shelf: "user", path: "../daybook.cjs", modified: new Date(0), bytes: Buffer.from("changed") }];
  const source = write(join(scratch(), "made.json"), toJson({ project: "shop", created: new Date(0), files }));
  expect((await world.run("import", { source })).skipped).toHaveLength(1);
  expect(read(path)).toBe(script);
});

test("a home of a newer format, or one that cannot be made, gives the plugin's own path", () => {
  const home = scratch();
  expect(stableCommand({ DAYBOOK_HOME: home }, "statusline")).toBe(`node ${join(home, "daybook.cjs")} statusline`);
  rmSync(join(home, "daybook.cjs"));
  const format = write(join(home, "format.json"), '{"format": 99}');
  expect(keepLauncher({ DAYBOOK_HOME: home })).toBe(PLUGIN_ENTRY);
  expect(keepLauncher({ DAYBOOK_HOME: join(format, "below") })).toBe(PLUGIN_ENTRY);
  expect(readdirSync(home)).toEqual(["format.json"]);
});

test("the status line and the shell's start-up line outlast an update, in a home with spaces and accents", () => {
  const world = new World({ home: join(scratch(), "Zoë's 家 folder") });
  const old = installed(world, "0.1.0");
  const shown = (...args) => world.cli(args, { cli: join(old, "lib", "daybook.cjs") }).stdout;
  const status = JSON.parse(shown("statusline", "--setting")).statusLine.command;
  const [startUp] = /eval .*bash.*/.exec(shown("completions", "--help"));
  rmSync(old, { recursive: true });
  installed(world, "0.2.0");

  const inBash = (line) => execFileSync("bash", ["-c", line], { cwd: world.root, env: world.env, input: "{}" });
  expect(String(inBash(status))).toMatch(/^Daybook: /);
  expect(JSON.parse(inBash(`${startUp}\ndaybook where --json`)).user).toBe(world.store.user.path);
});
