import { z } from "zod";
import { openLibrary } from "../catalog/library.ts";
import { stableCommand } from "../connect/launcher.ts";
import { auditConfig, markAudited } from "../context/config/audit.ts";
import { auditText } from "../context/config/audit-text.ts";
import { trimConfig, trimmedText } from "../context/config/trim.ts";
import { modelName, readPrices, setPrice } from "../context/cost/prices.ts";
import { conversationCost, periodCost } from "../context/cost/report.ts";
import { costText, pricesText } from "../context/cost/report-text.ts";
import { statusOf, statusText } from "../context/status.ts";
import { chosen, recorded } from "../context/which.ts";
import { why, whyText } from "../context/why.ts";
import { DaybookError, UsageError } from "../errors.ts";
import { dryRun, flag, shelf, words } from "./fields.ts";
import { verb } from "./verb.ts";

const group = "Context";

const conversationId = words.describe("its id, or the start of it; by default this one, or the latest").optional();
const line = z.int().min(1).optional();
const rate = (about: string): z.ZodOptional<z.ZodNumber> => z.number().min(0).describe(about).optional();

const move = z.strictObject({
  ...{ file: words, section: words, line, to: z.enum(["rule", "skill", "note"]) },
  ...{
    paths: z.array(words).optional(),
    description: words.optional(),
    name: words.optional(),
    shelf: shelf.optional(),
  },
});

export const CONTEXT_VERBS = [
  verb({
    ...{ name: "audit-config", group, about: "Show what Claude Code loads here, its size, and what is wrong in it" },
    input: {},
    run(_, { store }) {
      const audit = auditConfig(openLibrary(store));
      markAudited(store);
      return audit;
    },
    text: auditText,
  }),
  verb({
    ...{
      name: "trim-config",
      group,
      about: "Move sections out of CLAUDE.md, mend lines and deny reads, losing no text",
    },
    example: `--move '{"file": "CLAUDE.md", "section": "API", "to": "rule", "paths": ["src/api/**"]}' --deny 'dist/**' --dry-run`,
    input: {
      moves: z
        .array(move)
        .default([])
        .describe("{ file, section, to: rule|skill|note, paths?, description?, name?, line?, shelf? }"),
      edits: z
        .array(z.strictObject({ file: words, old: words, new: z.string(), line }))
        .default([])
        .describe("{ file, old, new, line? }; the old text goes to the archive"),
      deny: z.array(z.string()).default([]).describe("a glob of files that Claude Code may not read"),
      local: flag("deny in settings.local.json, for you alone"),
      dryRun,
    },
    flags: { moves: "--move", edits: "--edit" },
    needsYes: (plan) => !plan.dryRun,
    // An edit is the user's own text, and must reach their file as it is. The job redacts what goes to a note.
    storesNothing: true,
    showsCode: true,
    run(plan, { store }) {
      if (plan.moves.length + plan.edits.length + plan.deny.length === 0)
        throw new UsageError(
          "there is nothing to change. Give moves, edits or globs to deny; `audit-config` proposes some.",
        );
      return trimConfig(store, plan);
    },
    text: trimmedText,
  }),
  verb({
    ...{ name: "context-cost", group, about: "Show where a conversation's tokens and money went", example: "--days 7" },
    input: {
      id: conversationId,
      days: z.int().min(1).max(3650).describe("sum up all conversations of the last days instead").optional(),
    },
    positional: ["id"],
    storesNothing: true,
    run({ id, days }, { store, conversation, progress }) {
      if (id && days) throw new UsageError("--days sums up all conversations. Give it or an id, not both.");
      return days ? periodCost(store, days, progress) : conversationCost(store, id, conversation);
    },
    text: costText,
  }),
  verb({
    ...{ name: "prices", group, about: "List the models' prices, or set your own" },
    example: "claude-opus-5-5 --input 3.6 --output 18",
    input: {
      model: words.optional(),
      input: rate("dollars for a million tokens sent"),
      cacheWrite: rate("the same, cached for five minutes"),
      cacheWrite1h: rate("the same, cached for an hour"),
      cacheRead: rate("the same, read from the cache"),
      output: rate("dollars for a million tokens of output"),
    },
    positional: ["model"],
    needsYes: ({ model: _, ...rates }) => Object.keys(rates).length > 0,
    run({ model, ...rates }, { store }) {
      if (Object.keys(rates).length > 0) {
        if (!model) throw new UsageError("a price is for one model. Name it first.");
        setPrice(store, model, rates);
      }
      const table = readPrices(store);
      if (!model) return table;
      const models = Object.entries(table.models).filter(([name]) => name === modelName(model));
      if (models.length === 0)
        throw new DaybookError(`${model} is unpriced. \`prices\` lists the others, and how to add one.`);
      return { ...table, models: Object.fromEntries(models) };
    },
    text: pricesText,
  }),
  verb({
    ...{ name: "why", group, about: "Show what Daybook put into a conversation, when, and for what reason" },
    example: "--note use-pnpm",
    input: { id: conversationId, note: words.describe("only where this note came up").optional() },
    positional: ["id"],
    storesNothing: true,
    run: ({ id, note }, { store, conversation }) =>
      why(openLibrary(store), chosen(recorded(store), id, conversation).conversation, note),
    text: whyText,
  }),
  verb({
    ...{
      name: "statusline",
      group,
      about: "Print one line for Claude Code's status line: saved or not, inbox, what is due",
    },
    example: "--setting",
    input: { setting: flag("print what turns it on in Claude Code's settings.json") },
    worksWhenOff: true,
    showsCode: true,
    run: ({ setting }, call) =>
      setting
        ? { statusLine: { type: "command", command: stableCommand(call.env, "statusline") } }
        : statusOf(call.store, call.conversation),
    text: (output) => ("statusLine" in output ? JSON.stringify(output, null, 2) : statusText(output)),
  }),
];
