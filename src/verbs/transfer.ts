import { resolve } from "node:path";
import { z } from "zod";
import { command } from "../self.ts";
import { withTildeExpanded } from "../store/home.ts";
import { stemOf } from "../store/layout.ts";
import { someBullets } from "../text/markdown.ts";
import { count, joined, unique } from "../text/prose.ts";
import { PRIVATE_SHELVES } from "../transfer/bundle.ts";
import { SOURCE_KINDS } from "../transfer/detect.ts";
import { exportStore } from "../transfer/export.ts";
import { type Imported, importSource } from "../transfer/import.ts";
import type { Arrival, Remark } from "../transfer/report.ts";
import { dryRun, flag, words } from "./fields.ts";
import { baseOf } from "./file-notes.ts";
import { always, type Call, verb } from "./verb.ts";

const common = { group: "Travel", needsYes: always, storesNothing: true } as const;
const MOST_LISTED = 20;

const pathFrom = (call: Call, given: string): string => resolve(baseOf(call), withTildeExpanded(given, call.env));

/** What went wrong comes first, so that a long list of attachments cannot hide it. */
function remarksText(heading: string, remarks: Remark[]): string | false {
  const ordered = remarks.toSorted((a, b) => Number(!a.isFault) - Number(!b.isFault));
  return remarks.length > 0 && `${heading}:\n${someBullets(ordered.map(({ from, reason }) => `${from}: ${reason}`))}`;
}

function importText({ isPreview, source, kinds, added, updated, known, skipped, warnings }: Imported): string {
  const tally = unique(added.map(({ kind }) => kind)).map(
    (kind) => `${kind} ${added.filter((one) => one.kind === kind).length}`,
  );
  const lines = (arrivals: Arrival[], verbed: string): string[] =>
    arrivals.map(({ from, kind, path }) => `${from}: ${verbed} ${kind} ${stemOf(path)}`);
  const changes = [...lines(updated, "updated"), ...lines(added, "new")];
  return joined([
    `${isPreview ? "Would import" : "Imported"} ${source} (${kinds.join(", ")}): ${added.length} new${tally.length > 0 ? ` (${tally.join(", ")})` : ""}, ${updated.length} updated, ${known} already here, ${skipped.length} skipped.`,
    changes.length + known === 0 && "It holds nothing that could be imported.",
    someBullets(changes, isPreview ? Infinity : MOST_LISTED),
    remarksText("Warnings", warnings),
    remarksText("Skipped", skipped),
    added.some(({ kind }) => kind === "rule") && "Its rules act as your own do. `rules` lists them.",
    !isPreview && changes.length > 0 && `To take it all back: ${command("undo")}`,
  ]);
}

export const TRANSFER_VERBS = [
  verb({
    ...common,
    name: "import",
    about: "Take in an export, another memory tool's store, a Markdown folder or JSON memories",
    example: "~/vault --dry-run",
    input: {
      source: words.describe("a file or a folder; with --from, by default where that tool keeps it").optional(),
      from: z.enum(SOURCE_KINDS).describe("the kind of store, which is otherwise detected").optional(),
      shelf: z.enum(PRIVATE_SHELVES).describe("where the notes go; by default the project's").optional(),
      project: words.describe("which project of an ARIA or MegaSaver store to take").optional(),
      encoding: words.describe("the code page of files that are not Unicode, such as windows-1251").optional(),
      withForgotten: flag("take in what was forgotten here, too"),
      dryRun,
    },
    positional: ["source"],
    run({ source, from: kind, dryRun: isPreview = false, ...options }, call) {
      const path = source && pathFrom(call, source);
      return importSource(call.store, { ...options, path, kind, isPreview }, call.progress);
    },
    text: importText,
    failed: ({ added, updated, known, skipped, kinds }) =>
      skipped.some(({ isFault }) => isFault) || (kinds[0] !== "export" && added.length + updated.length + known === 0),
  }),
  verb({
    ...common,
    name: "export",
    about: "Write the private shelves into one JSON or .pfm file, which `import` reads back",
    example: "-o ~/shop-memory.pfm",
    input: {
      output: words.describe("the file to write"),
      format: z.enum(["json", "pfm"]).describe("by default, as the file's name ends").optional(),
      shelf: z.enum(PRIVATE_SHELVES).describe("only this shelf; by default both").optional(),
      withoutArchives: flag("leave out the conversation archives"),
      force: flag("replace the file if it exists"),
    },
    flags: { output: "-o, --output" },
    worksWhenOff: true,
    run: ({ output, format, shelf, withoutArchives, force = false }, call) =>
      exportStore(call.store, pathFrom(call, output), {
        format: format ?? (/\.pfm$/i.test(output) ? "pfm" : "json"),
        shelves: shelf ? [shelf] : PRIVATE_SHELVES,
        withArchives: !withoutArchives,
        force,
      }),
    text: ({ path, files, archives, bytes, skipped }) =>
      joined([
        `Exported ${count(files, "file")}, with ${count(archives, "conversation archive")}, to ${path} (${count(bytes, "byte")}).`,
        "It holds private notes: keep it out of the repository.",
        remarksText("Not exported", skipped),
      ]),
    failed: ({ skipped }) => skipped.some(({ isFault }) => isFault),
  }),
];
