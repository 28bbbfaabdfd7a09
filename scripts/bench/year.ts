// A year of daily use through the real hooks and verbs: the store's size, and the hooks' times at its start and end.
import { readdirSync, rmSync, statSync, utimesSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { answer, type Handler } from "../../hooks/run.ts";
import { sessionEnd } from "../../hooks/session-end.ts";
import { sessionStart } from "../../hooks/session-start.ts";
import { stop } from "../../hooks/stop.ts";
import { keyOf, recordFile } from "../../src/conversation/record.ts";
import { readFaults } from "../../src/store/faults.ts";
import { addDays } from "../../src/text/calendar.ts";
import { groupBy } from "../../src/text/groups.ts";
import { keepHouse } from "../../src/upkeep/housekeeping.ts";
import { VERBS } from "../../src/verbs/index.ts";
import { perform } from "../../src/verbs/perform.ts";
import { CLI, heading, hookScript, type Job, Machine } from "./machine.ts";
import { growTranscript, promptsOf, sentence } from "./samples.ts";

const DAYS = Number(process.argv[2] ?? 365);
const CONVERSATIONS_A_DAY = 3;
const STOPS = 3;
/** About five turns. */
const BYTES_A_STOP = 250_000;
const MEMORIES = 2;
const ROUNDS = 15;

const machine = new Machine();
const { root, home, env } = machine;
const today = machine.store.today();
const prompts = promptsOf("tune");
const transcriptOf = (conversation: string): string => join(home, `${conversation}.jsonl`);
const inputOf = (conversation: string, more: object = {}): string =>
  JSON.stringify({ session_id: conversation, transcript_path: transcriptOf(conversation), cwd: root, ...more });

async function run(name: string, input: object, conversation?: string): Promise<{ id?: string }> {
  const verb = VERBS.find((known) => known.name === name);
  if (!verb) throw new Error(`there is no verb "${name}"`);
  return (await perform(verb, input, { cwd: root, env, front: "cli", hasYes: true, conversation, progress() {} }))
    .output;
}

async function converse(id: string, day: string): Promise<void> {
  const fire = (event: string, handler: Handler): string => answer(event, handler, inputOf(id), { cwd: root, env });
  keepHouse(machine.store);
  fire("SessionStart", sessionStart);
  for (let at = 0; at < STOPS; at++) {
    growTranscript(transcriptOf(id), root, BYTES_A_STOP);
    fire("Stop", stop);
  }
  for (let at = 0; at < MEMORIES; at++) {
    await run("remember", { text: `In ticket${keyOf(id + at)}: ${sentence()}`, type: "project" }, id);
  }
  await run("save", { objective: sentence(), next: sentence(), decisions: [sentence(), sentence()] }, id);
  fire("SessionEnd", sessionEnd);
  // Housekeeping goes by the real clock, and Claude Code deletes old transcripts.
  utimesSync(recordFile(machine.store, keyOf(id)), new Date(day), new Date(day));
  rmSync(transcriptOf(id));
}

async function liveDay(number: number): Promise<void> {
  const day = addDays(today, number - DAYS);
  env.DAYBOOK_TODAY = day;
  for (let at = 0; at < CONVERSATIONS_A_DAY; at++) await converse(`${day}-${at}`, day);
  await run("log", { date: day, summary: sentence(), made: [sentence(), sentence()], threads: [sentence()] });
  if (number % 7 !== 1) return;
  const { id } = await run("remember", { text: `In week${number}: ${sentence()}`, type: "feedback" });
  await run("promote", { ids: [id], as: "rule" });
}

function timeHooks(title: string): void {
  const hook = (name: string, round: number, more?: object): Job => ({
    args: [hookScript(name)],
    input: inputOf(`${title}-${round}`, more),
  });
  const afterTurn = (name: string) => (round: number) => {
    growTranscript(transcriptOf(`${title}-${round}`), root, 1);
    return hook(name, round);
  };
  const command = { tool_name: "Bash", tool_input: { command: "npm test" } };
  const rows: [string, (round: number) => Job][] = [
    ["SessionStart", (round) => hook("session-start", round, { source: "startup" })],
    ["UserPromptSubmit", (round) => hook("user-prompt-submit", round, prompts[round])],
    ["PreToolUse", (round) => hook("pre-tool-use", round, command)],
    ["Stop", afterTurn("stop")],
    ["SessionEnd", afterTurn("session-end")],
    ["`search`", (round) => ({ args: [CLI, "search", prompts[round]?.prompt ?? ""] })],
    ["`remember`", (round) => ({ args: [CLI, "remember", `${title} ${round}: ${sentence()}`, "--type", "project"] })],
  ];
  console.log(heading(title));
  for (const [label, next] of rows) console.log(machine.compare(label, ROUNDS, next));
}

function showSizes(title: string): void {
  const { store } = machine;
  const paths = readdirSync(store.home, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  const partOf = (path: string): string => {
    const folders = relative(store.home, path).split(sep).slice(0, -1);
    return folders.filter((name) => name !== store.name).join("/") || ".";
  };
  console.log(`\n| ${title} | files | MB |\n|---|---|---|`);
  for (const [part, files] of [...groupBy(paths, partOf), ["all", paths] as const]) {
    const megabytes = files.reduce((sum, path) => sum + statSync(path).size, 0) / 1e6;
    if (megabytes >= 0.05) console.log(`| ${part} | ${files.length} | ${megabytes.toFixed(1)} |`);
  }
}

for (let number = 1; number <= DAYS; number++) {
  await liveDay(number);
  if (number !== 1 && number !== DAYS) continue;
  showSizes(`Size after day ${number}`);
  timeHooks(`After day ${number}`);
}

// A hook that fails is quick, and exits 0.
const faults = readFaults(machine.store.home);
if (faults.length > 0) throw new Error(`a hook failed: ${faults[0]?.message}`);
machine.remove();
