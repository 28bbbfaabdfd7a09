import { join } from "node:path";
import { TOOL_PREFIX } from "../../src/conversation/tools.ts";
import { World, write } from "../support/world.ts";

export const MONEY = "/** Sums of money. */\nexport function round(n) {\n  return n;\n}\nexport const ZERO = 0;\n";
export const ASSESS = `${TOOL_PREFIX}assess`;
export const assessment = (...files) => ({
  files,
  change: "Round half to even",
  alternatives: ["Round in each caller"],
});

export function writeAll(world, files) {
  for (const [path, text] of Object.entries(files)) write(join(world.root, path), text);
}

/** A project where ten files import src/money.ts, and nothing imports src/plain.ts. */
export async function shop(files = {}, { graph = true, ...settings } = {}) {
  const world = new World();
  for (let n = 0; n < 10; n++) write(join(world.root, `src/use${n}.ts`), `import { round } from "./money";\n`);
  writeAll(world, { "src/money.ts": MONEY, "src/plain.ts": "export const plain = 1;\n", ...files });
  for (const [name, value] of Object.entries(settings)) await world.run("config", { name, value });
  if (graph) await world.run("graph");
  return world;
}

let calls = 0;

/** A conversation that can try edits and commands. */
export function talkIn(world, more = {}, id = undefined) {
  const talk = world.conversation(id);
  const callOf = (tool_name, tool_input) => ({ tool_name, tool_input, tool_use_id: `call-${++calls}`, ...more });
  const editOf = (file, text) => callOf("Write", { file_path: `${world.root}/${file}`, content: text });
  return Object.assign(talk, {
    tries: (file, text = "x") => talk.hook("PreToolUse", editOf(file, text)),
    shell: (command) => talk.hook("PreToolUse", callOf("Bash", { command })),
    assess: (...files) => talk.run("assess", assessment(...files)),
    /** Writes the file whatever the guard said, as after the user's yes. Gives what PostToolUse told the model. */
    writes(file, text = "export const fresh = 1;\n") {
      const call = editOf(file, text);
      talk.hook("PreToolUse", call);
      write(join(world.root, file), text);
      return talk.hook("PostToolUse", call).additionalContext;
    },
  });
}
