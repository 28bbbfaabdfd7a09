import { z } from "zod";
import { edit, openLibrary } from "../catalog/library.ts";
import { UsageError } from "../errors.ts";
import { mapNotices } from "../maps/codemap/changes.ts";
import { audit } from "../promote/audit.ts";
import { backlog, type Theme } from "../promote/backlog.ts";
import { heldElsewhere } from "../promote/everywhere.ts";
import { type Terms, writePromoted } from "../promote/promote.ts";
import type { Proposal } from "../promote/proposal.ts";
import { ACTIONS, type Reviewed, review } from "../promote/review.ts";
import { wikilink } from "../text/links.ts";
import { bullets } from "../text/markdown.ts";
import { count, joined, oneLine, someOf } from "../text/prose.ts";
import { areaIn, flag, ids, promotedKind, terms, words } from "./fields.ts";
import { patternsText, successionText } from "./succession-text.ts";
import { always, type Call, verb } from "./verb.ts";

const group = "Review";
const USUAL_PROPOSALS = 4;
const USUAL_WAITING = 40;

const REASONS: Record<Proposal["signal"], string> = {
  conflict: "goes against what was promoted",
  repeated: "seen on 3 days within 14",
  emphatic: "put with force",
  experiment: "an experiment open for 30 days or more",
  topic: "a topic of 5 days with no article",
  review: "a rule unreviewed for 90 days or more",
  everywhere: "has held in two projects",
};

function proposalText({ id, signal, title, evidence, text, as, from, contradicts }: Proposal): string {
  return joined(
    [
      `- ${id}: ${REASONS[signal]}${as ? `; suits ${as === "article" ? "an" : "a"} ${as}` : ""}`,
      !text.startsWith(title.replace(/…$/, "")) && `Title: ${title}`,
      `Dates: ${someOf(evidence.toReversed(), 12)}`,
      `Text: ${text.replaceAll("\n", "\n    ")}`,
      Boolean(from?.length) && `From: ${from?.join(", ")}`,
      contradicts && `Against the ${contradicts.kind} ${wikilink(contradicts.id)}: ${contradicts.text}`,
      contradicts?.shelf &&
        `It is on the ${contradicts.shelf} shelf, so a yes ends it only with shelf "${contradicts.shelf}".`,
      contradicts?.denies &&
        `That ${contradicts.kind} denies ${patternsText(contradicts.denies)}. Its successor does so only with \`deny\`.`,
    ],
    "\n  ",
  );
}

export function reviewedText({ results }: { results: Reviewed[] }): string {
  const lines = results.map(({ id, outcome, as, shelf, superseded = [], overruledBy, keptPrivately, ...rest }) =>
    joined(
      [
        outcome === "promoted"
          ? `${wikilink(id)} is ${as === "article" ? "an" : "a"} ${as} on the ${shelf} shelf.`
          : `${wikilink(id)}: ${outcome}.`,
        superseded.length > 0 && `It supersedes ${superseded.map(wikilink).join(", ")}.`,
        overruledBy && `It leaves the brief, and ${wikilink(overruledBy)} stands.`,
        keptPrivately && `Your own ${wikilink(keptPrivately)} stays, for the branches or projects that lack the copy.`,
        successionText(rest),
      ],
      " ",
    ),
  );
  return [...lines, "`undo` takes this back."].join("\n");
}

function backlogText({ total, themes, proposals }: { total: number; themes: Theme[]; proposals: Proposal[] }): string {
  const left = total - themes.reduce((sum, { notes }) => sum + notes.length, 0);
  const groups = themes.map(({ theme, notes }) => {
    const lines = notes.map(
      ({ id, type, text, days, isStale, as }) =>
        `${wikilink(id)} (${type}, waiting ${count(days, "day")}${isStale ? ", stale" : ""}; would become: ${as}) ${text}`,
    );
    return `## ${theme}\n${bullets(lines)}`;
  });
  return joined(
    [
      total > 0 ? `The inbox has ${count(total, "note")}, all unreviewed.` : "The inbox is empty.",
      ...groups,
      left > 0 && `${left} more are not shown; --all lists them.`,
      proposals.length > 0 && `## For the user shelf\n${proposals.map(proposalText).join("\n")}`,
    ],
    "\n\n",
  );
}

