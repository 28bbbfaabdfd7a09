// The edit hooks in a project of 2,000 source files, with 1,000 notes and 20 protections.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { graphFile, readState, writeState } from "../../src/code/cache/state.ts";
import { fileNotesPath } from "../../src/code/file-notes.ts";
import { readOwnJson, sleep } from "../../src/disk/files.ts";
import { isRunning } from "../../src/disk/lock.ts";
import { readFaults } from "../../src/store/faults.ts";
import { CLI, heading, hookScript, type Job, Machine, type Run } from "./machine.ts";
import { fillShelf } from "./samples.ts";

const ROUNDS = 31;
/** For the rows after which a refresh has to be waited for. */
const SLOW_ROUNDS = 9;
const FILES = 2000;
const [HUB, PLAIN] = [0, 500];
const machine = new Machine();
const { root, store } = machine;
const pathOf = (file: number): string => join(root, "src", `part${file}.ts`);

/** Each file imports the three before it, and every tenth imports the hub. */
function save(file: number, body = 0, name = `step${file}`): void {
  const imported = [file - 1, file - 2, file - 3, file % 10 === 9 && file > 9 ? HUB : -1].filter(
    (other) => other >= 0 && other !== file,
  );
  const lines = [
    ...imported.map((other) => `import { step${other} } from "./part${other}.ts";`),
    `export function ${name}(n: number): number {\n  return n + ${body};\n}`,
    ...Array.from({ length: 40 }, (_, at) => `function helper${at}(n: number): number {\n  return n * ${at};\n}`),
  ];
  mkdirSync(dirname(pathOf(file)), { recursive: true });
  writeFileSync(pathOf(file), lines.join("\n"));
}

/** Lets a background refresh end, so that it slows no timed run and each hook that would start one does. */
function settle(): void {
  const refresher = readOwnJson<{ pid: number }>(graphFile(store, "refresher.json"));
  while (refresher && isRunning(refresher.pid)) sleep(20);
  const state = readState(store);
  if (state) writeState(store, { ...state, at: Date.now() });
}

function hook(name: string, tool: string, input: object, conversation = "bench"): Job {
  settle();
  const call = { tool_name: tool, tool_input: input, tool_use_id: "call", tool_response: "File created" };
  const event = name === "post-tool-batch" ? { tool_calls: [call] } : call;
  return { args: [hookScript(name)], input: JSON.stringify({ session_id: conversation, cwd: root, ...event }) };
}

const edit = (name: string, file: number, conversation?: string): Job =>
  hook(name, "Edit", { file_path: pathOf(file) }, conversation);

function after(file: number, body: number, name?: string): Job {
  machine.run(edit("pre-tool-use", file));
  save(file, body, name);
  return edit("post-tool-use", file);
}

for (let file = 0; file < FILES; file++) save(file);
fillShelf(store, 1000);
writeFileSync(
  fileNotesPath(store),
  Array.from({ length: 20 }, (_, at) => `[db/${at}/*.sql]\nprotected = Applied\n`).join(""),
);
for (const args of [["search", "warm"], ["graph"]]) machine.run({ args: [CLI, ...args] });
machine.env.CLAUDE_CODE_SESSION_ID = "assessed";
machine.run({ args: [CLI, "assess", pathOf(HUB), "--change", "A", "--alternative", "B"] });

const isSilent = ({ stdout }: Run): boolean => stdout === "";
const says = (text: string) => (run: Run) => run.stdout.includes(text);
const rows: [string, (round: number) => Job, (run: Run) => boolean][] = [
  ["PreToolUse, an ordinary edit", () => edit("pre-tool-use", PLAIN), isSilent],
  ["PreToolUse, an assessed file with 200 dependents", () => edit("pre-tool-use", HUB, "assessed"), isSilent],
  ["PreToolUse, a command", () => hook("pre-tool-use", "Bash", { command: "npm test" }), isSilent],
  ["PostToolUse, an edit to a function's body", (round) => after(PLAIN, round + 1), isSilent],
  ["PostToolBatch, an edit", () => edit("post-tool-batch", PLAIN), isSilent],
  ["PostToolUse, a new file, which starts a refresh", (round) => after(FILES + round, 0), isSilent],
  ["PreToolUse, a denial", (round) => edit("pre-tool-use", HUB, `new-${round}`), says("Imported by")],
  ["PostToolUse, a renamed export", (round) => after(1000 + round * 10, 0, "other"), says("no longer exports")],
];
console.log(heading("2,000 files, 1,000 notes"));
for (const [label, next, check] of rows) {
  console.log(machine.compare(label, /refresh|renamed/.test(label) ? SLOW_ROUNDS : ROUNDS, next, check));
}
settle();

const [fault] = readFaults(store.home);
if (fault) throw new Error(`a hook failed: ${fault.message}`);
machine.remove();
