import { folderOf, nameOf } from "../../code/paths.ts";
import { groupBy } from "../../text/groups.ts";
import { someBullets } from "../../text/markdown.ts";
import { count, joined, oneLine, someOf } from "../../text/prose.ts";
import { covers } from "../document/cited.ts";
import { CODEMAP } from "../document/file.ts";
import { ticked, under } from "../document/format.ts";
import type { Page } from "../document/page.ts";
import { stackList } from "../survey/report.ts";
import type { Survey } from "../survey/survey.ts";
import { findingsText } from "./facts.ts";
import { featuresOf, uncoveredOf } from "./features.ts";

const MOST_ROUTES = 100;
const MOST_FOLDERS = 120;

export interface Inventory {
  stack: Survey["stack"];
  routes: Omit<Survey["routes"][number], "code">[];
  models: Omit<Survey["models"][number], "definition">[];
  state: Omit<Survey["state"][number], "definition">[];
  integrations: Survey["integrations"];
  environment: Survey["environment"];
  doubts: string[];
  sections: string[];
  /** The source files that no section of the map has. */
  uncovered: string[];
  report: string;
}

/** What there is to map, in the whole repository or one folder. */
export function inventoryOf(survey: Survey, page: Page | undefined, folder: string): Inventory {
  const { sources } = survey.code;
  const has = (file: string): boolean => !folder || covers(folder, file);
  const features = page ? featuresOf(page) : [];
  const uncovered = uncoveredOf(features, sources.files).filter(has);
  const sections = page?.parts.map(({ title }) => title) ?? [];
  const folders = [...groupBy(sources.code.filter(has), folderOf)].map(([path, files]) => {
    const named = files.map((file) => {
      const role = folder && sources.facts.get(file)?.role;
      return role ? `${nameOf(file)} (${oneLine(role, 80)})` : nameOf(file);
    });
    return `${ticked(`${path || "."}/`)} ${someOf(named, folder ? 60 : 12)}`;
  });
  const report = joined(
    [
      page
        ? `${CODEMAP} has these sections: ${sections.join(", ") || "none"}. It leaves out ${count(uncovered.length, "source file")}${uncovered.length > 0 ? `: ${someOf(uncovered, 20)}` : ""}.`
        : `There is no ${CODEMAP} yet.`,
      under("### Stack", stackList(survey.stack)),
      under("### Source files", someBullets(folders, MOST_FOLDERS)) || "No source files were found.",
      findingsText(survey, has, MOST_ROUTES),
      under("### Not traced", someBullets(survey.doubts)),
    ],
    "\n\n",
  );
  const isUsedHere = ({ files }: { files: string[] }): boolean => files.some(has);
  return {
    ...{ stack: survey.stack, doubts: survey.doubts, sections, uncovered, report },
    routes: survey.routes.filter(({ handlerFile }) => has(handlerFile)).map(({ code: _, ...route }) => route),
    models: survey.models.filter(({ file }) => has(file)).map(({ definition: _, ...model }) => model),
    state: survey.state.filter(({ file }) => has(file)).map(({ definition: _, ...state }) => state),
    ...{ integrations: survey.integrations.filter(isUsedHere), environment: survey.environment.filter(isUsedHere) },
  };
}
