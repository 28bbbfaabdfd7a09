// How often the right note is found, through the search that users get and through the prompt hook.
// Name parts to run only those: `recall tune` leaves the held-out prompts unseen.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { answer } from "../../hooks/run.ts";
import { userPromptSubmit } from "../../hooks/user-prompt-submit.ts";
import { writeAtomic } from "../../src/disk/files.ts";
import { find } from "../../src/recall/find.ts";
import { CHECKOUT } from "../host/claude.ts";
import { Machine } from "./machine.ts";
import { fixture, type SampleNote, type SamplePrompt } from "./samples.ts";

interface Conversation {
  notes: { id: string; date: string; text: string }[];
  questions: { question: string; notes: string[] }[];
}

type Note = Omit<SampleNote, "title" | "tags"> & Partial<SampleNote>;

const PARTS = ["locomo", "tune", "held-out"];
const PROJECTS = [
  { name: "web shop", folder: ".", sets: ["tune", "held-out"] },
  { name: "data platform", folder: "data-platform", sets: ["tune", "tune-hard"] },
  { name: "firmware", folder: "firmware", sets: ["tune"] },
  { name: "infrastructure", folder: "infrastructure", sets: ["tune"] },
  { name: "bike share", folder: "bike-share", sets: ["held-out"] },
  { name: "compiler", folder: "compiler", sets: ["held-out"] },
];

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;
const share = (flags: boolean[]): string =>
  `${flags.filter(Boolean).length} of ${flags.length} (${(100 * mean(flags.map(Number))).toFixed(1)}%)`;

function locomo(path: string): string {
  const scores = (JSON.parse(readFileSync(path, "utf8")) as Conversation[]).flatMap(({ notes, questions }) => {
    const { store } = new Machine();
    for (const { id, date, text } of notes) {
      writeAtomic(join(store.project.path, "memories", `${id}.md`), `---\ndate: ${date}\n---\n${text}\n`, {
        durable: false,
      });
    }
    return questions.map(({ question, notes: wanted }) => {
      const ids = find(store, { query: question, limit: 5 }, undefined).results.map(({ id }) => id);
      return { recall: mean(wanted.map((id) => Number(ids.includes(id)))), hit: Number(wanted.includes(ids[0] ?? "")) };
    });
  });
  const [recall, hit] = [mean(scores.map((score) => score.recall)), mean(scores.map((score) => score.hit))];
  return `LoCoMo, ${scores.length} questions: recall@5 ${recall.toFixed(3)}, hit@1 ${hit.toFixed(3)}`;
}

function offers(folder: string, set: string): string {
  const { store, root, env } = new Machine();
  const stored = fixture<Note[]>(folder, "notes.json");
  for (const { id, type, title, text, tags = [] } of stored) {
    const note = `---\ntype: ${type}\ntags: [${tags}]\n---\n${title ? `# ${title}\n\n` : ""}${text}\n`;
    writeAtomic(join(store.project.path, "memories", `${id}.md`), note, { durable: false });
  }
  const outcomes = fixture<SamplePrompt[]>(folder, `prompts-${set}.json`).map(({ prompt, notes }, at) => {
    const input = JSON.stringify({ session_id: `${set}-${at}`, cwd: root, prompt });
    const said = answer("UserPromptSubmit", userPromptSubmit, input, { cwd: root, env });
    return { isRelated: notes.length > 0, spoke: said !== "", isRight: notes.some((id) => said.includes(`[[${id}]]`)) };
  });
  const right = outcomes.filter(({ isRelated }) => isRelated).map(({ isRight }) => isRight);
  const noisy = outcomes.filter(({ isRelated }) => !isRelated).map(({ spoke }) => spoke);
  return `${stored.length} notes: right note for ${share(right)} related; anything for ${share(noisy)} unrelated`;
}

// Each scratch machine waits for the exit, to remove itself.
process.setMaxListeners(20);

const named = process.argv.slice(2);
const unknown = named.find((part) => !PARTS.includes(part));
if (unknown) {
  console.error(`error: the recall benchmark has no part "${unknown}". They are ${PARTS.join(", ")}.`);
  process.exit(2);
}
const chosen = named.length > 0 ? named : PARTS;

if (chosen.includes("locomo")) {
  const data = join(CHECKOUT, "../shared/data/locomo/locomo-five.json");
  console.log(existsSync(data) ? `\n${locomo(data)}` : "\nLoCoMo is skipped: ../shared/data/locomo is not there.");
}
for (const { name, folder, sets } of PROJECTS) {
  for (const set of sets.filter((each) => chosen.some((part) => each.startsWith(part)))) {
    console.log(`Prompts (${name}, ${set}), ${offers(folder, set)}`);
  }
}