/** Writes a rule or a decision from the words given. */
export function written(given: Terms & { text: string }, call: Call): Reviewed {
  const area = areaIn(call);
  return edit(call.store, (change, library) => {
    change.label = `add the ${given.as} "${oneLine(given.text, 50)}"`;
    return { ...writePromoted(change, library, given, { area }), outcome: "promoted" };
  });
}

export const REVIEW_VERBS = [
  verb({
    ...{ name: "audit", group, about: "Propose what could become a rule, an article or a decision" },
    input: {
      limit: z.int().min(1).default(USUAL_PROPOSALS).describe("the most proposals"),
      all: flag("list every proposal"),
    },
    run({ limit, all }, call) {
      const found = audit(openLibrary(call.store), areaIn(call));
      const proposals = all ? found : found.slice(0, limit);
      return { proposals, more: found.length - proposals.length, notices: mapNotices(call.store) };
    },
    text: ({ proposals, more, notices }) =>
      joined([
        proposals.map(proposalText).join("\n") || "Nothing to propose.",
        more > 0 && `${more} more will wait.`,
        ...notices,
      ]),
  }),
  verb({
    ...{ name: "promote", group, about: "Make notes or proposals into rules, articles or decisions" },
    example: 'never-force-push --as rule --command "git push --force" --deny',
    input: { ids, as: promotedKind, ...terms },
    positional: ["ids"],
    needsYes: always,
    run({ ids: named, ...given }, call) {
      if (named.length > 1 && (given.text || given.title))
        throw new UsageError("a text or a title is for one note. Give one id, or use `review`.");
      return {
        results: review(
          call.store,
          named.map((id) => ({ ...given, id, action: "accept" })),
          areaIn(call),
          true,
        ),
      };
    },
    text: reviewedText,
  }),
  verb({
    ...{
      name: "decline",
      group,
      about: "Say no to proposals, until there is new evidence, or to inbox notes",
      example: "topic:billing",
    },
    input: { ids },
    positional: ["ids"],
    run: (input, call) => ({
      results: review(
        call.store,
        input.ids.map((id) => ({ id, action: "reject" })),
        areaIn(call),
        call.hasYes,
      ),
    }),
    text: reviewedText,
  }),
  verb({
    ...{ name: "backlog", group, about: "List the inbox by theme, stalest first" },
    input: { all: flag("list every note") },
    run({ all }, call) {
      const library = openLibrary(call.store);
      const themes = backlog(library, areaIn(call));
      const waiting = themes.flatMap(({ notes }) => notes);
      const listed = new Set(all ? waiting : waiting.toSorted((a, b) => b.days - a.days).slice(0, USUAL_WAITING));
      const shown = themes.map(({ theme, notes }) => ({ theme, notes: notes.filter((note) => listed.has(note)) }));
      const proposals = heldElsewhere(library).slice(0, all ? undefined : USUAL_PROPOSALS);
      return { total: waiting.length, themes: shown.filter(({ notes }) => notes.length > 0), proposals };
    },
    text: backlogText,
  }),
  verb({
    ...{ name: "review", group, about: "Accept, reject, defer, reclassify or retire notes, as one change" },
    example: `--verdict '{"id": "vat-per-line", "action": "accept", "as": "rule"}'`,
    input: {
      verdicts: z
        .array(
          z.strictObject({
            id: words,
            action: z.enum(ACTIONS),
            as: promotedKind.optional(),
            type: words.optional(),
            ...terms,
          }),
        )
        .min(1)
        .describe("{ id, action, as?, type? }, and any option of promote"),
    },
    needsYes: always,
    run: ({ verdicts }, call) => ({ results: review(call.store, verdicts, areaIn(call), true) }),
    text: reviewedText,
  }),
  verb({
    ...{ name: "decide", group, about: "Record a decision with its reasoning and what it rejected" },
    example: '"Amounts are integer cents" --why "floats drift" --rejected "decimal strings: slow to sum"',
    input: {
      text: words,
      why: terms.why,
      rejected: terms.rejected,
      supersedes: terms.supersedes,
      status: terms.status,
      title: terms.title,
      shelf: terms.shelf,
    },
    positional: ["text"],
    needsYes: always,
    run: (given, call) => written({ ...given, as: "decision" }, call),
    text: (result) => reviewedText({ results: [result] }),
  }),
];
