import { asNumber, asObject, asObjects, asText, type Json } from "../json.ts";

/** What a row of Claude Code's transcript means to us. Most rows, and every kind that we do not know, mean nothing. */
export type Happening =
  | { kind: "prompt"; text: string }
  | { kind: "command"; name: string; args: string }
  | { kind: "answer"; text: string }
  | { kind: "summary"; text: string }
  | { kind: "call"; id: string; name: string; input: Json }
  | { kind: "result"; id: string; text: string; failed: boolean }
  | { kind: "usage"; message: string; tokensIn: number; tokensOut: number };

const HOST_ECHO =
  /^(?:<(?:local-command-|bash-(?:input|stdout|stderr)|task-notification|teammate-message|user-prompt-submit-hook)|\[Request interrupted|Stop hook feedback:|Caveat: The messages below)/;
const INJECTED_TAGS = ["daybook", "system-reminder", "ide_opened_file", "ide_selection"];

/** Lets most of the transcript's bytes go unparsed. */
export function isSurelyNoise(line: Buffer): boolean {
  const type = /^\{"type":"([\w-]+)"/.exec(line.toString("latin1", 0, 60))?.[1];
  return type !== undefined && type !== "user" && type !== "assistant" && type !== "attachment";
}

/** A parse that fails is slow, which matters in a file of nothing but other text. */
export const mayBeObject = (line: Buffer): boolean => line.includes(0x7b);

/** An id or a name, which the record keeps and so must be short. */
const asName = (value: unknown): string => asText(value).slice(0, 200);

export function happeningsOf(row: Json): Happening[] {
  if (row.isSidechain === true || row.isMeta === true) return [];
  const message = asObject(row.message);
  if (row.type === "assistant") return fromAssistant(row, message);
  if (row.type === "user") return fromUser(row, message.content);
  // What the user types while Claude is working arrives as an attachment.
  const attachment = asObject(row.attachment);
  const isTyped = attachment.type === "queued_command" && (attachment.commandMode ?? "prompt") === "prompt";
  return row.type === "attachment" && isTyped && !attachment.isMeta ? fromUser(attachment, attachment.prompt) : [];
}

export function textOf(content: unknown): string {
  if (typeof content === "string") return content;
  const parts = asObjects(content).map((block) => (block.type === "image" ? "[image]" : asText(block.text)));
  return parts.filter(Boolean).join("\n");
}

/** Without what Daybook or the host put there. */
export function withoutInjected(text: string): string {
  let rest = text;
  for (const tag of INJECTED_TAGS) {
    const [before = "", ...opened] = rest.split(`<${tag}>`);
    const after = opened.map((part) => {
      const end = part.indexOf(`</${tag}>`);
      return end < 0 ? `<${tag}>${part}` : part.slice(end + tag.length + 3);
    });
    rest = before + after.join("");
  }
  return rest.trim();
}

function fromUser(row: Json, content: unknown): Happening[] {
  const results = asObjects(content).filter((block) => block.type === "tool_result");
  if (results.length > 0) {
    return results.map((block) => {
      const [id, text] = [asName(block.tool_use_id), textOf(block.content)];
      return { kind: "result", id, text, failed: block.is_error === true };
    });
  }
  const text = withoutInjected(textOf(content));
  if (row.isCompactSummary === true) return [{ kind: "summary", text }];
  if (/^<command-(?:name|message)>/.test(text)) {
    const tagged = (tag: string): string => text.split(`<${tag}>`)[1]?.split(`</${tag}>`)[0]?.trim() ?? "";
    // A skill's echo opens with its message; that of a built-in, such as /compact, with its name.
    const isSkill = text.startsWith("<command-message>") || tagged("command-name").includes(":");
    return isSkill ? [{ kind: "command", name: tagged("command-name"), args: tagged("command-args") }] : [];
  }
  const origin = asText(asObject(row.origin).kind) || "human";
  return text && !HOST_ECHO.test(text) && (origin === "human" || origin === "user") ? [{ kind: "prompt", text }] : [];
}

function fromAssistant(row: Json, message: Json): Happening[] {
  if (message.model === "<synthetic>" || row.isApiErrorMessage === true) return [];
  const happenings: Happening[] = [];
  const usage = asObject(message.usage);
  const sent = [usage.input_tokens, usage.cache_read_input_tokens, usage.cache_creation_input_tokens];
  const tokensIn = sent.reduce((sum: number, part) => sum + asNumber(part), 0);
  if (tokensIn > 0) {
    happenings.push({ kind: "usage", message: asName(message.id), tokensIn, tokensOut: asNumber(usage.output_tokens) });
  }
  const text = withoutInjected(textOf(message.content));
  if (text) happenings.push({ kind: "answer", text });
  for (const block of asObjects(message.content).filter(({ type }) => type === "tool_use")) {
    happenings.push({ kind: "call", id: asName(block.id), name: asName(block.name), input: asObject(block.input) });
  }
  return happenings;
}
