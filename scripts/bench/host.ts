// What the plugin adds to one prompt and to one edit, inside the real Claude Code.
import { join } from "node:path";
import { Claude, PLUGIN } from "../host/claude.ts";
import type { Script } from "../host/scripted-model.ts";
import { uses } from "../host/steps.ts";
import { CLI, Machine, median } from "./machine.ts";
import { fillShelf, promptsOf } from "./samples.ts";

const ROUNDS = 15;
const machine = new Machine();
fillShelf(machine.store, 1000);
machine.run({ args: [CLI, "config", "checkpointPrompts", "0"] });
machine.run({ args: [CLI, "search", "warm"] });
const prompts = promptsOf("tune");
const start = (plugin: string | null): Promise<Claude> =>
  Claude.start({ home: machine.home, cwd: machine.root, plugin });
const pair = [await start(null), await start(PLUGIN)];

/** The two take turns. The scripted model answers at once, so a turn's time is all Claude Code's and ours. */
async function medians(steps: (name: string) => Script[]): Promise<number[]> {
  const times: number[][] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, claude] of pair.entries()) {
      const began = performance.now();
      await claude.say(prompts[round]?.prompt ?? "", ...steps(`part-${at}-${round}.ts`));
      times[at]?.push(performance.now() - began);
    }
  }
  return times.map(median);
}

for (const claude of pair) await claude.say("Hello.");
const [bare = 0, loaded = 0] = await medians(() => []);
const [bareEdit = 0, loadedEdit = 0] = await medians((name) => [
  uses("Write", { file_path: join(machine.root, name), content: "export {};\n" }),
]);
await Promise.all(pair.map((claude) => claude.end()));

const node = median(Array.from({ length: ROUNDS }, () => machine.run({ args: ["-e", "0"] }).ms));
const row = (label: string, added: number): string =>
  `| ${label} | ${(added / node).toFixed(1)} | ${added.toFixed(0)} / ${node.toFixed(0)} ms |`;
console.log("\n| Added in Claude Code, 1,000 notes | x `node -e 0` | medians |\n|---|---|---|");
console.log(row("a prompt, with its Stop", loaded - bare));
console.log(row("an edit that makes a new source file", loadedEdit - bareEdit - (loaded - bare)));
