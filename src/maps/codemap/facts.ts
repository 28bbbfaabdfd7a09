import { folderOf } from "../../code/paths.ts";
import { groupBy } from "../../text/groups.ts";
import { bullets, someBullets } from "../../text/markdown.ts";
import { count, joined } from "../../text/prose.ts";
import { table, ticked, tickedList, under } from "../document/format.ts";
import { modelsList, routesTable, stateList, usesList } from "../survey/report.ts";
import type { Survey, Use } from "../survey/survey.ts";
import { traceOf } from "../survey/trace.ts";
import { type Feature, isIn, uncoveredOf } from "./features.ts";

/** All that was found in some of the files. */
export function findingsText(
  survey: Survey,
  has: (file: string) => boolean,
  mostRoutes = Infinity,
  models = survey.models.filter(({ file }) => has(file)),
): string {
  const within = (uses: Use[]): Use[] =>
    uses.map(({ name, files }) => ({ name, files: files.filter(has) })).filter(({ files }) => files.length > 0);
  const routes = survey.routes.filter(({ handlerFile }) => has(handlerFile));
  const left = routes.length - mostRoutes;
  return joined(
    [
      under("### Routes", routesTable(survey, routes.slice(0, mostRoutes))),
      left > 0 && `${count(left, "more route")} are not shown. Ask for one folder at a time.`,
      under("### Models", modelsList(models)),
      under("### State", stateList(survey.state.filter(({ file }) => has(file)))),
      under("### Integrations", usesList(within(survey.integrations))),
      under("### Environment variables", usesList(within(survey.environment))),
    ],
    "\n\n",
  );
}

/** The models that are declared in these paths, or that their routes use. One schema file often serves every feature. */
function modelsOf(survey: Survey, paths: string[]): Survey["models"] {
  const routes = survey.routes.filter(({ handlerFile }) => isIn(paths, handlerFile));
  const used = new Set(routes.flatMap((route) => traceOf(survey, route).models));
  return survey.models.filter(({ name, kind, file }) => isIn(paths, file) || (kind === "table" && used.has(name)));
}

export const featureFacts = (survey: Survey, paths: string[]): string =>
  findingsText(survey, (file) => isIn(paths, file), Infinity, modelsOf(survey, paths));

/** The routes, models, variables and files that no feature covers. */
export function gapsText(survey: Survey, features: Feature[]): string {
  const paths = features.flatMap((feature) => feature.paths);
  const folders = [...groupBy(uncoveredOf(features, survey.code.sources.files), folderOf)].map(([folder, files]) =>
    files.length > 3 && folder ? `${count(files.length, "file")} in ${ticked(`${folder}/`)}` : tickedList(files),
  );
  const covered = modelsOf(survey, paths);
  const models = survey.models.filter((model) => !covered.includes(model));
  const gaps = joined(
    [findingsText(survey, (file) => !isIn(paths, file), 100, models), under("### Files", someBullets(folders))],
    "\n\n",
  );
  return joined(
    [
      under("No section covers what follows.", gaps) || "Every source file is in a section.",
      under("### Not traced", bullets(survey.doubts)),
    ],
    "\n\n",
  );
}

export function directoryText(features: Feature[]): string {
  const anchor = (title: string): string =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-");
  const rows = features.map(({ title, about, paths }) => [`[${title}](#${anchor(title)})`, about, tickedList(paths)]);
  return table(["Section", "What it covers", "Where"], rows);
}
