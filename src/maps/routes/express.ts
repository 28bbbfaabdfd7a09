import type { Evaluator } from "../syntax/evaluate.ts";
import { type Call, type Expr, lastName, spelling } from "../syntax/module.ts";
import { callsOf, HOLE, itemsOf, textOf, textsOf } from "../syntax/values.ts";
import { Mounts } from "./mounts.ts";
import { ANY, handledBy, joinPath, METHODS, type Route } from "./route.ts";

const HINT = /\.\s*(?:get|post|put|patch|delete|head|options|all|use)\s*\(/;
const MAKERS = /^express(?:\.Router|-promise-router)?$/;
const isVerb = (name: string): boolean => name === "all" || METHODS.includes(name.toUpperCase());

/** What a method is called on: a router, and the path if that is `router.route(path)`. */
interface Target {
  router: Expr;
  path?: Expr;
}

interface Use extends Target {
  call: Call;
  name: string;
}

function targetOf(code: Evaluator, owner: Expr, depth = 0): Target | undefined {
  const { expr } = code.value(owner);
  if (depth > 30) return undefined;
  if (expr.is === "parameter" && /^(?:app|server|\w*router)$/i.test(expr.name)) {
    const passed = callsOf(code, expr.of).flatMap(([call]) => call.args[expr.index] ?? []);
    return passed.flatMap((arg) => targetOf(code, arg, depth + 10) ?? [])[0];
  }
  if (expr.is !== "call") return undefined;
  if (MAKERS.test(code.origin(expr.callee))) return { router: expr };
  if (expr.callee.is !== "member") return undefined;
  const { of, name } = expr.callee;
  const inner = isVerb(name) || name === "use" || name === "route" ? targetOf(code, of, depth + 1) : undefined;
  return inner && name === "route" ? { ...inner, path: expr.args[0] } : inner;
}

/** `/:id(\d+)`, `/*` and Express 5's `{/:id}`, in the common spelling. */
const spelled = (path: string): string =>
  path
    .replace(/(:\w+)\([^)]*\)/g, "$1")
    .replace(/\{(\/?)([:*]\w+)\}/g, "$1$2?")
    .replace(/\*$/, "*rest?")
    .replace(/(?<=.)\/$/, "");

export function expressRoutes(code: Evaluator): Route[] {
  const uses = code.sources
    .modulesWith("script", HINT)
    .flatMap(({ calls }) => calls)
    .flatMap((call): Use[] => {
      const { callee } = call;
      if (callee.is !== "member" || !(callee.name === "use" || isVerb(callee.name))) return [];
      const target = targetOf(code, callee.of);
      return target ? [{ ...target, call, name: callee.name }] : [];
    });
  const namesOf = (handlers: Expr[]): string[] => handlers.map(spelling).filter(Boolean);
  const layers = uses.filter(({ name }) => name === "use").map((use) => layerOf(code, use));
  /** Middleware counts for what is added after it, below its path. */
  const guardsBefore = ({ router, call }: Use, path: string): string[] =>
    layers
      .filter((one) => one.router === router && one.call.path === call.path && one.call.end < call.end)
      .filter(
        (one) => one.children.length === 0 && one.paths.some((own) => `${path}/`.startsWith(joinPath([own, "/"]))),
      )
      .flatMap((one) => namesOf(one.handlers));

  const mounts = new Mounts((router) => router.is === "call" && code.origin(router.callee) === "express");
  for (const layer of layers) {
    for (const [at, child] of layer.children) {
      for (const path of layer.paths) {
        const guards = [...guardsBefore(layer, path), ...namesOf(layer.handlers.slice(0, at))];
        mounts.add(layer.router, child, { prefixes: [path], guards });
      }
    }
  }
  return uses.flatMap((use) => {
    const { call, name, router } = use;
    const handlers = call.args.slice(use.path ? 0 : 1).flatMap((arg) => handlersIn(code, arg));
    // With no handler, `app.get("port")` reads a setting.
    if (name === "use" || handlers.length === 0) return [];
    const at = handlerAt(handlers);
    return textsOf(code, use.path ?? call.args[0]).flatMap((path) =>
      mounts.waysTo(router).map(({ prefixes, guards }) => ({
        ...{ method: name === "all" ? ANY : name.toUpperCase(), framework: "Express" as const },
        path: spelled(joinPath([...prefixes, path])),
        guards: [...guards, ...guardsBefore(use, path), ...namesOf(handlers.slice(0, at))],
        ...handledBy(code, call, handlers[at]),
      })),
    );
  });
}

/** A member that cannot be found is still a handler, or the middleware before it would be taken for one. */
function handlersIn(code: Evaluator, arg: Expr): Expr[] {
  const items = itemsOf(code, arg);
  return items.length === 0 && arg.is === "member" ? [arg] : items;
}

/** The last, unless it handles errors, or is a shared one such as `respond` after a handler that is written in place. */
function handlerAt(handlers: Expr[]): number {
  const isInline = (one: Expr): boolean =>
    one.is === "function" || (one.is === "call" && one.args[0]?.is === "function");
  const isShared = handlers.at(-1)?.is === "name" && handlers.slice(-2, -1).some(isInline);
  const isForErrors = handlers.length > 1 && /^(?:errorHandler|handleErrors?|onError)$/.test(lastName(handlers.at(-1)));
  return handlers.length - (isShared || isForErrors ? 2 : 1);
}

interface Layer extends Use {
  paths: string[];
  handlers: Expr[];
  /** The routers among the handlers, by position. */
  children: [number, Expr][];
}

function layerOf(code: Evaluator, use: Use): Layer {
  const [first, ...rest] = use.call.args;
  const kind = code.value(itemsOf(code, first)[0]).expr.is;
  const isComputed = rest.length > 0 && /prefix|path|base|url/i.test(spelling(first)) && !/call|function/.test(kind);
  const hasPath = kind === "sum" || isComputed;
  const handlers = (hasPath ? rest : use.call.args).flatMap((arg) => itemsOf(code, arg));
  const children = handlers.flatMap((handler, at): [number, Expr][] => {
    const child = targetOf(code, handler);
    return child ? [[at, child.router]] : [];
  });
  const paths = hasPath ? itemsOf(code, first).map((item) => (kind === "sum" ? textOf(code, item) : HOLE)) : [""];
  return { ...use, paths, handlers, children };
}
