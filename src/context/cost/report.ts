import { transcriptsOf } from "../../conversation/transcripts.ts";
import type { Progress } from "../../progress.ts";
import type { Store } from "../../store/store.ts";
import { addDays, type Day, localDay } from "../../text/calendar.ts";
import { groupBy } from "../../text/groups.ts";
import { unique } from "../../text/prose.ts";
import { total } from "../figures.ts";
import { chosen } from "../which.ts";
import { Bill, dollarsOf, type Sum } from "./bill.ts";
import { type Compacting, cacheMisses, compacting, type Miss } from "./cache.ts";
import { type Ledger, type Request, readLedger, sentIn, type ToolResult } from "./ledger.ts";
import { type PriceTable, readPrices } from "./prices.ts";
import { ownShare, type Share } from "./share.ts";

const MOST_RESULTS = 8;
/** A shorter result that comes twice is "OK" or the like. */
const WORTH_A_MENTION = 100;

export interface Totals {
  total: Sum;
  /** The share of the tokens sent that came from the cache. */
  cacheHits: number;
  models: (Sum & { model: string })[];
  unpriced: string[];
  prices: Omit<PriceTable, "models">;
}

interface Carried {
  tool: string;
  subject: string;
  /** Estimates. */
  tokens: number;
  dollars: number | null;
}

export interface ConversationCost extends Totals {
  conversation: string;
  compactions: number;
  damagedLines: number;
  subagents: Sum;
  turns: (Sum & { turn: number; prompt: string; context: number })[];
  misses: Miss[];
  largest: (Carried & { turn: number; carried: number })[];
  /** The same text, fetched again while the context still had it. Tokens and dollars are those of the repeats. */
  repeated: (Carried & { times: number })[];
  compacting?: Compacting;
  daybook?: Share;
}

export interface PeriodCost extends Totals {
  since: Day;
  conversations: (Sum & { conversation: string; day: Day; prompt: string })[];
}

/** No group is empty, so its first item can speak for it. */
const groups = <Item>(items: Item[], keyOf: (item: Item) => string | number): [Item, ...Item[]][] =>
  [...groupBy(items, (item) => String(keyOf(item))).values()] as [Item, ...Item[]][];

function totalsOf(requests: Request[], bill: Bill, { date, own }: PriceTable): Totals {
  const sum = bill.sum(requests);
  return {
    total: sum,
    cacheHits: sum.cacheRead / (sentIn(sum) || 1),
    models: groups(requests, ({ model }) => model).map((group) => ({ model: group[0].model, ...bill.sum(group) })),
    unpriced: unique(requests.filter((request) => !bill.rates(request)).map(({ model }) => model)),
    prices: { date, own },
  };
}

export function conversationCost(store: Store, name: string | undefined, own: string | undefined): ConversationCost {
  const prices = readPrices(store);
  const bill = new Bill(prices);
  const { conversation, path } = chosen(transcriptsOf(store), name, own);
  const ledger = readLedger(store, path);
  const { requests, subagents, results, prompts } = ledger;
  const largest = results.filter(({ tokens }) => tokens >= WORTH_A_MENTION).sort((a, b) => b.tokens - a.tokens);
  return {
    ...{ conversation, ...totalsOf([...requests, ...subagents], bill, prices) },
    ...{ compactions: ledger.compactions, damagedLines: ledger.damaged, subagents: bill.sum(subagents) },
    turns: groups(requests, ({ turn }) => turn).map((group) => ({
      ...{ turn: group[0].turn, prompt: prompts[group[0].turn - 1] ?? "", context: sentIn(group.at(-1) ?? group[0]) },
      ...bill.sum(group),
    })),
    misses: cacheMisses(ledger, bill),
    largest: largest.slice(0, MOST_RESULTS).map((result) => {
      const { tool, subject, tokens, turn } = result;
      return { tool, subject, tokens, turn, ...bill.carrying(result, requests) };
    }),
    repeated: repeatsIn(largest, ledger, bill),
    compacting: compacting(ledger, bill, new Date(store.now().getTime() - store.clockShift)),
    daybook: ownShare(store, conversation, ledger, bill),
  };
}

/** A file that is read again after an edit gives other text, and is no repeat. */
function repeatsIn(results: ToolResult[], { requests }: Ledger, bill: Bill): ConversationCost["repeated"] {
  const again = groups(results, ({ context, hash }) => `${context} ${hash}`).flatMap((same) => same.slice(1));
  return groups(again, ({ tool, subject }) => `${tool} ${subject}`)
    .map((repeats) => ({
      ...{ tool: repeats[0].tool, subject: repeats[0].subject, times: repeats.length },
      tokens: total(repeats, ({ tokens }) => tokens),
      dollars: dollarsOf(repeats.map((result) => bill.carrying(result, requests).dollars)),
    }))
    .sort((a, b) => b.tokens - a.tokens)
    .slice(0, MOST_RESULTS);
}

/** All the project's conversations in the last days. A fork repeats its parent's messages, which count once. */
export function periodCost(store: Store, days: number, progress: Progress): PeriodCost {
  const prices = readPrices(store);
  const bill = new Bill(prices);
  const since = addDays(store.today(), 1 - days);
  const isRecent = (time: number): boolean => localDay(new Date(time + store.clockShift)) >= since;
  const transcripts = transcriptsOf(store).filter(({ modified }) => isRecent(modified));
  const counted = new Map<string, Request>();
  const conversations = transcripts.flatMap(({ conversation, path }, done) => {
    progress("Reading transcripts", done, transcripts.length);
    const { requests, subagents, prompts } = readLedger(store, path);
    const fresh = [...requests, ...subagents].filter(({ id, at }) => isRecent(at) && !counted.has(id));
    for (const request of fresh) counted.set(request.id, request);
    if (!fresh[0]) return [];
    const prompt = prompts[fresh[0].turn - 1] ?? "";
    return { conversation, day: localDay(new Date(fresh[0].at)), prompt, ...bill.sum(fresh) };
  });
  conversations.sort((a, b) => (b.dollars ?? 0) - (a.dollars ?? 0) || sentIn(b) - sentIn(a));
  return { since, ...totalsOf([...counted.values()], bill, prices), conversations };
}
