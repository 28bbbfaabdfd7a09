import { bullets } from "../../text/markdown.ts";
import { joined, someOf } from "../../text/prose.ts";
import { table, ticked, tickedList } from "../document/format.ts";
import { type Route, routeName, sharedGuards } from "../routes/route.ts";
import type { Model } from "./models.ts";
import type { StackPart } from "./stack.ts";
import type { State, Survey, Use } from "./survey.ts";
import { traceOf } from "./trace.ts";

// No line numbers go into a map: every edit above a route would change them.

export const stackList = (stack: StackPart[]): string =>
  bullets(stack.map(({ folder, uses }) => `${folder === "." ? "" : `${ticked(`${folder}/`)}: `}${uses.join(", ")}`));

export const usesList = (uses: Use[]): string =>
  bullets(uses.map(({ name, files }) => `${name}: ${tickedList(files, 4)}`));

export const modelsList = (models: Model[]): string =>
  bullets(
    models.map(({ name, by, file, fields }) =>
      joined([`${name} (${by}) in ${ticked(file)}`, someOf(fields, 15)], ": "),
    ),
  );

export const stateList = (state: State[]): string =>
  bullets(state.map(({ name, by, file }) => `${name} (${by}) in ${ticked(file)}`));

export const sharedText = (guards: string[]): string =>
  guards.length > 0 ? `Before them all: ${guards.join(", ")}.` : "";

export function routesTable(survey: Survey, routes: Route[]): string {
  const shared = sharedGuards(routes);
  const rows = routes.map((route) => {
    const { files, models, state, integrations } = traceOf(survey, route);
    const reached = Object.entries({ models, state, integrations }).map(
      ([kind, names]) => names.length > 0 && `${kind}: ${names.join(", ")}`,
    );
    const handler = `${route.handler} in ${ticked(route.handlerFile)}`;
    return [
      ticked(routeName(route)),
      handler,
      route.guards.filter((name) => !shared.includes(name)).join(", "),
      joined([tickedList(files, 4), ...reached], "; "),
    ];
  });
  return joined([sharedText(shared), table(["Route", "Handler", "Before it", "Reaches"], rows)], "\n\n");
}
