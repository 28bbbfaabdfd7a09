import { z } from "zod";
import { lastSeen, messageOf } from "../../catalog/card.ts";
import { openLibrary } from "../../catalog/library.ts";
import { DaybookError, UsageError } from "../../errors.ts";
import { ROADMAP, readMap } from "../../maps/document/file.ts";
import { under } from "../../maps/document/format.ts";
import { deadLinksIn } from "../../maps/document/notes.ts";
import { writeMap, writtenText } from "../../maps/document/write.ts";
import { headOf, STATUSES } from "../../maps/roadmap/phases.ts";
import { revisedRoadmap } from "../../maps/roadmap/revise.ts";
import { phasesOf } from "../../maps/roadmap/roadmap.ts";
import { wikilink } from "../../text/links.ts";
import { fenced, someBullets } from "../../text/markdown.ts";
import { byText, clip, joined } from "../../text/prose.ts";
import { areaIn, dryRun, words } from "../fields.ts";
import { type Verb, verb } from "../verb.ts";

const group = "Code";

const phase = z.strictObject({
  ...{ title: words, status: z.enum([...STATUSES, "dropped"]).optional(), goal: words.optional() },
  ...{ decisions: z.array(words).optional(), before: words.optional() },
});

export const ROADMAP_VERBS: Verb[] = [
  verb({
    ...{ name: "roadmap", group, about: "Show ROADMAP.md, and the decisions that it does not have yet" },
    input: {},
    run(_, call) {
      const text = readMap(call.store.root, ROADMAP)?.text ?? "";
      const phases = phasesOf(text);
      const since =
        phases
          .flatMap(({ completed }) => completed ?? [])
          .sort()
          .at(-1) ?? "";
      const unplaced = openLibrary(call.store)
        .current(["decision", "memory"], areaIn(call))
        .filter((card) => (card.kind === "decision" || card.type === "decision") && card.shelf.name !== "user")
        .filter((card) => lastSeen(card) >= since && !text.includes(wikilink(card.id)))
        .sort((a, b) => byText(lastSeen(b), lastSeen(a)))
        .map((card) => ({ id: card.id, text: messageOf(card, 200) }));
      return { ...headOf(text), phases, unplaced, text };
    },
    text: ({ text, unplaced }) =>
      joined(
        [
          text.trim() ? fenced(clip(text, 20_000), "markdown") : `There is no ${ROADMAP} yet.`,
          under(
            "Decisions that are in no phase:",
            someBullets(
              unplaced.map((one) => `${wikilink(one.id)} ${one.text}`),
              15,
            ),
          ),
        ],
        "\n\n",
      ),
  }),
  verb({
    ...{ name: "roadmap write", group, about: "Add, move or complete phases of ROADMAP.md, or set the next action" },
    example: `--phase '{"title": "Refunds", "status": "current"}' --next "Add the over-refund test"`,
    input: {
      phases: z.array(phase).default([]).describe("{ title, status?, goal?, decisions?, before? }"),
      next: words.describe("the next action").optional(),
      dryRun,
    },
    flags: { phases: "--phase" },
    needsYes: (input) => !input.dryRun,
    run({ phases, next, dryRun: isPreview = false }, { store }) {
      if (phases.length === 0 && !next) throw new UsageError("there is nothing to write. Give phases, next or both.");
      const [dead] = deadLinksIn(openLibrary(store), phases.flatMap(({ decisions = [] }) => decisions).join("\n"));
      if (dead)
        throw new DaybookError(
          `there is no note "${dead}". Use an id that \`roadmap\` or \`search\` gave, or no link.`,
        );
      return writeMap(store, ROADMAP, isPreview, (text) => revisedRoadmap(text, phases, next, store.today()));
    },
    text: writtenText,
  }),
];
