import { bullets, someBullets } from "../../text/markdown.ts";
import { count, joined } from "../../text/prose.ts";
import { figure, money, percent, section, table } from "../figures.ts";
import type { Sum } from "./bill.ts";
import type { Compacting } from "./cache.ts";
import { RATES, sentIn } from "./ledger.ts";
import type { PriceTable } from "./prices.ts";
import type { ConversationCost, PeriodCost, Totals } from "./report.ts";

const MOST_ROWS = 12;
const SUM_HEADINGS = ["requests", "sent", "cached", "output", "cost"];

const sumCells = (sum: Sum): string[] => [
  ...[figure(sum.requests), figure(sentIn(sum)), percent(sum.cacheRead / (sentIn(sum) || 1))],
  ...[figure(sum.output), money(sum.dollars)],
];

function totalsText({ total, cacheHits, models, unpriced, prices }: Totals): string {
  const isOwn = prices.own.models.length > 0;
  return joined([
    `Measured: ${figure(sentIn(total))} tokens sent in ${count(total.requests, "request")}, ${percent(cacheHits)} of them from the cache, and ${figure(total.output)} of output.`,
    total.dollars !== null &&
      `Estimated cost: ${unpriced.length > 0 ? "at least " : ""}${money(total.dollars)}, at API prices of ${prices.date}${isOwn ? ` and your own${prices.own.date ? ` of ${prices.own.date}` : ""}` : ""}. A subscription is not billed this way.`,
    unpriced.length > 0 &&
      `Unpriced, and in no amount here: ${unpriced.join(", ")}. \`prices\` shows how to add a price.`,
    models.length > 1 &&
      `\n${table([[...SUM_HEADINGS, "model"], ...models.map((sum) => [...sumCells(sum), sum.model])])}`,
  ]);
}

function compactingText({ tokens, after, isCacheCold, cost, saving, paysAfter, pays }: Compacting): string {
  const now = `The context is ${figure(tokens)} tokens`;
  if (after >= tokens) return `No. ${now}, and would be no smaller.`;
  const sizes = `${now}, and would be about ${figure(after)}.`;
  if (paysAfter === null) return `${sizes} Without a price, there is no telling whether that pays.`;
  return joined(
    [
      `${pays ? "Yes, if the work goes on." : "Not yet."} ${sizes}`,
      isCacheCold && "The cache has lapsed, so the next request pays in full either way.",
      `Compacting would add ${money(cost)} now and save ${money(saving)} a request, so it pays after ${count(paysAfter, "request")}.`,
      "It also drops detail, which has no price here.",
    ],
    " ",
  );
}

function turnsText({ turns }: ConversationCost): string {
  const weight = (sum: Sum): number => sum.dollars ?? sentIn(sum);
  const dearest = turns.toSorted((a, b) => weight(b) - weight(a)).slice(0, MOST_ROWS - 1);
  const kept = turns.filter((turn) => dearest.includes(turn) || turn === turns.at(-1));
  const rows = kept.map((sum) => [String(sum.turn), figure(sum.context), ...sumCells(sum), sum.prompt]);
  return joined([
    table([["turn", "context", ...SUM_HEADINGS, "prompt"], ...rows]),
    kept.length < turns.length &&
      `Left out: ${count(turns.length - kept.length, "cheaper turn")}, which the command line's --json has.`,
  ]);
}

function conversationText(cost: ConversationCost): string {
  const { conversation, turns, compactions, subagents, damagedLines, daybook } = cost;
  if (cost.total.requests === 0) return `Conversation ${conversation} has no usage figures yet.`;
  const largest = cost.largest.map(({ tokens, carried, dollars, turn, tool, subject }) => [
    ...[`~${figure(tokens)}`, figure(carried), money(dollars), String(turn), `${tool} ${subject}`],
  ]);
  const repeated = cost.repeated.map(
    ({ tool, subject, times, tokens, dollars }) =>
      `${tool} ${subject}: ${count(times, "more time")}, ~${figure(tokens)} tokens, ${money(dollars)}`,
  );
  const misses = cost.misses.map(
    ({ turn, tokens, cause, dollars }) => `Turn ${turn}: ${figure(tokens)} tokens, ${money(dollars)} extra (${cause})`,
  );
  return joined(
    [
      joined([
        `Conversation ${conversation}: ${count(turns.length, "turn")}, ${count(compactions, "compaction")}.`,
        subagents.requests > 0 &&
          `Subagents made ${count(subagents.requests, "request")} (${money(subagents.dollars)}), which only the totals count.`,
        damagedLines > 0 && `${count(damagedLines, "line")} of the transcript could not be read.`,
        totalsText(cost),
      ]),
      section("Turns", turnsText(cost)),
      section("Cache misses (estimates)", someBullets(misses, 6)),
      section(
        "Largest tool results, and what carrying them cost (estimates)",
        largest.length > 0 && table([["tokens", "requests", "cost", "turn", "call"], ...largest]),
      ),
      section("Read again, unchanged (estimates)", bullets(repeated)),
      section(
        "Would compacting pay now? (estimate)",
        cost.compacting ? compactingText(cost.compacting) : "No. It has just been compacted.",
      ),
      section(
        "Daybook's own share (estimate)",
        daybook
          ? `${percent(daybook.share)} of the tokens sent, ${money(daybook.dollars)}: ~${figure(daybook.fixed)} tokens of tools and skills in each request, ~${figure(daybook.hooks)} from its hooks and ~${figure(daybook.tools)} in its tools' results. \`why ${conversation.slice(0, 8)}\` lists what the hooks said.`
          : "Daybook has no record of running in this conversation.",
      ),
    ],
    "\n\n",
  );
}

function periodText(cost: PeriodCost): string {
  const { since, conversations } = cost;
  if (conversations.length === 0) return `This project has no usage since ${since}.`;
  const rows = conversations
    .slice(0, MOST_ROWS)
    .map((sum) => [sum.conversation.slice(0, 8), sum.day, ...sumCells(sum), sum.prompt]);
  return joined([
    `${count(conversations.length, "conversation")} since ${since}.`,
    totalsText(cost),
    `\n${table([["id", "began", ...SUM_HEADINGS, "prompt"], ...rows])}`,
    conversations.length > MOST_ROWS &&
      `Left out: ${conversations.length - MOST_ROWS} cheaper, which the command line's --json has.`,
  ]);
}

export const costText = (cost: ConversationCost | PeriodCost): string =>
  "since" in cost ? periodText(cost) : conversationText(cost);

export function pricesText({ date, own, models }: PriceTable): string {
  const rows = Object.entries(models).flatMap(([name, price]) =>
    [price, ...(price.above ? [price.above] : [])].map((rates) => [
      ...RATES.map((rate) => String(rates[rate])),
      joined(
        [name, "tokens" in rates && `above ${figure(rates.tokens)} tokens`, own.models.includes(name) && "(yours)"],
        " ",
      ),
    ]),
  );
  return joined([
    `US dollars for a million tokens, as of ${date}${own.date ? `; yours as of ${own.date}` : ""}.`,
    table([[...RATES, "model"], ...rows]),
    `Your own go in ${own.path}. To set one:`,
    "`prices MODEL --input 3 --cache-write 3.75 --cache-write1h 6 --cache-read 0.3 --output 15`",
  ]);
}
