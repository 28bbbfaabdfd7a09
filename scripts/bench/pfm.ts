/** `npx tsx scripts/bench/pfm.ts [BUNDLE]`: validate and read on 50 MB files, beside plain Node in the same run. */
import { execFileSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join, resolve } from "node:path";
import { CLI, Machine, median } from "./machine.ts";

const ROUNDS = 15;
const bundle = resolve(process.argv[2] ?? CLI);
const machine = new Machine();
const file = join(machine.root, "large.pfm");

// The faster of the two plain ways: reading the file whole takes longer.
const HASH = `const fs = require("node:fs"), hash = require("node:crypto").createHash("sha256");
const file = fs.openSync(process.argv[2]), chunk = Buffer.allocUnsafe(1 << 18);
for (let count; (count = fs.readSync(file, chunk)); ) hash.update(chunk.subarray(0, count));
console.log(hash.digest("hex"));`;

function shapes(...args: string[]): string {
  const script = join(import.meta.dirname, "pfm-shapes.ts");
  return execFileSync(process.execPath, [...process.execArgv, script, ...args], { encoding: "utf8" });
}

function timeOf(args: string[]): number {
  // A stream that was never closed fails to validate, and is timed all the same.
  const { ms, stdout, stderr } = machine.run({ args, mayFail: args.includes("validate") });
  if (args.includes("pfm") && !/^(OK: |wanted$|FAIL: .*never closed)/.test(stdout)) throw new Error(stdout + stderr);
  return ms;
}

/** The commands take turns, so that a busy moment slows them all. */
function medians(commands: string[][]): number[] {
  const rounds = Array.from({ length: ROUNDS }, () => commands.map(timeOf));
  return commands.map((_, at) => median(rounds.map((times) => times[at] ?? 0)));
}

function figures(args: string[], time: number, baseline: number): string {
  const { megabytes } = machine.weigh({ args, mayFail: true });
  return `${(time / baseline).toFixed(2)} (${time.toFixed(0)} / ${baseline.toFixed(0)} ms) | ${megabytes} MB`;
}

writeFileSync(join(machine.root, "hash.cjs"), HASH);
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
