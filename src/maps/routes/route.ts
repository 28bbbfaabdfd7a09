import type { Evaluator } from "../syntax/evaluate.ts";
import { type Expr, type Place, spelling } from "../syntax/module.ts";
import { HOLE } from "../syntax/values.ts";

export const METHODS = ["GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS"];
/** The method of a route that takes all, or of a call whose method is not known. */
export const ANY = "ANY";
/** The method of a route that gives a page. */
export const PAGE = "PAGE";
/** Begins a path whose start is not known. */
export const UNKNOWN_START = "…";

export interface Route {
  method: string;
  /** In one spelling for all frameworks: `:id`, `:id?`, and `*rest` or `*rest?` for several segments. */
  path: string;
  framework: "Express" | "Next.js" | "FastAPI" | "Django" | "React Router" | "Vue Router";
  /** Where it is declared. */
  file: string;
  line: number;
  handler: string;
  handlerFile: string;
  /** The middleware, dependencies, decorators and permissions before the handler. */
  guards: string[];
  /** Where tracing starts. */
  code: Expr[];
}

/** The guards that all of several routes have, which are then worth saying only once. */
export function sharedGuards(routes: Route[]): string[] {
  const [first, second] = routes;
  return (second && first?.guards.filter((name) => routes.every(({ guards }) => guards.includes(name)))) ?? [];
}

export const routeName = ({ method, path }: { method: string; path: string }): string => `${method} ${path}`;

/** Joins prefixes and a path. Whatever comes before a part that is not known is dropped. */
export function joinPath(parts: string[]): string {
  const whole = `/${parts.filter(Boolean).join("/")}`.replace(/\/{2,}/g, "/");
  return whole.includes(HOLE) ? UNKNOWN_START + whole.slice(whole.lastIndexOf(HOLE) + 1).replace(/^[^/]*/, "") : whole;
}

export function handledBy(
  code: Evaluator,
  declared: Place,
  handler: Expr | undefined,
): Pick<Route, "file" | "line" | "handler" | "handlerFile" | "code"> {
  // `asyncHandler(listOrders)` is handled by what it wraps.
  const wrapped = handler?.is === "call" ? handler.args.find((arg) => isRoutine(code, arg)) : undefined;
  if (wrapped) return handledBy(code, declared, wrapped);
  const { expr } = code.value(handler);
  const isDefined = expr.is === "function" || expr.is === "class" || expr.is === "call";
  return {
    ...{ file: declared.path, line: declared.line, code: [expr] },
    handler: spelling(handler) || "inline",
    handlerFile: isDefined ? expr.path : declared.path,
  };
}

const isRoutine = (code: Evaluator, expr: Expr): boolean => /^(function|class)$/.test(code.value(expr).expr.is);
