// Times the code graph as multiples of `node -e 0`. Usage: npx tsx scripts/bench/graph.ts [FILES...]
// The project is copies of two published packages' sources, so that file sizes and syntax are real.
import { appendFileSync, cpSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import { bundle, CODE_PROGRAM, fetchPackage } from "./graph-support.ts";
import { Machine, median } from "./machine.ts";

const PACKAGES = ["rxjs@7.8.2", "zod@4.1.12"];
const EDITED = "copy0/rxjs/internal/Observable.ts";
const HUB = "shared/log.ts";
const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [2000, 20_000];

const STORE = `import { openStore } from "./src/store/store.ts"; const store = openStore({ cwd: ".", env: process.env });`;
const cli = await bundle(CODE_PROGRAM);
const reader = await bundle(`${STORE}
  import { lookUp } from "./src/code/lookup.ts";
  const start = process.hrtime.bigint();
  const { node } = lookUp(store, process.argv[2]);
  const spent = Number(process.hrtime.bigint() - start) / 1e6;
  console.log(node.dependents.length + " dependents, " + spent.toFixed(1) + " ms in lookUp");`);
const parser = await bundle(`${STORE}
  import { presentFacts } from "./src/code/present.ts";
  presentFacts(store, process.argv[2]).then((facts) => console.log(facts.exports.length + " exports"));`);

const sources = PACKAGES.flatMap((specifier) => {
  const folder = join(fetchPackage(specifier), "src");
  const name = specifier.split("@")[0] ?? "";
  return globSync("**/*.ts", { cwd: folder })
    .sort()
    .map((file) => ({ from: join(folder, file), to: join(name, file) }));
});

/** Every tenth file also imports one hub, the worst case for a lookup. Gives the size in bytes. */
function makeProject(root: string, size: number): number {
  mkdirSync(join(root, "shared"));
  writeFileSync(join(root, HUB), "export const log = console.log;\n");
  writeFileSync(join(root, "tsconfig.json"), JSON.stringify({ compilerOptions: { paths: { "@/*": ["./*"] } } }));
  let bytes = 0;
  for (let at = 0; at < size - 1; at++) {
    const { from, to } = sources[at % sources.length] as (typeof sources)[number];
    const path = join(root, `copy${Math.floor(at / sources.length)}`, to);
    cpSync(from, path);
    if (at % 10 === 0) writeFileSync(path, `import { log } from "@/shared/log";\n${readFileSync(path)}`);
    bytes += statSync(path).size;
  }
  return bytes;
}

for (const size of sizes) {
  const machine = new Machine();
  const { root, home } = machine;
  const bytes = makeProject(root, size);
  const measure = (label: string, times: number, args: string[], prepare?: () => void): void => {
    const bare: number[] = [];
    const runs = Array.from({ length: times }, () => {
      prepare?.();
      for (let again = 0; again < 15 / times; again++) bare.push(machine.run({ args: ["-e", "0"] }).ms);
      return machine.weigh({ args });
    });
    const ms = median(runs.map((one) => one.ms));
    const { stdout = "", megabytes } = runs.find((one) => one.ms === ms) ?? {};
    const multiple = `${(ms / median(bare)).toFixed(1)} x ${median(bare).toFixed(1)} ms`;
    console.log(
      `  ${label}: ${Math.round(ms)} ms = ${multiple}, ${megabytes} MB | ${stdout.split("\n")[0]?.slice(0, 80)}`,
    );
  };

  console.log(`${size} files, ${(bytes / 1e6).toFixed(1)} MB of TypeScript`);
  const forget = (): void => rmSync(join(home, ".daybook", "cache"), { recursive: true, force: true });
  measure("first build", size > 5000 ? 1 : 3, [cli, "graph"], forget);
  measure("refresh, nothing changed", 3, [cli, "graph"]);
  measure("refresh, one file changed", 3, [cli, "graph"], () => appendFileSync(join(root, EDITED), "// edited\n"));
  measure("impact", 3, [cli, "impact", EDITED]);
  measure("code --search", 3, [cli, "code", "--search", "retry with a delay"]);
  measure("hook: look up a file", 15, [reader, EDITED]);
  measure("hook: look up the hub", 15, [reader, HUB]);
  measure("hook: parse one file's exports", 5, [parser, EDITED]);
}
