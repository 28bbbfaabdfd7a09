import { z } from "zod";
import { areaNamed, areaNames } from "../areas/areas.ts";
import { makeBrief } from "../brief/brief.ts";
import { CHORES, snooze } from "../brief/chores.ts";
import { originOf } from "../capture/origin.ts";
import { type Remembered, remember } from "../capture/remember.ts";
import { save } from "../capture/save.ts";
import { openLibrary } from "../catalog/library.ts";
import { SAVED } from "../conversation/tools.ts";
import { type DayFacts, dayFacts } from "../day/facts.ts";
import { type Logged, writeLog } from "../day/log.ts";
import { UsageError } from "../errors.ts";
import { MEMORY_TYPES } from "../store/layout.ts";
import { wikilink } from "../text/links.ts";
import { bullets } from "../text/markdown.ts";
import { count, joined, someOf } from "../text/prose.ts";
import { areaIn, day, flag, list, tags, terms, words, workingState } from "./fields.ts";
import { successionText } from "./succession-text.ts";
import { verb } from "./verb.ts";

const group = "Every day";

function rememberedText({
  id,
  status,
  firstIn,
  standing,
  overruledBy,
  contradicts = [],
  near = [],
}: Remembered): string {
  const said = {
    new: `Remembered as ${wikilink(id)}.`,
    merged: `Already known as ${wikilink(id)}; the date was added.`,
    waiting: `${wikilink(id)} waits in the inbox, unreviewed. /audit-knowledge takes the yes.`,
    known: `The team shelf has that already: ${wikilink(id)}.`,
  };
  return joined([
    overruledBy
      ? `The user has already said no to ${wikilink(id)}, and ${wikilink(overruledBy)} stands.`
      : said[status],
    successionText({ standing }),
    firstIn && `${firstIn} is in no git repository, so it is a project of its own. This is its first note.`,
    ...contradicts.map((other) => `It contradicts ${wikilink(other.id)}: ${other.text}`),
    ...near.map((other) => `It is close to ${wikilink(other.id)}: ${other.text}`),
  ]);
}

function dayText({ date, isPast, isQuiet, conversations, states, notes, commits, otherAreas, log }: DayFacts): string {
  const others =
    otherAreas.length > 0 && `Other areas with work that day, each with a log of its own: ${otherAreas.join(", ")}.`;
  if (isQuiet) return joined([`${date} was quiet: no conversations, notes or commits.`, others]);
  const talks = conversations.map(({ id, began, prompts, files, talk }) =>
    joined([
      `## Conversation ${wikilink(id)}, from ${began}, ${count(prompts, "prompt")}`,
      ...talk,
      files.length > 0 && `Files changed: ${someOf(files, 25)}`,
    ]),
  );
  return joined(
    [
      `# ${date}${isPast ? " (a past day: it takes no handoff)" : ""}`,
      ...talks,
      ...states.map(
        ({ id, text }) =>
          `## Saved state ${wikilink(id)}\n${text.replace(/^## (.+)\n+/gm, "$1:\n").replace(/\n+/g, "\n")}`,
      ),
      notes.length > 0 &&
        `## Stored that day\n${bullets(notes.map(({ id, kind, text }) => `${wikilink(id)} (${kind}) ${text}`))}`,
      commits.length > 0 && `## Commits\n${bullets(commits)}`,
      log ? `## The log so far\n${log.replace(/^#/gm, "###").trim()}` : "The day has no log yet.",
      others,
    ],
    "\n\n",
  );
}

const area = words.describe("another area than the chosen one, or `none`").optional();

