import { z } from "zod";
import { targetPath } from "../../code/target.ts";
import { DaybookError } from "../../errors.ts";
import { changesOf, changesText, staleText } from "../../maps/codemap/changes.ts";
import { featureFacts } from "../../maps/codemap/facts.ts";
import { featuresOf } from "../../maps/codemap/features.ts";
import { inventoryOf } from "../../maps/codemap/inventory.ts";
import { writeCodemap } from "../../maps/codemap/write.ts";
import { covers } from "../../maps/document/cited.ts";
import { CODEMAP, existingMap, readMap } from "../../maps/document/file.ts";
import { under } from "../../maps/document/format.ts";
import { Page } from "../../maps/document/page.ts";
import { writtenText } from "../../maps/document/write.ts";
import { surveyOf } from "../../maps/survey/survey.ts";
import type { Store } from "../../store/store.ts";
import { count, joined, someOf } from "../../text/prose.ts";
import { dryRun, words } from "../fields.ts";
import { baseOf } from "../file-notes.ts";
import { type Verb, verb } from "../verb.ts";

const group = "Code";
const mapOf = (store: Store): Page => new Page(CODEMAP, existingMap(store.root, CODEMAP, "/codemap create").text);

const draft = z.strictObject({
  ...{ title: words, about: words.optional(), paths: z.array(words).min(1).optional() },
  ...{ text: z.string().optional(), remove: z.boolean().optional() },
});

export const CODEMAP_VERBS: Verb[] = [
  verb({
    ...{
      name: "codemap inventory",
      group,
      about: "The stack, routes, models, state, integrations and variables to map",
    },
    input: { folder: words.describe("only this folder, with each file's role").optional() },
    positional: ["folder"],
    async run({ folder }, call) {
      const { store, progress } = call;
      const path = folder ? targetPath(store, folder, baseOf(call)) : "";
      const [file, survey] = [readMap(store.root, CODEMAP), await surveyOf(store, { progress })];
      if (path && !survey.code.sources.files.some((one) => covers(path, one))) {
        throw new DaybookError(`there are no files in ${folder}. Give a folder of this repository, or none.`);
      }
      return inventoryOf(survey, file && new Page(CODEMAP, file.text), path);
    },
    text: ({ report }) => report,
  }),
  verb({
    ...{ name: "codemap changes", group, about: "The sections of CODEMAP.md that the code has moved away from" },
    input: {},
    run: async (_, { store, progress }) => changesOf(store, mapOf(store), await surveyOf(store, { progress })),
    text: changesText,
  }),
  verb({
    ...{ name: "codemap section", group, about: "One section of CODEMAP.md, and whether it still holds" },
    example: "Orders",
    input: { title: words },
    positional: ["title"],
    async run({ title }, { store, progress }) {
      const page = mapOf(store);
      const part = page.get(title);
      const paths = featuresOf(page).find(({ id }) => id === part.id)?.paths ?? [];
      const survey = await surveyOf(store, { progress });
      const stale = changesOf(store, page, survey).stale.find((one) => one.title === part.title);
      const facts = stale?.hasOtherFacts ? featureFacts(survey, paths) : "";
      const factChanges = stale?.hasOtherFacts ? page.factChanges(part.id, facts) : [];
      return {
        title: part.title,
        paths,
        text: part.text,
        usersLines: page.usersLines(part.id),
        stale,
        facts,
        factChanges,
      };
    },
    text: ({ title, paths, text, usersLines, stale, factChanges }) =>
      joined(
        [
          `## ${title}`,
          text,
          under("The user's own lines, which a write keeps in place:", usersLines.join("\n")),
          paths.length > 0 && `Its paths: ${paths.join(", ")}`,
          stale && `It is out of date. ${staleText(stale)}`,
          under("What changed in the facts:", factChanges.join("\n")),
        ],
        "\n\n",
      ),
  }),
  verb({
    ...{ name: "codemap write", group, about: "Write sections of CODEMAP.md, keeping your edits" },
    example: `--section '{"title": "Orders", "about": "Checkout", "paths": ["src/orders"], "text": "..."}' --dry-run`,
    input: { sections: z.array(draft).default([]).describe("{ title, about?, paths?, text?, remove? }"), dryRun },
    flags: { sections: "--section" },
    needsYes: (input) => !input.dryRun,
    run: async ({ sections, dryRun: isPreview = false }, { store, progress }) =>
      writeCodemap(store, await surveyOf(store, { progress }), sections, isPreview),
    text: ({ uncovered, missing, ...written }) =>
      joined([
        writtenText(written),
        uncovered.length > 0 && `The gaps hold ${count(uncovered.length, "source file")}.`,
        missing.length > 0 && `Lines that were left alone cite paths that are gone: ${someOf(missing, 15)}.`,
      ]),
  }),
];
