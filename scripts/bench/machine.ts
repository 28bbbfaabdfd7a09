import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openStore, type Store } from "../../src/store/store.ts";
import { freshEnvironment, PLUGIN } from "../host/claude.ts";

export const CLI = join(PLUGIN, "lib", "daybook.cjs");
export const hookScript = (name: string): string => join(PLUGIN, "hooks", `${name}.cjs`);

// On Linux, resourceUsage() would count the memory of the process that started this one.
const PEAK = `process.on("exit", () => console.error("peak", process.platform === "linux"
  ? /VmHWM:\\s*(\\d+)/.exec(require("node:fs").readFileSync("/proc/self/status", "utf8"))[1]
  : process.resourceUsage().maxRSS));`;

/** One run of Node. */
export interface Job {
  args: string[];
  input?: string;
  /** By default the project. */
  cwd?: string;
  /** Its exit code may be other than 0. */
  mayFail?: boolean;
}

export interface Run {
  ms: number;
  stdout: string;
  stderr: string;
}

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? 0;

/** A scratch home with a project in it, removed when the process ends. */
export class Machine {
  readonly home: string = realpathSync(mkdtempSync(join(tmpdir(), "daybook-bench-")));
  readonly root: string = join(this.home, "shop");
  readonly env: Record<string, string> = freshEnvironment(this.home);

  constructor() {
    mkdirSync(this.root);
    spawnSync("git", ["init", "-q"], { cwd: this.root, env: this.env });
    writeFileSync(join(this.home, "peak.cjs"), PEAK);
    process.once("exit", () => this.remove());
  }

  get store(): Store {
    return openStore({ cwd: this.root, env: this.env });
  }

  run({ args, input, cwd = this.root, mayFail }: Job): Run {
    const start = performance.now();
    const options = { cwd, env: this.env, input, encoding: "utf8", maxBuffer: 1 << 28 } as const;
    const { stdout, stderr, status } = spawnSync(process.execPath, args, options);
    if (status !== 0 && !mayFail) throw new Error(`${args.join(" ")} failed: ${stderr}`);
    return { ms: performance.now() - start, stdout, stderr };
  }

  /** A run, with its peak resident memory in MB. */
  weigh(job: Job): Run & { megabytes: number } {
    const run = this.run({ ...job, args: ["--require", join(this.home, "peak.cjs"), ...job.args] });
    return { ...run, megabytes: Math.round((Number(/peak (\d+)/.exec(run.stderr)?.[1]) * 1024) / 1e6) };
  }

  /** A table row for a job: its median time over that of `node -e 0`. They take turns, so a busy moment slows both. */
  compare(label: string, rounds: number, next: (round: number) => Job, check?: (run: Run) => boolean): string {
    const pairs = Array.from({ length: rounds }, (_, round) => {
      const job = next(round);
      // In strict turns each would keep landing on its own core, and cores differ.
      const early = round % 2 === 0 ? this.run({ args: ["-e", "0"] }) : undefined;
      const run = this.run(job);
      const bare = early ?? this.run({ args: ["-e", "0"] });
      if (check && !check(run)) throw new Error(`${label} did not do its work: ${run.stdout.slice(0, 300)}`);
      return { bare: bare.ms, ms: run.ms };
    });
    const [bare, ms] = [median(pairs.map((pair) => pair.bare)), median(pairs.map((pair) => pair.ms))];
    const { megabytes } = this.weigh(next(rounds));
    return `| ${label} | ${(ms / bare).toFixed(2)} | ${ms.toFixed(0)} / ${bare.toFixed(0)} ms | ${megabytes} MB |`;
  }

  remove(): void {
    rmSync(this.home, { recursive: true, force: true });
  }
}

export const heading = (title: string): string =>
  `\n| ${title} | x \`node -e 0\` | medians | peak |\n|---|---|---|---|`;
