import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { type ModelRequest, type Script, ScriptedModel } from "./scripted-model.ts";

export const CHECKOUT = resolve(import.meta.dirname, "../..");
export const PLUGIN = join(CHECKOUT, "plugin");

/** The copy of Claude Code in node_modules. The machine's own is never run. */
export function claudeBinary(): string {
  const base = join(CHECKOUT, "node_modules/@anthropic-ai", `claude-code-${process.platform}-${process.arch}`);
  const name = process.platform === "win32" ? "claude.exe" : "claude";
  const binary = [join(base, name), join(`${base}-musl`, name)].find((path) => existsSync(path));
  if (!binary) throw new Error("Claude Code is not in node_modules. Run `npm ci` first.");
  return binary;
}

/** An environment that inherits nothing but PATH. */
export function freshEnvironment(home: string): Record<string, string> {
  return {
    PATH: [dirname(process.execPath), process.env.PATH].join(process.platform === "win32" ? ";" : ":"),
    HOME: home,
    USERPROFILE: home,
    TMPDIR: home,
    CLAUDE_CONFIG_DIR: join(home, ".claude"),
    ANTHROPIC_API_KEY: "dummy",
    CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC: "1",
    DISABLE_AUTOUPDATER: "1",
  };
}

export interface ClaudeOptions {
  home: string;
  cwd: string;
  /** Null runs without `--plugin-dir`. */
  plugin?: string | null;
  args?: string[];
  env?: Record<string, string>;
}

/** A line of Claude Code's stream-json output. */
export interface OutputRow {
  type: string;
  subtype?: string;
  session_id?: string;
  result?: string;
  permission_denials?: { tool_name: string }[];
  [key: string]: unknown;
}

export interface Turn {
  /** The answer that the user sees. */
  result: string;
  /** The tools that would have needed a permission prompt. */
  denied: string[];
  rows: OutputRow[];
  requests: ModelRequest[];
  /** All that was new to the model in this turn. */
  sent: string;
}

/** One conversation in the real Claude Code, against a scripted model. */
export class Claude {
  readonly model: ScriptedModel;
  sessionId = "";
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly lines: AsyncIterator<string>;
  private readonly exited: Promise<unknown>;
  private errors = "";

  static async start(options: ClaudeOptions): Promise<Claude> {
    const model = new ScriptedModel();
    return new Claude(model, await model.start(), options);
  }

  private constructor(model: ScriptedModel, url: string, { home, cwd, plugin = PLUGIN, args, env }: ClaudeOptions) {
    const streaming = ["-p", "--input-format", "stream-json", "--output-format", "stream-json", "--verbose"];
    this.model = model;
    this.child = spawn(
      claudeBinary(),
      [...streaming, "--permission-mode", "acceptEdits", ...(plugin ? ["--plugin-dir", plugin] : []), ...(args ?? [])],
      { cwd, env: { ...freshEnvironment(home), ...env, ANTHROPIC_BASE_URL: url } },
    );
    this.exited = once(this.child, "exit");
    this.child.stderr.on("data", (chunk) => {
      this.errors += chunk;
    });
    this.lines = createInterface({ input: this.child.stdout })[Symbol.asyncIterator]();
  }

  /** Types a prompt. The model answers with `steps` in order, then with "OK.". */
  async say(prompt: string, ...steps: Script[]): Promise<Turn> {
    const first = this.model.requests.length;
    this.model.queue.splice(0, Infinity, ...steps);
    this.child.stdin.write(`${JSON.stringify({ type: "user", message: { role: "user", content: prompt } })}\n`);
    const rows: OutputRow[] = [];
    for (;;) {
      const line = await this.lines.next();
      if (line.done) throw new Error(`Claude Code ended early: ${this.errors}`);
      const row: OutputRow = JSON.parse(line.value);
      rows.push(row);
      if (row.type !== "result") continue;
      this.sessionId = row.session_id ?? this.sessionId;
      const requests = this.model.requests.slice(first);
      const denied = (row.permission_denials ?? []).map((denial) => denial.tool_name);
      return { result: row.result ?? "", denied, rows, requests, sent: requests.map((one) => one.fresh).join("\n") };
    }
  }

  /** Ends the conversation as a user would, or with a signal as a crash would. */
  async end(signal?: NodeJS.Signals): Promise<void> {
    if (signal) this.child.kill(signal);
    else this.child.stdin.end();
    await this.exited;
    this.model.stop();
  }
}
