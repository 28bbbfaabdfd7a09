/** `npx tsx scripts/bench/pfm.ts [BUNDLE]`: validate and read on 50 MB files, beside plain Node in the same run. */
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { freshEnvironment } from "../host/claude.ts";

const ROUNDS = 15;
const bundle = resolve(process.argv[2] ?? join(import.meta.dirname, "../../plugin/lib/daybook.cjs"));
const home = mkdtempSync(join(tmpdir(), "daybook-bench-"));
const file = join(home, "large.pfm");

// The faster of the two plain ways: reading the file whole takes longer.
const HASH = `const fs = require("node:fs"), hash = require("node:crypto").createHash("sha256");
const file = fs.openSync(process.argv[2]), chunk = Buffer.allocUnsafe(1 << 18);
for (let count; (count = fs.readSync(file, chunk)); ) hash.update(chunk.subarray(0, count));
console.log(hash.digest("hex"));`;
// On Linux, resourceUsage() would count the memory of the process that started this one.
const PEAK = `process.on("exit", () => console.error(process.platform === "linux"
  ? /VmHWM:\\s*(\\d+)/.exec(require("node:fs").readFileSync("/proc/self/status", "utf8"))[1]
  : process.resourceUsage().maxRSS));`;

function shapes(...args: string[]): string {
  const script = join(import.meta.dirname, "pfm-shapes.ts");
  return execFileSync(process.execPath, [...process.execArgv, script, ...args], { encoding: "utf8" });
}

function run(args: string[]): { milliseconds: number; stderr: string } {
  const start = performance.now();
  const { stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: home,
    env: freshEnvironment(home),
    encoding: "utf8",
  });
  const milliseconds = performance.now() - start;
  if (args.includes("pfm") && !/^(OK: |wanted$|FAIL: .*never closed)/.test(stdout)) throw new Error(stdout + stderr);
  return { milliseconds, stderr };
}

/** The commands take turns, so that a busy moment slows them all. */
function medians(commands: string[][]): number[] {
  const rounds = Array.from({ length: ROUNDS }, () => commands.map((args) => run(args).milliseconds));
  return commands.map((_, at) => rounds.map((times) => times[at] ?? 0).sort((a, b) => a - b)[ROUNDS >> 1] ?? 0);
}

function figures(args: string[], time: number, baseline: number): string {
  const megabytes = (Number(run(["--require", "./peak.cjs", ...args]).stderr) * 1024) / 1e6;
  return `${(time / baseline).toFixed(2)} (${time.toFixed(0)} / ${baseline.toFixed(0)} ms) | ${megabytes.toFixed(0)} MB`;
}

try {
  writeFileSync(join(home, "hash.cjs"), HASH);
  writeFileSync(join(home, "peak.cjs"), PEAK);
  const validate = [bundle, "pfm", "validate", file];
  const read = [bundle, "pfm", "read", file, "small"];
  console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}, medians of ${ROUNDS}\n`);
  console.log("| 50 MB as | `validate` / hashing | peak | `read` / `node -e 0` | peak |\n|---|---|---|---|---|");
  for (const shape of shapes().trim().split("\n")) {
    shapes(shape, file);
    const [bare = 0, reading = 0, hashing = 0, validating = 0] = medians([
      ["-e", "0"],
      read,
      ["hash.cjs", file],
      validate,
    ]);
    console.log(`| ${shape} | ${figures(validate, validating, hashing)} | ${figures(read, reading, bare)} |`);
    rmSync(file);
  }
} finally {
  rmSync(home, { recursive: true, force: true });
}
