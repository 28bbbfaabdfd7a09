import { closeSync, openSync } from "node:fs";
import { readAt, statOf } from "../disk/files.ts";
import { parseObject } from "../json.ts";
import type { Store } from "../store/store.ts";
import type { ConversationRecord } from "./record.ts";
import { happeningsOf } from "./rows.ts";

const USUAL_WINDOW = 200_000;
const LARGE_WINDOW = 1_000_000;
/** Claude Code may compact some 33,000 tokens before the window's end, and the save needs room before that. */
const HEADROOM = 45_000;

/** The size of the context at the model's last answer, from the end of the transcript. */
export function contextTokens(transcript: string | undefined, from: number): number {
  const size = transcript ? (statOf(transcript)?.size ?? 0) : 0;
  if (!transcript || size <= from) return 0;
  const file = openSync(transcript, "r");
  try {
    for (const reach of [64 << 10, 4 << 20]) {
      const start = Math.max(from, size - reach);
      const tokens = lastUsage(readAt(file, start, size - start));
      if (tokens !== undefined || start === from) return tokens ?? 0;
    }
    return 0;
  } finally {
    closeSync(file);
  }
}

function lastUsage(tail: Buffer): number | undefined {
  const boundary = tail.lastIndexOf('"compact_boundary"');
  for (let at = tail.lastIndexOf('"usage"'); at > Math.max(0, boundary); ) {
    const [start, end] = [tail.lastIndexOf("\n", at) + 1, tail.indexOf("\n", at)];
    const row = parseObject(tail.toString("utf8", start, end < 0 ? tail.length : end));
    const usage = happeningsOf(row ?? {}).find((happening) => happening.kind === "usage");
    if (usage) return usage.tokensIn + usage.tokensOut;
    at = start > 0 ? tail.lastIndexOf('"usage"', start - 1) : -1;
  }
  return boundary < 0 ? undefined : 0;
}

/** The tokens at which to ask for a save: early enough to come before an automatic compaction. */
function threshold({ env, settings }: Store, reported: number | undefined, tokens: number): number {
  const model = reported || (tokens > USUAL_WINDOW ? LARGE_WINDOW : USUAL_WINDOW);
  const window = settings.contextWindow || Math.min(model, Number(env.CLAUDE_CODE_AUTO_COMPACT_WINDOW) || Infinity);
  const share = Math.min(0.75, (0.8 * (Number(env.CLAUDE_AUTOCOMPACT_PCT_OVERRIDE) || 100)) / 100);
  return Math.min(window * share, Math.max(window / 2, window - HEADROOM));
}

/** Whether the context is filling up and that has not been said yet. */
export function isFilling(store: Store, record: ConversationRecord, transcript?: string, window?: number): boolean {
  if (record.context.isWarned || !store.settings.capture) return false;
  const tokens = contextTokens(transcript ?? record.transcript, record.context.from);
  return tokens >= threshold(store, window ?? record.context.window, tokens);
}