export const DAILY_VERBS = [
  verb({
    ...{ name: "save", group, about: "Save where the work stands" },
    example: '--objective "Ship refunds" --next "Test partial refunds" --decision "Amounts are cents"',
    input: workingState,
    run: (state, { store, conversation }) => save(store, state, originOf(store, conversation)),
    text: ({ id }) => `${SAVED} as ${wikilink(id)}.`,
  }),
  verb({
    ...{ name: "remember", group, about: "Keep one observation; said again, it gains a date" },
    example: '"Use pnpm, not npm" --type feedback --why "the lockfile is pnpm\'s"',
    input: {
      text: words.max(20_000),
      type: z.enum(MEMORY_TYPES),
      why: z.string().describe("the reason").optional(),
      how: z.string().describe("when and how to apply it").optional(),
      rejected: terms.rejected,
      date: day.describe("the day on which it was said").optional(),
      tags,
      expires: day.describe("the last day on which it holds").optional(),
      experiment: words.describe("the id of the experiment that it belongs to").optional(),
      emphatic: flag("the user put it with force"),
      same: words.describe("the id of a note that says the same").optional(),
      replaces: words.describe("the id of a note that no longer holds").optional(),
    },
    positional: ["text"],
    run: (observation, { store, conversation }) => remember(store, observation, originOf(store, conversation)),
    text: rememberedText,
  }),
  verb({
    ...{ name: "day", group, about: "Show what happened on a day, from all its conversations", example: "2026-03-02" },
    input: { date: day.optional(), area },
    positional: ["date"],
    run: (input, call) => dayFacts(call.store, input.date, input.area ? areaNamed(input.area) : areaIn(call)),
    text: dayText,
  }),
  verb({
    ...{ name: "log", group, about: "Write a day's log, and with --objective and --next the handoff" },
    example: '--summary "Refunds work" --made "refund endpoint" --thread "partial refunds" --topic refunds',
    input: {
      ...{
        date: day.describe("by default today").optional(),
        area,
        summary: words.describe("the day in a sentence or two"),
      },
      projects: list.describe("each with where it stands").optional(),
      decisions: list.describe("each with its reason").optional(),
      made: list.describe("a thing that was made").optional(),
      ...{
        threads: list.describe("left open; the handoff has them as its open questions").optional(),
        reactions: list.describe("the user's strong ones").optional(),
      },
      topics: list.describe("a tag for each subject of the day").optional(),
      objective: workingState.objective.optional(),
      next: workingState.next.optional(),
      constraints: workingState.constraints,
    },
    run(
      { objective, next, constraints, area: chosen, ...log },
      { store, conversation },
    ): Logged & { newArea?: string } {
      if (!objective !== !next) throw new UsageError("a handoff needs both objective and next. Give both, or neither.");
      const { summary, decisions, threads: questions } = log;
      const handoff = objective && next ? { objective, next, summary, decisions, constraints, questions } : undefined;
      const origin = originOf(store, conversation);
      const area = chosen === undefined ? origin.area : areaNamed(chosen);
      // This conversation's state is not another area's handoff.
      if (area === origin.area) return writeLog(store, { ...log, handoff }, origin);
      const newArea = area && !areaNames(openLibrary(store)).includes(area) ? area : undefined;
      return { ...writeLog(store, { ...log, handoff }, { conversation: undefined, area }), newArea };
    },
    text: ({ id, saved, newArea }) =>
      joined(
        [
          `Wrote the log ${wikilink(id)}.`,
          saved && `${SAVED} as the handoff.`,
          newArea && `That began a new area, "${newArea}". If the name was mistyped, undo it.`,
        ],
        " ",
      ),
  }),
  verb({
    ...{ name: "brief", group, about: "Show what the next conversation will be told" },
    input: {},
    run: (_, { store }) => ({ brief: makeBrief(store, "startup", undefined).text }),
    text: ({ brief }) => brief.replace(/^<daybook>\n|\n<\/daybook>$/g, ""),
  }),
  verb({
    ...{
      name: "snooze",
      group,
      about: "Keep what is due out of the brief for a while",
      example: "consolidate --days 30",
    },
    input: {
      chores: z.array(z.enum(CHORES)).describe("by default, all").optional(),
      days: z.int().min(0).max(3650).default(7).describe("for how long"),
    },
    positional: ["chores"],
    run: ({ chores, days }, { store }) => ({ until: snooze(store, chores?.length ? chores : CHORES, days) }),
    text: ({ until }) => `Snoozed until ${until}.`,
  }),
];
