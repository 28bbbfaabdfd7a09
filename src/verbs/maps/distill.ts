import { DaybookError } from "../../errors.ts";
import { checkTask } from "../../maps/distill/check.ts";
import { contextOf, contextText } from "../../maps/distill/context.ts";
import { sizeText } from "../../maps/distill/points.ts";
import { taskShape } from "../../maps/distill/task.ts";
import { writeTask } from "../../maps/distill/write.ts";
import { readMap, STITCH, TASK } from "../../maps/document/file.ts";
import { Page } from "../../maps/document/page.ts";
import { writtenText } from "../../maps/document/write.ts";
import { layoutOf, placesOf, repositoryRoot } from "../../maps/stitch/sides.ts";
import { surveyOf } from "../../maps/survey/survey.ts";
import { bullets } from "../../text/markdown.ts";
import { unique } from "../../text/prose.ts";
import { areaIn, dryRun, flag, list, words } from "../fields.ts";
import { type Call, type Verb, verb } from "../verb.ts";

const group = "Code";

/** The roots of the other repositories: those that are named, and for the group those that STITCH.md names. */
function othersOf({ store, hasYes }: Call, named: string[], isGroup: boolean): string[] {
  const stitch = isGroup ? readMap(store.root, STITCH)?.text : undefined;
  const { backend, frontends } = layoutOf(store, new Page(STITCH, stitch ?? ""), {});
  const places = placesOf(store, unique([...named, backend, ...frontends]), hasYes);
  const others = unique(places.map((place) => repositoryRoot(store, place))).filter((root) => root !== store.root);
  if (isGroup && others.length === 0) {
    throw new DaybookError(
      `no other repository is known. Give their folders as "repos", or name them in /stitch create.`,
    );
  }
  return others;
}

export const DISTILL_VERBS: Verb[] = [
  verb({
    ...{ name: "distill facts", group, about: "The files, routes, decisions and map sections that bear on a ticket" },
    example: '"Let support refund part of an order" --group',
    input: {
      ticket: words,
      group: flag("bring in the maps of the repositories that STITCH.md names"),
      repos: list.default([]).describe("another repository whose maps are brought in"),
    },
    positional: ["ticket"],
    flags: { repos: "--repo" },
    async run({ ticket, group: isGroup = false, repos }, call) {
      const others = othersOf(call, repos, isGroup);
      return contextOf(
        call.store,
        await surveyOf(call.store, { progress: call.progress }),
        ticket,
        others,
        areaIn(call),
      );
    },
    text: contextText,
  }),
  verb({
    ...{ name: "distill write", group, about: "Check a task against the schema, size it, and write TASK.md" },
    example: `--title "Fix the total" --objective "Totals add up" --scope "The cart" --step "Round last" --acceptance "1.10 + 2.20 is 3.30" --file '{"path": "src/cart.ts", "change": "edit", "why": "It rounds"}'`,
    input: { ...taskShape, replace: flag("discard the task that TASK.md holds"), dryRun },
    flags: {
      ...{ files: "--file", steps: "--step", nonGoals: "--non-goal", endpoints: "--endpoint" },
      ...{ models: "--model", services: "--service", risks: "--risk" },
    },
    needsYes: (input) => !input.dryRun,
    run: async ({ dryRun: isPreview = false, replace = false, ...task }, { store, progress }) =>
      writeTask(store, await surveyOf(store, { progress }), task, { isPreview, replace }),
    text: ({ size, ...written }) => `${sizeText(size)}\n${writtenText(written)}`,
  }),
  verb({
    ...{ name: "distill check", group, about: "Check TASK.md after edits by hand" },
    input: {},
    run: (_, { store }) => checkTask(store),
    text: ({ problems, done, total }) =>
      problems.length > 0
        ? `${TASK} does not fit its schema. Mend these by hand or with /distill:\n${bullets(problems)}`
        : `${TASK} fits its schema. ${done} of ${total} boxes are ticked.`,
    failed: ({ problems }) => problems.length > 0,
  }),
];
