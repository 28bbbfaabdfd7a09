import { z } from "zod";
import { backfill } from "../capture/backfill.ts";
import { clip } from "../capture/clip.ts";
import { extractable } from "../capture/extractable.ts";
import { type Intake, intake } from "../capture/intake.ts";
import { originOf } from "../capture/origin.ts";
import { FINDING_TYPES, stage } from "../capture/stage.ts";
import { wikilink } from "../text/links.ts";
import { bullets, someBullets } from "../text/markdown.ts";
import { count, joined } from "../text/prose.ts";
import { dryRun, ids, list, tags, words } from "./fields.ts";
import { verb } from "./verb.ts";

const group = "Capture";

function intakeText({ isPreview, taken, skipped, urls }: Intake): string {
  const lines = taken.map(({ file, id, bytes, warnings = [] }) =>
    joined([`${file} (${count(bytes, "byte")})`, !isPreview && `as ${wikilink(id)}`, ...warnings], " "),
  );
  return joined([
    `${isPreview ? "Would put" : "Put"} ${count(taken.length, "file")} in the inbox, unreviewed.`,
    someBullets(lines),
    skipped.length > 0 && `Skipped:\n${someBullets(skipped.map(({ file, reason }) => `${file}: ${reason}`))}`,
    urls.length > 0 && `Daybook fetches nothing. /intake has Claude fetch and clip these:\n${bullets(urls)}`,
  ]);
}

export const CAPTURE_VERBS = [
  verb({
    ...{
      name: "extract",
      group,
      about: "Show what compaction dropped from a conversation, and what is stored from it",
    },
    input: {},
    run: (_, { store, conversation }) => extractable(store, originOf(store, conversation)),
    text: ({ compactions, archives, known }) =>
      joined([
        compactions === 0
          ? "This conversation has not been compacted: all of it is in the context."
          : `Compacted ${count(compactions, "time")}. What was dropped is in: ${archives.map(wikilink).join(", ") || "no archive, since capture is off"}.`,
        known.length > 0
          ? `Already stored from these days:\n${someBullets(known.map(({ id, text }) => `${wikilink(id)} ${text}`))}`
          : "Nothing is stored from these days yet.",
      ]),
  }),
  verb({
    ...{ name: "stage", group, about: "Put findings in the inbox, apart from those that are known" },
    example: `--item '{"type": "insight", "text": "The tax API rounds each line"}'`,
    input: {
      items: z
        .array(
          z.strictObject({
            type: z.enum(FINDING_TYPES),
            text: words,
            why: z.string().optional(),
            how: z.string().optional(),
            tags: list.optional(),
            rejected: list.optional(),
          }),
        )
        .min(1)
        .describe("{ type, text, why?, how?, tags?, rejected? }"),
    },
    run: ({ items }, { store, conversation }) => stage(store, items, originOf(store, conversation)),
    text: ({ staged, known }) =>
      joined([
        `Staged ${count(staged.length, "note")} in the inbox, unreviewed.`,
        bullets(staged.map(({ id, text }) => `${wikilink(id)} ${text}`)),
        known.length > 0 && `Skipped as known:\n${bullets(known.map(({ id, text }) => `${text} (${wikilink(id)})`))}`,
      ]),
  }),
  verb({
    ...{ name: "clip", group, about: "Keep a URL or a snippet in the inbox" },
    example: '"Retries need an idempotency key" --url https://example.com/docs',
    input: {
      text: z.string().optional(),
      url: z
        .url({ protocol: /^https?$/ })
        .describe("where it is from")
        .optional(),
      title: words.describe("its heading").optional(),
      tags,
    },
    positional: ["text"],
    run: (clipping, { store, conversation }) => clip(store, clipping, originOf(store, conversation)),
    text: ({ id, isNew }) =>
      isNew ? `Clipped to the inbox as ${wikilink(id)}, unreviewed.` : `Already clipped as ${wikilink(id)}.`,
  }),
  verb({
    ...{
      name: "intake",
      group,
      about: "Copy text files, folders or globs into the inbox",
      example: "docs/adr --dry-run",
    },
    input: { sources: ids, dryRun },
    positional: ["sources"],
    // It reads files that Claude Code's own permissions might not let the model read.
    needsYes: (input) => !input.dryRun,
    run({ sources, dryRun: isPreview = false }, { store, conversation, progress }) {
      const result = intake(store, sources, isPreview, originOf(store, conversation), progress);
      // An id is made from a file's first words.
      return isPreview ? { ...result, taken: result.taken.map((file) => ({ ...file, id: "" })) } : result;
    },
    text: intakeText,
    failed: ({ taken, skipped, urls }) =>
      taken.length + urls.length === 0 && skipped.some(({ reason }) => !reason.includes("already stored")),
  }),
  verb({
    ...{ name: "backfill", group, about: "Archive and index the conversations that Claude Code already has" },
    input: {},
    run: (_, { store, progress }) => backfill(store, progress),
    text: ({ archived, known, failed }) =>
      joined([
        `Archived ${count(archived, "conversation")}; ${known} had nothing new.`,
        ...failed.map(({ file, reason }) => `Not archived: ${file}: ${reason}`),
      ]),
    failed: ({ failed }) => failed.length > 0,
  }),
];
