import { z } from "zod";
import { areaBrief } from "../areas/area-brief.ts";
import { areaNames, areaNote, createArea, knownArea } from "../areas/areas.ts";
import { switchArea } from "../areas/switch.ts";
import { type Task, updateTasks } from "../areas/tasks.ts";
import { originOf } from "../capture/origin.ts";
import { openLibrary } from "../catalog/library.ts";
import { DaybookError, UsageError } from "../errors.ts";
import { compile, logsToCompile } from "../promote/compile.ts";
import { closeExperiment, isOpen, notesOf, startExperiment } from "../promote/experiments.ts";
import { wikilink } from "../text/links.ts";
import { bullets, fenced } from "../text/markdown.ts";
import { count, joined, someOf } from "../text/prose.ts";
import { areaIn, day, dryRun, flag, ids, list, shelf, words } from "./fields.ts";
import { always, verb } from "./verb.ts";

const group = "Review";

const draft = z.strictObject({
  ...{ id: words.optional(), title: words.optional(), summary: words.optional() },
  sections: z.array(z.strictObject({ heading: words, text: z.string(), replace: z.boolean().optional() })).optional(),
  ...{ tags: list.optional(), related: list.optional(), sources: list.optional(), shelf: shelf.optional() },
});

const tasksText = (tasks: Task[]): string =>
  bullets(tasks.filter(({ isDone }) => !isDone).map(({ text }) => `[ ] ${text}`)) || "No open tasks.";

