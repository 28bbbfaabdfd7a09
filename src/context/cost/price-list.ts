import type { Price, Rates } from "./prices.ts";

/** The day on which these were checked against the costs that Claude Code 2.1.353 reports. */
export const LIST_DATE = "2026-12-21";

/** Cache writes cost 1.25 times the input for five minutes, and twice for an hour. Reads differ by model. */
const rates = (input: number, output: number, cacheRead: number): Rates => ({
  input,
  cacheWrite: 1.25 * input,
  cacheWrite1h: 2 * input,
  cacheRead,
  output,
});

/** US dollars for a million tokens on the Claude API. */
export const LIST_PRICES: Record<string, Price> = {
  "claude-fable-5-2": rates(8, 40, 0.2),
  "claude-fable-5-1": rates(10, 50, 0.25),
  "claude-fable-5": rates(10, 50, 1),
  "claude-opus-5-5": rates(4, 20, 0.2),
  "claude-opus-5": rates(5, 25, 0.5),
  "claude-opus-4-8": rates(5, 25, 0.5),
  "claude-opus-4-7": rates(5, 25, 0.5),
  "claude-opus-4-6": rates(5, 25, 0.5),
  "claude-opus-4-5": rates(5, 25, 0.5),
  "claude-sonnet-5-5": rates(2, 10, 0.1),
  "claude-sonnet-5": rates(2, 10, 0.2),
  "claude-sonnet-4-6": rates(3, 15, 0.3),
  "claude-sonnet-4-5": rates(3, 15, 0.3),
  "claude-haiku-5-5": { ...rates(0.1, 0.5, 0.01), above: { ...rates(0.5, 2.5, 0.05), tokens: 100_000 } },
  "claude-haiku-4-5": rates(1, 5, 0.1),
};
