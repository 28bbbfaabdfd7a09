import { total } from "../figures.ts";
import { type Load, RATES, type Request, sentIn, type Usage } from "./ledger.ts";
import { type PriceTable, type Rates, ratesFor } from "./prices.ts";

export const MILLION = 1e6;

/** Dollars are null where no request has a price. Where only some have, the rest count nothing, and the report says so. */
export interface Sum extends Usage {
  requests: number;
  dollars: number | null;
}

export function dollarsOf(amounts: (number | null)[]): number | null {
  return amounts.length > 0 && amounts.every((amount) => amount === null)
    ? null
    : total(amounts, (amount) => amount ?? 0);
}

/** What a token costs in a request that does not find it in the cache. */
export function freshRate(request: Usage, rates: Rates): number {
  if (request.cacheWrite1h > request.cacheWrite) return rates.cacheWrite1h;
  return request.cacheWrite > 0 ? rates.cacheWrite : rates.input;
}

/** Puts prices on requests. */
export class Bill {
  private readonly prices: PriceTable;
  private readonly known = new Map<Request, Rates | undefined>();

  constructor(prices: PriceTable) {
    this.prices = prices;
  }

  rates(request: Request): Rates | undefined {
    if (!this.known.has(request)) this.known.set(request, ratesFor(this.prices, request));
    return this.known.get(request);
  }

  sum(requests: Request[]): Sum {
    const costs = requests.map((request) => {
      const rates = this.rates(request);
      return rates ? total([...RATES], (rate) => request[rate] * rates[rate]) / MILLION : null;
    });
    const usage = Object.fromEntries(RATES.map((rate) => [rate, total(requests, (request) => request[rate])]));
    return { requests: requests.length, ...(usage as Record<keyof Usage, number>), dollars: dollarsOf(costs) };
  }

  /** An estimate of what it cost to send something with every request until the next compaction. */
  carrying({ tokens, from, context }: Load, requests: Request[]): { carried: number; dollars: number | null } {
    const first = requests[from];
    const costs: (number | null)[] = [];
    for (let at = from; first && requests[at]?.context === context; at++) {
      const request = requests[at] as Request;
      const rates = this.rates(request);
      // The cache holds a prefix of the context, so it had this if it reached most of the way through it.
      const isCached =
        at > from && request.cacheRead > 0 && request.cacheRead >= sentIn(first) - first.input - tokens / 2;
      costs.push(rates ? (tokens * (isCached ? rates.cacheRead : freshRate(request, rates))) / MILLION : null);
    }
    return { carried: costs.length, dollars: dollarsOf(costs) };
  }
}