export const KNOWLEDGE_VERBS = [
  verb({
    ...{ name: "compile", group, about: "Show the daily logs that are not yet articles", example: "--file 2026-03-02" },
    input: {
      all: flag("compiled logs too"),
      file: words.describe("one log, by date or path").optional(),
      after: words.describe("only logs later than this one").optional(),
    },
    run: (input, call) => logsToCompile(openLibrary(call.store), input, areaIn(call)),
    text: ({ logs, remaining, unreadable, articles }) =>
      joined(
        [
          logs.length === 0 && "Every log is compiled.",
          ...logs.map(({ ref, text }) => `Log ${ref}:\n${fenced(text, "markdown")}`),
          remaining.length > 0 && `For the next batch: ${someOf(remaining, 10)}.`,
          unreadable.length > 0 && `Not read:\n${bullets(unreadable)}`,
          logs.length > 0 &&
            (articles.length > 0
              ? `Articles that exist:\n${bullets(articles.map(({ id, title, summary }) => `${wikilink(id)} ${title}: ${summary}`))}`
              : "There are no articles yet."),
        ],
        "\n\n",
      ),
  }),
  verb({
    ...{ name: "article", group, about: "Write articles, or add to those that exist" },
    example: `--article '{"title": "Refunds", "summary": "How refunds work.", "sources": ["2026-03-02"]}' --dry-run`,
    input: {
      articles: z
        .array(draft)
        .default([])
        .describe(
          "{ id?, title?, summary?, sections?: [{ heading, text, replace? }], tags?, related?, sources?, shelf? }",
        ),
      logs: list.default([]).describe("a log to mark as compiled, as `compile` named it"),
      dryRun,
    },
    needsYes: (input) => !input.dryRun && input.articles.length > 0,
    run({ articles, logs, dryRun: isPreview = false }, call) {
      if (articles.length + logs.length === 0)
        throw new UsageError("there is nothing to write. Give articles, logs or both.");
      return compile(call.store, articles, logs, isPreview, areaIn(call));
    },
    text: ({ isPreview, articles, compiled, diff }) =>
      isPreview
        ? `Nothing is written yet.\n${diff ? fenced(diff, "diff") : "No article would change."}`
        : joined([
            ...articles.map(({ id, isNew }) => `${isNew ? "Wrote" : "Updated"} ${wikilink(id)}.`),
            compiled.length > 0 && `Compiled: ${compiled.join(", ")}.`,
          ]),
  }),
  verb({
    ...{
      name: "switch",
      group: "Every day",
      about: "Choose an area, or `none`; with no name, list them",
      example: "acme --create",
    },
    input: {
      area: words.optional(),
      create: flag("make the area if it is new"),
      about: z.string().describe("what a new area is").optional(),
    },
    positional: ["area"],
    run({ area: name, create, about }, { store, conversation }) {
      const origin = originOf(store, conversation);
      if (name && create) createArea(store, name, about);
      const area = name ? knownArea(store, name) : origin.area;
      if (name) switchArea(store, area, origin.conversation);
      const library = openLibrary(store);
      const note = area && areaNote(library, area);
      const brief = name ? areaBrief(library, area) : undefined;
      return {
        area: area ?? null,
        areas: areaNames(library),
        note: note ? library.open(note).body.trim() : undefined,
        brief,
      };
    },
    text: ({ area, areas, note, brief }) =>
      joined(
        [
          `The area is ${area ?? "none"}. ${areas.length > 0 ? `Areas: ${areas.join(", ")}.` : "There are no areas."}`,
          note,
          brief,
        ],
        "\n\n",
      ),
  }),
  verb({
    ...{
      name: "tasks",
      group: "Every day",
      about: "Show, add to or tick an area's task list",
      example: '--add "Send the invoice" --done estimate',
    },
    input: {
      add: list.default([]).describe("a new task"),
      done: list.default([]).describe("words of a task that is done"),
      area: words.describe("another area than the chosen one").optional(),
    },
    run({ add, done, area: name }, call) {
      const area = name ? knownArea(call.store, name) : areaIn(call);
      if (!area)
        throw new DaybookError(
          "a task list belongs to an area, and none is chosen. Choose one with /switch, or give --area.",
        );
      return { area, tasks: updateTasks(call.store, area, add, done) };
    },
    text: ({ area, tasks }) => `Tasks of ${area}:\n${tasksText(tasks)}`,
  }),
  verb({
    ...{ name: "experiment start", group, about: "Begin a trial, whose notes do not become rules while it is open" },
    example: '"Trunk-based work" --hypothesis "Reviews get quicker"',
    input: {
      title: words,
      hypothesis: words.describe("what would show that it works").optional(),
      date: day.describe("the day on which it began").optional(),
    },
    positional: ["title"],
    run: (input, { store, conversation }) => startExperiment(store, input, originOf(store, conversation)),
    text: ({ id }) => `Started ${wikilink(id)}. Its notes are those remembered with experiment "${id}".`,
  }),
  verb({
    ...{ name: "experiment list", group, about: "List the experiments" },
    input: {},
    run(_, call) {
      const library = openLibrary(call.store);
      const experiments = library.current(["experiment"], areaIn(call)).map((card) => ({
        ...{ id: card.id, title: card.title, started: card.dates[0], isOpen: isOpen(card) },
        notes: notesOf(library, card).map(({ id }) => id),
      }));
      return { experiments };
    },
    text: ({ experiments }) =>
      bullets(
        experiments.map(
          ({ id, title, started, isOpen: open, notes }) =>
            `${wikilink(id)} (${open ? "open" : "closed"}, started ${started}) ${title} ${notes.map(wikilink).join(" ")}`,
        ),
      ) || "There are no experiments.",
  }),
  verb({
    ...{ name: "experiment close", group, about: "End a trial, and keep its lessons" },
    example: 'trunk-based-work --lesson "Small branches halve review time"',
    input: { id: words, lessons: ids.describe("what it taught"), outcome: words.describe("how it went").optional() },
    positional: ["id"],
    needsYes: always,
    run: (input, { store, conversation }) => closeExperiment(store, input, originOf(store, conversation)),
    text: ({ id, lessons }) =>
      `Closed ${wikilink(id)} with ${count(lessons.length, "lesson")}: ${lessons.map(wikilink).join(", ")}.`,
  }),
];
