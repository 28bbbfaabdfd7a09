import { closeSync, fstatSync, openSync } from "node:fs";
import { join } from "node:path";
import { linesOf } from "../../conversation/lines.ts";
import { type Happening, happeningsOf } from "../../conversation/rows.ts";
import { subjectOf, verbOf } from "../../conversation/tools.ts";
import { listFolder } from "../../disk/files.ts";
import { asNumber, asObject, asText, type Json, parseObject } from "../../json.ts";
import { redact } from "../../secrets/index.ts";
import { estimateTokens } from "../../snapshot/tokens.ts";
import type { Store } from "../../store/store.ts";
import { shortHash } from "../../text/hash.ts";
import { oneLine } from "../../text/prose.ts";

/** Tokens, by the rate that they are charged at. */
export interface Usage {
  input: number;
  cacheWrite: number;
  cacheWrite1h: number;
  cacheRead: number;
  output: number;
}

export const RATES = ["input", "cacheWrite", "cacheWrite1h", "cacheRead", "output"] as const;
export const sentIn = (usage: Usage): number => usage.input + usage.cacheWrite + usage.cacheWrite1h + usage.cacheRead;

/** One call of the model. */
export interface Request extends Usage {
  id: string;
  at: number;
  /** With `:fast` after it in fast mode, which has its own prices. */
  model: string;
  /** The number of its prompt, from 1, and of the compactions before it. */
  turn: number;
  context: number;
}

/** Something that entered the context, and is sent again with each request until a compaction. */
export interface Load {
  /** An estimate. */
  tokens: number;
  /** The index of the first request that carried it. */
  from: number;
  context: number;
}

export interface ToolResult extends Load {
  tool: string;
  subject: string;
  turn: number;
  hash: string;
  isOurs: boolean;
}

export interface Ledger {
  requests: Request[];
  subagents: Request[];
  results: ToolResult[];
  prompts: string[];
  compactions: number;
  /** Lines that are not JSON. */
  damaged: number;
}

const shown = (text: string): string => oneLine(redact(text.slice(0, 20_000)), 70);
const MAY_MATTER = /"type": ?"(?:user|assistant)"|"compact_boundary"|"queued_command"/;

/** Reads a transcript, and those of its subagents, a line at a time. */
export function readLedger(store: Store, path: string): Ledger {
  const ledger: Ledger = { requests: [], subagents: [], results: [], prompts: [], compactions: 0, damaged: 0 };
  const messages = new Map<string, Request>();
  const calls = new Map<string, Pick<ToolResult, "tool" | "subject" | "isOurs">>();
  const rowsSeen = new Set<unknown>();

  const note = (happening: Happening): void => {
    if (happening.kind === "prompt") ledger.prompts.push(shown(happening.text));
    else if (happening.kind === "command") ledger.prompts.push(shown(`${happening.name} ${happening.args}`));
    else if (happening.kind === "call") {
      const verb = verbOf(happening.name, happening.input);
      const subject = verb ?? shown(subjectOf(store, happening.input));
      calls.set(happening.id, { tool: verb ? "Daybook" : happening.name, subject, isOurs: verb !== undefined });
    } else if (happening.kind === "result") {
      const call = calls.get(happening.id);
      if (!call) return;
      calls.delete(happening.id);
      ledger.results.push({
        ...{ ...call, tokens: estimateTokens(happening.text), hash: shortHash(happening.text, 10) },
        ...{ from: ledger.requests.length, context: ledger.compactions, turn: ledger.prompts.length },
      });
    }
  };

  for (const file of [path, ...transcriptsUnder(join(path.replace(/\.jsonl$/, ""), "subagents"))]) {
    for (const row of rowsOf(file, ledger)) {
      const isMain = file === path && row.isSidechain !== true;
      const request = requestOf(row, ledger);
      const known = request && messages.get(request.id);
      // Each block of a message has a row that repeats its usage, and the output grows as it streams.
      if (request && known) for (const rate of RATES) known[rate] = Math.max(known[rate], request[rate]);
      else if (request) {
        messages.set(request.id, request);
        (isMain ? ledger.requests : ledger.subagents).push(request);
      }
      if (!isMain || (row.uuid && rowsSeen.has(row.uuid))) continue;
      rowsSeen.add(row.uuid);
      if (row.subtype === "compact_boundary") ledger.compactions++;
      happeningsOf(row).forEach(note);
    }
  }
  return ledger;
}

function transcriptsUnder(folder: string, depth = 0): string[] {
  const paths = depth > 3 ? [] : listFolder(folder).map((name) => join(folder, name));
  return paths.flatMap((path) => (path.endsWith(".jsonl") ? path : transcriptsUnder(path, depth + 1)));
}

function* rowsOf(path: string, ledger: Ledger): Generator<Json> {
  const file = openSync(path, "r");
  try {
    for (const { bytes, isEnded } of linesOf(file, 0, fstatSync(file).size)) {
      const text = bytes.toString();
      if (!MAY_MATTER.test(text)) continue;
      const row = parseObject(text);
      if (row) yield row;
      else if (isEnded) ledger.damaged++;
    }
  } finally {
    closeSync(file);
  }
}

function requestOf(row: Json, { prompts, compactions, requests, subagents }: Ledger): Request | undefined {
  const message = asObject(row.message);
  if (row.type !== "assistant" || message.model === "<synthetic>") return undefined;
  const usage = asObject(message.usage);
  const cacheWrite1h = asNumber(asObject(usage.cache_creation).ephemeral_1h_input_tokens);
  const request: Request = {
    id: asText(message.id) || asText(row.requestId) || asText(row.uuid) || `${requests.length}/${subagents.length}`,
    at: Date.parse(asText(row.timestamp)) || (requests.at(-1)?.at ?? 0),
    model: (asText(message.model) || "unknown") + (usage.speed === "fast" ? ":fast" : ""),
    ...{ turn: prompts.length, context: compactions, cacheWrite1h },
    input: asNumber(usage.input_tokens),
    cacheWrite: Math.max(0, asNumber(usage.cache_creation_input_tokens) - cacheWrite1h),
    cacheRead: asNumber(usage.cache_read_input_tokens),
    output: asNumber(usage.output_tokens),
  };
  return sentIn(request) + request.output > 0 ? request : undefined;
}
