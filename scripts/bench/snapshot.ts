/** `npx tsx scripts/bench/snapshot.ts [FOLDER...]`: `snapshot create` beside repomix, on the same trees in one run. */
import { cpSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join, resolve } from "node:path";
import { execaSync } from "execa";
import { estimateTokens } from "../../src/snapshot/tokens.ts";
import { CHECKOUT } from "../host/claude.ts";
import { CLI, Machine, median } from "./machine.ts";

const ROUNDS = 5;
const machine = new Machine();
machine.env.NO_COLOR = "1";
const scratch = machine.home;
const repomix = join(scratch, "node_modules/repomix/bin/repomix.cjs");

interface Tool {
  name: string;
  args: string[];
  output: string;
  /** Finds the counts in what the tool prints. */
  files: RegExp;
  tokens: RegExp;
}

const TOOLS: Tool[] = [
  {
    name: "daybook",
    args: [CLI, "snapshot", "create", "-o"],
    output: join(scratch, "out.pfm"),
    files: /: (\d+) files?,/,
    tokens: /about (\d+) tokens/,
  },
  {
    name: "repomix",
    args: [repomix, "-o"],
    output: join(scratch, "out.xml"),
    files: /Total Files: ([\d,]+)/,
    tokens: /Total Tokens: ([\d,]+)/,
  },
];

/** The tools take turns, so that a busy moment slows both. */
function report(label: string, tree: string): void {
  const rounds = Array.from({ length: ROUNDS }, () =>
    TOOLS.map(({ args, output }) => machine.run({ args: [...args, output], cwd: tree })),
  );
  const rows = TOOLS.map(({ name, output, files, tokens }, at) => {
    const runs = rounds.flatMap((round) => round[at] ?? []);
    const [milliseconds, stdout] = [median(runs.map(({ ms }) => ms)), runs[0]?.stdout ?? ""];
    const counted = (pattern: RegExp): number => Number(pattern.exec(stdout)?.[1]?.replaceAll(",", ""));
    const kibibytes = Math.round(statSync(output).size / 1024);
    return { name, "median ms": Math.round(milliseconds), files: counted(files), kibibytes, tokens: counted(tokens) };
  });
  console.log(`\n${label}`);
  console.table(rows);
  const estimate = estimateTokens(readFileSync(join(scratch, "out.xml"), "utf8"));
  console.log(
    `Our estimate for repomix's output is ${(estimate / (rows[1]?.tokens ?? 0)).toFixed(2)} times its count.`,
  );
}

/** Installed packages are a larger tree of real code that every checkout has. */
function copyOfPackage(name: string): string {
  const copy = join(scratch, name);
  cpSync(join(CHECKOUT, "node_modules", name), copy, { recursive: true });
  return copy;
}

writeFileSync(join(scratch, "package.json"), "{}");
execaSync("npm", ["install", "--ignore-scripts", "--no-audit", "--no-fund", "repomix@1.11"], { cwd: scratch });
const version = machine.run({ args: [repomix, "--version"] }).stdout.trim();
console.log(`Node ${process.versions.node}, repomix ${version}, ${cpus().length} cores (${cpus()[0]?.model})`);
const given = process.argv.slice(2);
for (const folder of given) report(folder, resolve(folder));
if (given.length === 0) {
  report("this repository", CHECKOUT);
  report("the zod package", copyOfPackage("zod"));
}
