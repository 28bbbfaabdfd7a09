import { unique } from "../../text/prose.ts";
import type { Route } from "../routes/route.ts";
import { type Expr, holds, type Place } from "../syntax/module.ts";
import { labelOf, SERVICES } from "./packages.ts";
import type { Survey } from "./survey.ts";

/** What a route's handler reaches through the functions that it calls. */
export interface Trace {
  files: string[];
  models: string[];
  state: string[];
  integrations: string[];
}

const MOST_DEPTH = 5;
const TABLE_IN_SQL = /\b(?:from|into|update|join)\s+["`]?(\w+)/gi;

export function traceOf({ code, models, state, requests }: Survey, route: Route): Trace {
  const trace: Trace = { files: [], models: [], state: [], integrations: [] };
  const seen = new Set<Expr>();
  const tables = models.filter(({ kind }) => kind === "table");
  const addTable = (by: string, name: string): void => {
    const table = tables.find((model) => model.by === by && model.name.toLowerCase() === name.toLowerCase());
    if (table) trace.models.push(table.name);
  };

  const enter = (place: Place, depth: number): void => {
    trace.files.push(place.path);
    for (const { file, at, host } of requests)
      if (host && file === place.path && holds(place, at)) trace.integrations.push(host);
    for (const call of code.sources.module(place.path).calls) {
      if (holds(place, call.start)) for (const part of [call.callee, ...call.args]) meet(part, depth + 1);
    }
  };
  const meet = (written: Expr, depth: number): void => {
    if (written.is === "member") {
      meet(written.of, depth);
      if (/prisma|^(db|tx)$/i.test("name" in written.of ? written.of.name : "")) addTable("Prisma", written.name);
    }
    const { expr } = code.value(written);
    const text = expr.is === "sum" ? expr.parts.filter((part) => typeof part === "string").join(" ") : "";
    for (const [, name = ""] of text.matchAll(TABLE_IN_SQL)) addTable("SQL", name);
    const service = labelOf(SERVICES, code.origin(expr.is === "call" ? expr.callee : expr));
    if (service) trace.integrations.push(service);
    if (seen.has(expr) || depth > MOST_DEPTH) return;
    seen.add(expr);
    const [model, store] = [tables, state].map((all) => all.find(({ definition }) => definition === expr));
    if (model) trace.models.push(model.name);
    else if (store) trace.state.push(store.name);
    // Only a view is entered as a whole. Of any other class, the methods that are called.
    else if (expr.is === "function" || (depth === 0 && (expr.is === "class" || expr.is === "call"))) enter(expr, depth);
  };
  for (const start of route.code) meet(start, 0);
  return {
    files: unique(trace.files).filter((file) => file !== route.handlerFile),
    ...{ models: unique(trace.models), state: unique(trace.state), integrations: unique(trace.integrations) },
  };
}
