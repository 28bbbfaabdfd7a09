import { z } from "zod";
import { isRetired } from "../catalog/card.ts";
import { openLibrary } from "../catalog/library.ts";
import { noteShown } from "../conversation/shown.ts";
import { find, foundText } from "../recall/find.ts";
import { pageText, read } from "../recall/read.ts";
import { recallTopic } from "../recall/topic.ts";
import { exportRules } from "../rules/export.ts";
import { lookUpRules, type RuleEntry, scopeText } from "../rules/lookup.ts";
import { starterRules } from "../rules/starters.ts";
import { wikilink } from "../text/links.ts";
import { bullets } from "../text/markdown.ts";
import { joined, someOf } from "../text/prose.ts";
import { areaIn, day, flag, ids, list, scope, shelf, terms, words } from "./fields.ts";
import { reviewedText, written } from "./review.ts";
import { always, verb } from "./verb.ts";

const group = "Recall";

function ruleText({ id, shelf: place, text, deny, lastUsed, ...patterns }: RuleEntry): string {
  const when = scopeText(patterns, deny) || "in every brief";
  return `${wikilink(id)} (${place}; ${when}; ${lastUsed ? `last used ${lastUsed}` : "not used yet"}) ${text}`;
}

export const RECALL_VERBS = [
  verb({
    ...{
      name: "search",
      group,
      about: "Search the notes and past conversations",
      example: '"why integer cents" --limit 5',
    },
    input: {
      query: z.string(),
      limit: z.int().min(1).max(1000).describe("the most results").optional(),
      type: words.describe("a kind of note, or a type of memory").optional(),
      tags: list.describe("only notes with this tag").optional(),
      since: day.describe("only from this day on").optional(),
      until: day.describe("only up to this day").optional(),
      area: words.describe("one area's notes, or `all`").optional(),
      shelf: shelf.optional(),
      archived: flag("also what is archived, superseded or expired"),
    },
    positional: ["query"],
    storesNothing: true,
    run: (query, call) => find(call.store, query, areaIn(call)),
    text: foundText,
  }),
  verb({
    ...{
      name: "read",
      group,
      about: "Open a note or a conversation; with no id, the index",
      example: "amounts-are-cents",
    },
    input: {
      id: z.string().optional(),
      summary: flag("only its summary and headings"),
      offset: z.int().min(0).describe("where to go on, as a page or a search gave it").optional(),
    },
    positional: ["id"],
    storesNothing: true,
    run: (input, call) => read(openLibrary(call.store), input, areaIn(call)),
    text: pageText,
  }),
  verb({
    ...{ name: "recall", group, about: "Load the notes on a topic or with a tag", example: "billing" },
    input: { topic: words },
    positional: ["topic"],
    storesNothing: true,
    run({ topic }, call) {
      const found = recallTopic(call.store, topic, areaIn(call));
      const { conversation } = call;
      if (conversation)
        noteShown(
          call.store,
          { conversation },
          found.notes.map(({ id }) => id),
          "recall",
        );
      return found;
    },
    text: ({ notes, leftOut }) =>
      joined(
        [
          notes.map(pageText).join("\n\n---\n\n") || "The store has nothing on that.",
          leftOut.length > 0 && `Left out for space: ${someOf(leftOut.map(wikilink), 20)}.`,
        ],
        "\n\n",
      ),
  }),
  verb({
    ...{
      name: "rules",
      group,
      about: "List the rules, or those for a path, a command or some words",
      example: "src/db/schema.ts",
    },
    input: { query: z.string().default("") },
    positional: ["query"],
    storesNothing: true,
    run({ query }, call) {
      const library = openLibrary(call.store);
      const broken = library.notes.filter((card) => card.kind === "rule" && card.fault && !isRetired(card));
      const problems = broken.map(({ path, fault }) => `${path}: ${fault}`);
      return { rules: lookUpRules(library, query, areaIn(call)), ...(problems.length > 0 && { problems }) };
    },
    text: ({ rules, problems = [] }) => joined([bullets(rules.map(ruleText)) || "No rule applies.", ...problems]),
  }),
  verb({
    ...{ name: "rule add", group, about: "Write a rule" },
    example: '"Never force-push" --why "main is shared" --command "git push --force" --deny',
    input: {
      text: words,
      why: terms.why,
      ...scope,
      shelf: terms.shelf,
      supersedes: terms.supersedes,
      expires: terms.expires,
    },
    positional: ["text"],
    needsYes: always,
    run: (given, call) => written({ ...given, as: "rule" }, call),
    text: (result) => reviewedText({ results: [result] }),
  }),
  verb({
    ...{
      name: "rule export",
      group,
      about: "Copy rules to .claude/rules/, or as reference skills",
      example: "never-force-push --to skill",
    },
    input: { ids, to: z.enum(["rules", "skill"]).default("rules"), force: flag("replace a file that differs") },
    positional: ["ids"],
    needsYes: always,
    run: (input, { store }) => exportRules(store, input.ids, input.to, input.force ?? false),
    text: ({ files, denying }) =>
      joined([
        bullets(files),
        "Claude Code reads these itself. Daybook's own copies still act until they are retired.",
        denying.length > 0 &&
          `A copy stops nothing. To go on denying, do not retire ${denying.map(wikilink).join(", ")}.`,
      ]),
  }),
  verb({
    ...{
      name: "rule starters",
      group,
      about: "List the starter rules, or add the named ones, or `all`",
      example: "no-force-push",
    },
    input: { names: list.default([]), shelf: shelf.default("project") },
    positional: ["names"],
    needsYes: ({ names }) => names.length > 0,
    run: (input, { store }) => ({ starters: starterRules(store, input.names, input.shelf), ...input }),
    text: ({ starters, names, shelf: place }) =>
      names.length > 0
        ? `Added to the ${place} shelf: ${names.join(", ")}.`
        : bullets(
            starters.map(
              ({ id, text, deny, isInstalled }) =>
                `${id} (${isInstalled ? "added" : "not added"}${deny ? ", denies" : ""}): ${text}`,
            ),
          ),
  }),
];
