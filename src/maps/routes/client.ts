import type { Evaluator } from "../syntax/evaluate.ts";
import { type Call, type Expr, holds, memberOf, type Place } from "../syntax/module.ts";
import { itemsOf, textOf } from "../syntax/values.ts";
import { handledBy, joinPath, PAGE, type Route } from "./route.ts";

const MOST_NESTING = 10;
const TABLE = /^(?:react-router(?:-dom)?\.(?:create\w+Router|useRoutes)|vue-router\.createRouter)$/;
const ELEMENT = /^react-router(?:-dom)?\.Route$/;

/** A child's path continues its parent's, unless it starts from the root. */
const below = (parent: string, own: string): string => (own.startsWith("/") ? own : `${parent}/${own}`);

/** The pages of React Router and Vue Router. */
export function clientRoutes(code: Evaluator): Route[] {
  const page = (place: Place, path: string, option: (key: string) => Expr | undefined, isVue: boolean): Route[] => {
    const written = ["element", "Component", "component", "lazy"].map(option).find(Boolean);
    if (!written) return [];
    const { expr } = code.value(written);
    const handled = handledBy(code, place, written.is === "call" ? written.callee : written);
    const loaded = expr.is === "function" ? expr.returns[0] : expr;
    const file = loaded?.is === "import" ? code.sources.fileOf(loaded.path, loaded.from) : undefined;
    const whole = joinPath([path])
      .replace(/(?<=.)\/$/, "")
      .replace(/\*$/, "*rest?");
    const framework = isVue ? "Vue Router" : "React Router";
    return [{ method: PAGE, path: whole, framework, guards: [], ...handled, handlerFile: file ?? handled.handlerFile }];
  };

  const fromTable = (call: Call, table: Expr | undefined, parent: string, isVue: boolean, depth = 0): Route[] =>
    (depth > MOST_NESTING ? [] : itemsOf(code, table)).flatMap((item) => {
      const { expr } = code.value(item);
      if (expr.is !== "object") return [];
      const path = below(parent, textOf(code, memberOf(expr, "path")));
      const children = fromTable(call, memberOf(expr, "children"), path, isVue, depth + 1);
      return [...page(call, path, (key) => new Map(expr.entries).get(key), isVue), ...children];
    });

  return code.sources.modulesWith("script", /react-router|vue-router/).flatMap(({ calls }) => {
    const elements = calls.filter(({ callee }) => ELEMENT.test(code.origin(callee)));
    const fromElements = elements.flatMap((call) => {
      const nest = elements.filter((outer) => holds(outer, call.start));
      const path = nest.reduce((parent, { named }) => below(parent, textOf(code, named.get("path"))), "");
      return page(call, path, (key) => call.named.get(key), false);
    });
    const fromTables = calls.flatMap((call) => {
      const [origin, [first]] = [code.origin(call.callee), call.args];
      const isVue = origin.startsWith("vue");
      return first && TABLE.test(origin) ? fromTable(call, isVue ? memberOf(first, "routes") : first, "", isVue) : [];
    });
    return [...fromElements, ...fromTables];
  });
}
