import { type Bill, freshRate, MILLION } from "./bill.ts";
import { type Ledger, type Request, sentIn } from "./ledger.ts";

const MINUTE = 60_000;
const SMALLEST_MISS = 5000;
/** Assumed, in tokens: the summary, and what Claude Code loads again after it. */
const SUMMARY = 4000;
const RELOADED = 10_000;
/** Compacting is called worthwhile if it pays back within this many requests. */
const SOON = 20;

export interface Miss {
  turn: number;
  tokens: number;
  cause: string;
  /** Beyond what reading them from the cache would have cost. */
  dollars: number | null;
}

export interface Compacting {
  /** The context now, and an estimate of it afterwards. */
  tokens: number;
  after: number;
  isCacheCold: boolean;
  /** Estimates, in dollars: what compacting would add now, and take off each later request. */
  cost: number | null;
  saving: number | null;
  /** Null if it never pays, or the model has no price. */
  paysAfter: number | null;
  pays: boolean | null;
}

const lastWrite = (requests: Request[]): Request | undefined =>
  requests.findLast((request) => request.cacheWrite + request.cacheWrite1h > 0);

const lifeOf = (write: Request | undefined): number => (write?.cacheWrite1h ? 60 : 5) * MINUTE;

/** The requests that paid again for what the one before had cached. */
export function cacheMisses({ requests }: Ledger, bill: Bill): Miss[] {
  return requests.flatMap((request, at) => {
    const before = requests[at - 1];
    if (before?.context !== request.context) return [];
    const cached = Math.min(sentIn(before) - before.input, sentIn(request));
    const tokens = cached - request.cacheRead;
    if (tokens < Math.max(SMALLEST_MISS, cached / 4)) return [];
    const pause = request.at - before.at;
    const lapsed =
      pause > lifeOf(lastWrite(requests.slice(0, at))) && `a pause of ${Math.round(pause / MINUTE)} minutes`;
    const cause = request.model === before.model ? lapsed || "the start of the request changed" : "another model";
    const rates = bill.rates(request);
    const dollars = rates ? (tokens * (freshRate(request, rates) - rates.cacheRead)) / MILLION : null;
    return { turn: request.turn, tokens, cause, dollars };
  });
}

/** Whether compacting now would pay. Undefined just after a compaction, when there is no figure to go by. */
export function compacting({ requests, compactions }: Ledger, bill: Bill, now: Date): Compacting | undefined {
  const [first, last] = [requests[0], requests.at(-1)];
  if (!first || last?.context !== compactions) return undefined;
  const tokens = sentIn(last) + last.output;
  const measured = compactions > 0 ? requests.find(({ context }) => context === compactions) : undefined;
  const after = measured ? sentIn(measured) : sentIn(first) + SUMMARY + RELOADED;
  const write = lastWrite(requests);
  const isCacheCold = write !== undefined && now.getTime() - last.at > lifeOf(write);
  const rates = bill.rates(last);
  const facts = { tokens, after, isCacheCold, cost: null, saving: null, paysAfter: null };
  if (after >= tokens) return { ...facts, pays: false };
  if (!rates) return { ...facts, pays: null };

  const fresh = freshRate(write ?? last, rates);
  const usual = write || last.cacheRead > 0 ? rates.cacheRead : rates.input;
  // The summariser reads the whole context once, and the next request caches the new one instead of the old.
  const withIt = tokens * (isCacheCold ? rates.input : usual) + SUMMARY * rates.output + after * fresh;
  const without = tokens * (isCacheCold ? fresh : usual);
  const [cost, saving] = [Math.max(0, withIt - without) / MILLION, ((tokens - after) * usual) / MILLION];
  const paysAfter = saving > 0 ? 1 + Math.ceil(cost / saving) : null;
  return { ...facts, cost, saving, paysAfter, pays: paysAfter !== null && paysAfter <= SOON };
}
