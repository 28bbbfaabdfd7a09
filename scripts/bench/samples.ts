import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Store } from "../../src/store/store.ts";
import { addDays } from "../../src/text/calendar.ts";
import { CHECKOUT } from "../host/claude.ts";

export interface SampleNote {
  id: string;
  type: string;
  title: string;
  text: string;
  tags: string[];
}

export interface SamplePrompt {
  prompt: string;
  notes: string[];
}

export const fixture = <T>(...path: string[]): T =>
  JSON.parse(readFileSync(join(CHECKOUT, "test/fixtures/recall", ...path), "utf8"));
export const NOTES = fixture<SampleNote[]>("notes.json");
export const promptsOf = (set: "tune" | "held-out"): SamplePrompt[] => fixture(`prompts-${set}.json`);

let seed = 1;
function pick<T>(items: T[]): T {
  seed = (seed * 48_271) % 2_147_483_647;
  return items[seed % items.length] as T;
}

export const sentence = (): string => pick(pick(NOTES).text.split(/(?<=\.) /));

/** Notes made of the sample's sentences, each with a word of its own. One in 200 is a rule, half of those scoped. */
export function fillShelf(store: Store, count: number): void {
  for (const folder of ["memories", "knowledge", "rules"])
    mkdirSync(join(store.project.path, folder), { recursive: true });
  for (let at = 0; at < count; at++) {
    const { id, title, tags } = pick(NOTES);
    const folder = at % 200 === 0 ? "rules" : at % 10 === 1 ? "knowledge" : "memories";
    const scope = at % 400 === 0 ? `paths: [area${at}/**]\ncommands: [tool${at} run]\n` : "";
    const text = Array.from({ length: folder === "knowledge" ? 15 : 2 }, sentence).join(" ");
    const fields = `type: project\nseen: [${addDays(store.today(), -(at % 700))}]\ntags: [${tags}]\n${scope}`;
    writeFileSync(
      join(store.project.path, folder, `${id}-${at}.md`),
      `---\n${fields}---\n${title} in ticket${at}. ${text}\n`,
    );
  }
}

const PROMPTS = promptsOf("tune").map(({ prompt }) => prompt);
let rows = 0;

/** One turn as Claude Code writes it: a prompt, tool calls with their output, an answer, and rows of its own. */
function turn(cwd: string): string {
  const row = (type: string, more: object): string =>
    `${JSON.stringify({ parentUuid: null, isSidechain: false, type, uuid: `row-${++rows}`, timestamp: new Date(), cwd, ...more })}\n`;
  const assistant = (content: object): string =>
    row("assistant", {
      message: {
        id: `msg-${rows}`,
        role: "assistant",
        content: [content],
        usage: { input_tokens: 30_000, output_tokens: 200 },
      },
    });
  const tool = (name: string, input: object, output: string): string => {
    const id = `call-${rows}`;
    const result = { role: "user", content: [{ type: "tool_result", tool_use_id: id, content: output }] };
    return assistant({ type: "tool_use", id, name, input }) + row("user", { message: result, toolUseResult: output });
  };
  const prose = (sentences: number): string => Array.from({ length: sentences }, sentence).join(" ");
  const file_path = join(cwd, "src", `${pick(NOTES).id}.ts`);
  return [
    row("user", { message: { role: "user", content: pick(PROMPTS) } }),
    `${JSON.stringify({ type: "api-request-blob", blob: prose(300) })}\n`,
    tool("Read", { file_path }, prose(100)),
    tool("Edit", { file_path, old_string: prose(2), new_string: prose(3) }, `The file ${file_path} has been updated.`),
    tool("Bash", { command: "npm test" }, prose(20)),
    assistant({ type: "text", text: prose(8) }),
  ].join("");
}

/** Appends whole turns until at least this many bytes are added. */
export function growTranscript(path: string, cwd: string, bytes: number): void {
  for (let added = 0; added < bytes; ) {
    const text = turn(cwd);
    appendFileSync(path, text);
    added += text.length;
  }
}
