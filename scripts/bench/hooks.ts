// Each hook's time with 10,000 notes and a 50 MB transcript already seen, and a first pass over 500 MB.
import { join } from "node:path";
import { readFaults } from "../../src/store/faults.ts";
import { CLI, heading, hookScript, type Job, Machine } from "./machine.ts";
import { fillShelf, growTranscript, promptsOf } from "./samples.ts";

const ROUNDS = 31;
const machine = new Machine();
const { root, home } = machine;
fillShelf(machine.store, 10_000);
machine.run({ args: [CLI, "search", "warm"] });

const transcriptOf = (conversation: string): string => join(home, `${conversation}.jsonl`);
function hook(name: string, input: object = {}, conversation = "long"): Job {
  const common = { session_id: conversation, transcript_path: transcriptOf(conversation), cwd: root };
  return { args: [hookScript(name)], input: JSON.stringify({ ...common, ...input }) };
}
const afterTurn =
  (name: string, input: object = {}) =>
  (): Job => {
    growTranscript(transcriptOf("long"), root, 1);
    return hook(name, input);
  };

machine.run(hook("session-start", { source: "startup" }));
growTranscript(transcriptOf("long"), root, 50e6);
machine.run(hook("stop"));

const prompts = promptsOf("tune");
const edit = { tool_name: "Edit", tool_input: { file_path: join(root, "notes.txt") } };
const hasState = ({ stdout }: { stdout: string }): boolean => /state \[\[.*## Rules/s.test(stdout);
const rows: [string, (round: number) => Job, typeof hasState?][] = [
  ["Stop, one new turn", afterTurn("stop", { last_assistant_message: "Done." })],
  ["PreCompact", () => hook("pre-compact", { trigger: "manual" }), ({ stdout }) => stdout.includes("Not saved yet")],
  ["PreCompact, one new turn", afterTurn("pre-compact", { trigger: "auto" })],
  ["SessionStart", (round) => hook("session-start", { source: "startup" }, `new-${round}`), hasState],
  ["SessionStart, after a compaction", () => hook("session-start", { source: "compact" }), hasState],
  ["UserPromptSubmit", (round) => hook("user-prompt-submit", prompts[(round * 7) % prompts.length])],
  ["PreToolUse, a command", () => hook("pre-tool-use", { tool_name: "Bash", tool_input: { command: "npm test" } })],
  ["PreToolUse, an edit", () => hook("pre-tool-use", edit)],
  [
    "PostToolBatch, an edit",
    (round) =>
      hook("post-tool-batch", {
        tool_calls: [{ ...edit, tool_use_id: `edit-${round}`, tool_response: "File created" }],
      }),
  ],
  [
    "PostToolUse, a new task",
    (round) => hook("post-tool-use", { tool_name: "TaskCreate", tool_input: { subject: prompts[round]?.prompt } }),
  ],
  ["SubagentStart", (round) => hook("subagent-start", { agent_id: `agent-${round}`, agent_type: "Explore" })],
  ["PostCompact", () => hook("post-compact", { compact_summary: "The cart was built." })],
  ["SessionEnd, one new turn", afterTurn("session-end")],
];
console.log(heading("10,000 notes, 50 MB transcript"));
for (const [label, next, check] of rows) console.log(machine.compare(label, ROUNDS, next, check));

growTranscript(transcriptOf("huge"), root, 500e6);
const { ms, megabytes } = machine.weigh(hook("stop", {}, "huge"));
console.log(`\nFirst pass over a 500 MB transcript: ${megabytes} MB at peak, ${(ms / 1000).toFixed(1)} s`);

// A hook that fails is quick, and exits 0.
const faults = readFaults(machine.store.home);
if (faults.length > 0) throw new Error(`a hook failed: ${faults[0]?.message}`);
machine.remove();
