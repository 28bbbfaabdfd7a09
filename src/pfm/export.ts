import { isObject } from "../json.ts";
import { joinSections } from "../store/archives.ts";
import { readTurns, type Turn } from "../store/chain.ts";
import { type PfmDocument, PfmError, quote } from "./document.ts";
import { EXPORT_FORMATS, type ExportFormat } from "./formats.ts";

type Examples = (turns: Turn[], meta: Map<string, string>) => object[];

const platformOf = (meta: Map<string, string>): string | undefined => meta.get("platform") || meta.get("agent");

const EXAMPLES: Record<ExportFormat, Examples> = {
  openai(turns, meta) {
    const origin = `Conversation from ${platformOf(meta) || "unknown"} using ${meta.get("model") || "unknown"}`;
    const messages = turns.map(({ speaker, text }) => ({ role: speaker.toLowerCase(), content: text }));
    return [{ messages: [{ role: "system", content: origin }, ...messages] }];
  },
  alpaca(turns, meta) {
    const known = ["model", "platform", "source_url", "title"].map((key) => [
      key,
      key === "platform" ? platformOf(meta) : meta.get(key),
    ]);
    const metadata = Object.fromEntries(known.filter(([, value]) => value));
    return turns.flatMap(({ speaker, text }, at) => {
      const answer = turns[at + 1];
      if (speaker !== "User" || answer?.speaker !== "Assistant") return [];
      return [{ instruction: text, input: "", output: answer.text, metadata }];
    });
  },
  sharegpt(turns) {
    const conversations = turns.map(({ speaker, text }) => ({
      from: speaker === "User" ? "human" : "gpt",
      value: text,
    }));
    return [{ conversations }];
  },
};

/** A document's conversation as training examples, in JSON Lines. Empty if it has none. */
export function exportPfm(document: PfmDocument, format: ExportFormat = "openai"): string {
  if (!EXPORT_FORMATS.includes(format)) {
    throw new PfmError(`${quote(format)} is not an export format. Use one of ${EXPORT_FORMATS.join(", ")}.`);
  }
  const turns = turnsOf(document);
  const examples = turns.length > 0 ? EXAMPLES[format](turns, document.meta) : [];
  return examples.map((example) => `${spacedJson(example)}\n`).join("");
}

function turnsOf(document: PfmDocument): Turn[] {
  // The format trims each block, and needs no space after a speaker.
  const blocks = joinSections(document, "chain")
    .split("\n\n")
    .map((block) => block.trim().replace(/^(User|Assistant|Agent):\s*/, "$1: "))
    .filter(Boolean);
  const turns = readTurns(blocks.join("\n\n")).map(({ speaker, text }) => ({ speaker, text: text.trim() }));
  const content = joinSections(document, "content");
  return turns.length === 0 && content.trim() ? [{ speaker: "Assistant", text: content }] : turns;
}

/** One line with a space after each comma and colon, as Python writes it. */
function spacedJson(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(spacedJson).join(", ")}]`;
  if (!isObject(value)) return JSON.stringify(value);
  const members = Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}: ${spacedJson(item)}`);
  return `{${members.join(", ")}}`;
}
