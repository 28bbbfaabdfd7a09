import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { PLUGIN } from "../../scripts/host/claude.ts";
import { hasColour } from "../../src/cli/paint.ts";
import { makeProgram } from "../../src/cli/program.ts";
import { VERBS } from "../../src/verbs/index.ts";
import { GROUPS } from "../../src/verbs/verb.ts";
import { CLI, World, write } from "../support/world.ts";

const inShell = (world, line, more = {}) =>
  spawnSync("sh", ["-c", line], { cwd: world.root, encoding: "utf8", ...more, env: { ...world.env, ...more.env } });
const commandsIn = (message) => [...message.matchAll(/`(node [^`]+)`/g)].map(([, line]) => line);

test("the help has each group and verb, and examples that run as printed", () => {
  const world = new World();
  const help = world.cli(["--help"]).stdout;
  expect(help.match(/^[\w -]+(?=:$)/gm)).toEqual(["Options", ...GROUPS, "Examples"]);
  for (const { name } of VERBS) expect(help).toMatch(new RegExp(`^  ${name.split(" ")[0]} `, "m"));
  world.conversation().start();
  const examples = help.match(/(?<=^ {2})node .*/gm);
  expect(examples.map((line) => [line, inShell(world, line).status])).toEqual(examples.map((line) => [line, 0]));
  expect(world.cli(["help", "rule", "add"]).stdout).toContain(`node ${CLI} rule add "Never force-push"`);
});

test.skipIf(process.platform === "win32")("every verb's example is a command line that it accepts", async () => {
  const script = VERBS.map(({ name, example = "" }) => `printf '%s\\0' ${name} ${example.split("\n")[0]}; echo`).join(
    "\n",
  );
  const lines = inShell(new World({ git: false }), script)
    .stdout.trimEnd()
    .split("\0\n");
  const ran = [];
  const idle = VERBS.map((verb) => ({
    ...verb,
    run: () => ({ ran: ran.push(verb.name) }),
    text: () => "",
    failed: undefined,
  }));
  for (const line of lines) await makeProgram(idle).parseAsync(line.replace(/\0$/, "").split("\0"), { from: "user" });
  expect(ran).toEqual(VERBS.map(({ name }) => name));
});

test("a command in a message works as printed, and one in a note is left alone", () => {
  const world = new World();
  const [undo] = commandsIn(world.cli(["rule", "add", "Say `undo` and `daybook list` aloud"]).stdout);
  for (const args of [["rules"], ["list"], ["search", "aloud"]])
    expect(world.cli(args).stdout).toContain("Say `undo` and `daybook list` aloud");
  expect(commandsIn(world.cli(["read", "nope"]).stderr)).toEqual([`node ${CLI} search QUERY`, `node ${CLI} audit`]);
  const [init] = commandsIn(world.cli(["where"]).stdout);
  expect(inShell(world, init).stdout).toMatch(/^Made /);
  expect(inShell(world, `${undo} && ${undo}`).stdout).toMatch(/Undid: .*\nUndid: /);

  write(join(world.root, "a.enc"), "#!PFM-ENC/1.0\n");
  expect(JSON.stringify(world.cli(["import", "a.enc"]))).toContain(`node ${CLI} pfm decrypt FILE`);
  write(join(world.root, "a.pfm"), "#!PFM/1.0\n#@meta\nid: 1\n#@content\nHi\n#!END\n");
  const { stdout, stderr } = world.cli(["pfm", "validate", "a.pfm"]);
  const [recover] = commandsIn(stdout + stderr);
  expect(inShell(world, recover.replace("FILE", "a.pfm")).status).toBe(0);
});

test("only a terminal gets colour, and not with NO_COLOR", () => {
  expect([{}, { NO_COLOR: "1" }, { TERM: "dumb" }].map((env) => hasColour({ isTTY: true }, env))).toEqual([
    true,
    false,
    false,
  ]);
  const world = new World();
  for (const args of [["--help"], ["rule", "add", "Be kind"], ["show", "nope"]])
    expect(JSON.stringify(world.cli(args, { env: { FORCE_COLOR: "1" } }))).not.toContain("\\u001b");
});

test.skipIf(process.platform !== "linux" || spawnSync("script", ["-V"]).error)("a real terminal shows it", async () => {
  const world = new World();
  await world.remember("Use pnpm");
  for (const words of ["--help", "search pnpm", "show use-pnpm", "show nope"]) {
    const shown = (env) => inShell(world, `script -qc 'node ${CLI} ${words}' /dev/null`, { env }).stdout;
    expect(shown({ TERM: "xterm" })).toContain("\x1b[");
    expect(shown({ TERM: "xterm", NO_COLOR: "1" })).not.toContain("\x1b[");
  }
});

test.each(["--help", "list", "search x", "statusline", "completions fish", "pfm --help"])(
  "%s is quiet on a closed pipe",
  async (words) => {
    const world = new World();
    const child = spawn(process.execPath, [CLI, ...words.split(" ")], { cwd: world.root, env: world.env });
    child.stdout.destroy();
    expect(await Promise.all([text(child.stderr), once(child, "exit")])).toEqual(["", [0, null]]);
  },
);

test("the status line takes Claude Code's JSON, from any folder, with no library installed", () => {
  const world = new World();
  const talk = world.conversation();
  talk.start();
  talk.edit("a.ts");
  const bare = join(world.home, "bare plugin");
  cpSync(PLUGIN, bare, { recursive: true });
  const input = JSON.stringify({
    session_id: talk.id,
    workspace: { current_dir: world.root, project_dir: world.root },
  });
  const cli = join(bare, "lib/daybook.cjs");
  expect(world.cli(["statusline"], { cli, input, cwd: world.home }).stdout).toMatch(/^Daybook: 1 edit unsaved.*\n$/);
  const { command } = JSON.parse(world.cli(["statusline", "--setting"]).stdout).statusLine;
  expect(inShell(world, command, { input: "not JSON" })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Daybook: /),
  });
});
