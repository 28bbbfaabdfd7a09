import { execFileSync, spawnSync } from "node:child_process";
import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { answer } from "../../hooks/run.ts";
import { Claude, freshEnvironment, PLUGIN } from "../../scripts/host/claude.ts";
import { openStore } from "../../src/store/store.ts";
import { VERBS } from "../../src/verbs/index.ts";
import { perform } from "../../src/verbs/perform.ts";
import { scratch } from "./scratch.ts";

export const CLI = join(PLUGIN, "lib", "daybook.cjs");
const HANDLERS = import.meta.glob("../../hooks/*.ts", { eager: true });

export function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}

export const read = (path) => readFileSync(path, "utf8");

export function filesUnder(folder) {
  if (!existsSync(folder)) return [];
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true });
  return entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
}

/** A user's machine: a home, a repository in it, and a clock. Verbs and hooks run in this process. */
export class World {
  /** Local noon, so that no test is near a day's edge by chance. */
  time = new Date(2026, 2, 2, 12);
  home;
  root;
  env;

  constructor({ home = scratch(), name = "shop", git = true } = {}) {
    this.home = home;
    this.root = join(home, name);
    this.env = freshEnvironment(home);
    write(join(this.root, "README.md"), `# ${this.root}\n`);
    if (git) {
      this.git("init", "-q", "-b", "main");
      this.commit();
    }
  }

  get surroundings() {
    return { cwd: this.root, env: this.env, now: () => this.time };
  }

  get store() {
    return openStore(this.surroundings);
  }

  /** A path on the project shelf. */
  path(file = "") {
    return join(this.store.project.path, file);
  }

  /** Writes a note by hand. */
  note(file, text) {
    return write(this.path(file), text);
  }

  on(day, hour = 12) {
    this.time = new Date(`${day}T${String(hour).padStart(2, "0")}:00`);
    return this;
  }

  git(...args) {
    const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.com"];
    return execFileSync("git", [...identity, ...args], {
      cwd: this.root,
      env: this.env,
      encoding: "utf8",
      stdio: "pipe",
    });
  }

  commit(message = "Change") {
    this.git("add", "-A");
    this.git("commit", "-q", "--allow-empty", "-m", message);
  }

  perform(name, input = {}, caller = {}) {
    const verb = VERBS.find((known) => known.name === name);
    return perform(verb, input, { ...this.surroundings, front: "cli", hasYes: true, progress() {}, ...caller });
  }

  async run(name, input, caller) {
    return (await this.perform(name, input, caller)).output;
  }

  async text(name, input, caller) {
    return (await this.perform(name, input, caller)).text;
  }

  remember(text, more = {}) {
    return this.run("remember", { text, type: "feedback", ...more });
  }

  async ids(query, more = {}) {
    return (await this.run("search", { query, ...more })).results.map(({ id }) => id);
  }

  /** The built command line, in a process of its own and on the real clock. */
  cli(args, options = {}) {
    const env = { ...this.env, ...options.env };
    const { status, stdout, stderr } = spawnSync(process.execPath, [options.cli ?? CLI, ...args], {
      cwd: this.root,
      encoding: "utf8",
      ...options,
      env,
    });
    return { status, stdout, stderr };
  }

  /** The real Claude Code, with the built plugin. */
  claude(options = {}) {
    return Claude.start({ home: this.home, cwd: this.root, ...options });
  }

  conversation(id = `talk-${Math.random().toString(36).slice(2)}`) {
    return new Conversation(this, id);
  }

  /** The files of the store, caches and journal too, that hold a text. */
  holding(text) {
    return filesUnder(join(this.home, ".daybook")).filter((path) =>
      readFileSync(path, "latin1").toLowerCase().includes(text.toLowerCase()),
    );
  }
}

/** Plays Claude Code's part: writes a transcript and fires the hooks. */
export class Conversation {
  world;
  id;
  transcript;
  rows = 0;

  constructor(world, id) {
    this.world = world;
    this.id = id;
    this.transcript = join(world.home, ".claude", "projects", world.root.replace(/[^a-zA-Z0-9]/g, "-"), `${id}.jsonl`);
  }

  /** Fires a hook. Gives its JSON with the event's own keys lifted, or `{ plain }`. */
  hook(eventName, input = {}) {
    const name = eventName.replace(/^./, (letter) => letter.toLowerCase());
    const handler = Object.values(HANDLERS).find((module) => module[name])[name];
    const common = { session_id: this.id, transcript_path: this.transcript, cwd: this.world.root };
    const output = answer(eventName, handler, JSON.stringify({ ...common, ...input }), this.world.surroundings);
    if (!output.startsWith("{")) return output ? { plain: output } : {};
    const { hookSpecificOutput, ...rest } = JSON.parse(output);
    return { ...rest, ...hookSpecificOutput };
  }

  start(source = "startup") {
    return this.hook("SessionStart", { source });
  }

  brief(source) {
    return this.start(source).additionalContext;
  }

  row(type, content, more = {}, message = {}) {
    const row = {
      type,
      uuid: `${this.id}-${++this.rows}`,
      timestamp: this.world.time.toISOString(),
      cwd: this.world.root,
    };
    mkdirSync(dirname(this.transcript), { recursive: true });
    appendFileSync(
      this.transcript,
      `${JSON.stringify({ ...row, message: { role: type, content, ...message }, ...more })}\n`,
    );
  }

  /** One whole turn. Gives what the prompt hook and the Stop hook told the model. */
  say(prompt, reply = "Done.", { edit, tokens } = {}) {
    const offered = this.hook("UserPromptSubmit", { prompt }).additionalContext;
    this.row("user", prompt);
    if (edit) this.edit(edit);
    this.row(
      "assistant",
      [{ type: "text", text: reply }],
      {},
      { id: `m${this.rows}`, usage: { input_tokens: tokens ?? 1000 } },
    );
    return { offered, asked: this.hook("Stop", { last_assistant_message: reply }).additionalContext };
  }

  edit(file) {
    const [id, input] = [`call-${this.rows}`, { file_path: join(this.world.root, file) }];
    const response = `The file ${file} has been updated.`;
    this.row("assistant", [{ type: "tool_use", id, name: "Edit", input }]);
    this.row("user", [{ type: "tool_result", tool_use_id: id, content: response }]);
    const call = { tool_use_id: id, tool_name: "Edit", tool_input: input, tool_response: response };
    return this.hook("PostToolBatch", { tool_calls: [call] });
  }

  compact(trigger = "manual", instructions = null) {
    return this.hook("PreCompact", { trigger, custom_instructions: instructions });
  }

  tool(name, input) {
    return this.hook("PreToolUse", { tool_name: name, tool_input: input });
  }

  run(name, input) {
    return this.world.run(name, input, { conversation: this.id });
  }

  end() {
    return this.hook("SessionEnd");
  }
}
