import { shownLog } from "../../conversation/shown.ts";
import { estimateTokens } from "../../snapshot/tokens.ts";
import type { Store } from "../../store/store.ts";
import { total } from "../figures.ts";
import { type Bill, dollarsOf } from "./bill.ts";
import { type Ledger, type Load, sentIn } from "./ledger.ts";

/** Our tool schemas and skill descriptions in a request. A test holds this against the real Claude Code. */
export const FIXED_CHARS = 2150;

/** Estimates, in tokens. */
export interface Share {
  fixed: number;
  hooks: number;
  tools: number;
  /** Of all the tokens sent, counting each time that they were. */
  share: number;
  dollars: number | null;
}

/** The log has only the length of what a hook said. */
export const tokensOf = (chars: number): number => estimateTokens(" ".repeat(Math.max(0, chars)));

/** Daybook's part of a conversation. Undefined if its hooks never ran there. */
export function ownShare(
  store: Store,
  conversation: string,
  { requests, results }: Ledger,
  bill: Bill,
): Share | undefined {
  const log = shownLog(store, { conversation });
  if (log.length === 0) return undefined;
  const starts = requests.flatMap(({ context }, from) =>
    requests[from - 1]?.context === context ? [] : { from, context },
  );
  const fixed = starts.map((start): Load => ({ ...start, tokens: tokensOf(FIXED_CHARS) }));
  // The summariser's instructions, and what a subagent is told, are not in the conversation's requests.
  const told = log.filter(({ agent, event }) => !agent && event !== "PreCompact");
  const hooks = told.map(({ at, chars = 0 }): Load => {
    const time = Date.parse(at) - store.clockShift;
    const from = requests.findIndex((request) => request.at >= time);
    return { tokens: tokensOf(chars), from, context: requests[from]?.context ?? -1 };
  });
  const tools = results.filter(({ isOurs }) => isOurs);
  const costs = [...fixed, ...hooks, ...tools].map((load) => ({ ...load, ...bill.carrying(load, requests) }));
  const carried = costs.filter((cost) => cost.carried > 0);
  return {
    fixed: tokensOf(FIXED_CHARS),
    hooks: total(hooks, ({ tokens }) => tokens),
    tools: total(tools, ({ tokens }) => tokens),
    share: Math.min(1, total(carried, (cost) => cost.tokens * cost.carried) / (total(requests, sentIn) || 1)),
    dollars: dollarsOf(carried.map(({ dollars }) => dollars)),
  };
}
