import { familyOf, isTest } from "../../code/languages.ts";
import { folderOf } from "../../code/paths.ts";
import { unique } from "../../text/prose.ts";
import { packagesIn } from "../survey/stack.ts";
import type { Evaluator } from "../syntax/evaluate.ts";
import { type Expr, spelling } from "../syntax/module.ts";
import { ANY, handledBy, joinPath, METHODS, PAGE, type Route } from "./route.ts";

function pathOf(folders: string[]): string {
  // Groups and slots are not in the URL.
  const shown = folders.filter((name) => !/^\(.*\)$|^@/.test(name));
  return joinPath(
    shown.map((name) =>
      name
        .replace(/^\[\[\.{3}(.+)\]\]$/, "*$1?")
        .replace(/^\[\.{3}(.+)\]$/, "*$1")
        .replace(/^\[(.+)\]$/, ":$1"),
    ),
  );
}

/** A `pages/api` handler gets every method. Those that it turns the others away from are its own. */
function methodsTested(text: string): string[] {
  const tested = [...text.matchAll(/(?:method\s*[!=]==?|case)\s*["']([A-Z]+)["']/g)].map(([, name]) => name ?? "");
  const methods = unique(tested).filter((name) => METHODS.includes(name));
  return methods.length > 0 && /\b405\b/.test(text) ? methods : [ANY];
}

export function nextRoutes(code: Evaluator): Route[] {
  const { sources } = code;
  const apps = sources.tree
    .named("package.json")
    .filter((path) => !isTest(path) && packagesIn(sources.tree, path).includes("next"));
  return apps.map(folderOf).flatMap((app) =>
    sources.files.flatMap((file) => {
      const inside = familyOf(file) === "script" && file.startsWith(app && `${app}/`) ? file.slice(app.length) : "";
      const [, router, rest = ""] = /^\/?(?:src\/)?(app|pages)\/(.+)\.\w+$/.exec(inside) ?? [];
      return router && !/\.(test|spec|d)$/.test(rest) ? routesIn(code, file, router, rest.split("/")) : [];
    }),
  );
}

function routesIn(code: Evaluator, file: string, router: string, parts: string[]): Route[] {
  const name = parts.at(-1);
  const isApi = router === "pages" ? parts[0] === "api" : name === "route";
  const isPrivate = (part: string): boolean => /^_|^\(\.+\)./.test(part);
  if (router === "app" ? parts.some(isPrivate) || !(isApi || name === "page") : isPrivate(parts[0] ?? "")) return [];
  const path = pathOf(router === "app" || name === "index" ? parts.slice(0, -1) : parts);
  const { exports } = code.sources.module(file);
  const route = (method: string, exported: string): Route => {
    const own = exports.get(exported) ?? exports.get("");
    const bound: Expr | undefined = own?.is === "name" ? code.sources.module(file).binding(own.name)?.value : own;
    const { expr } = code.value(own);
    const line = "line" in expr && expr.path === file ? expr.line : 1;
    const handled = handledBy(code, { path: file, line, start: 0, end: 0 }, bound ?? own);
    const guards = bound?.is === "call" ? [spelling(bound)] : [];
    const handler = handled.handler === "inline" ? exported : handled.handler;
    return { method, path, framework: "Next.js", guards, ...handled, handler };
  };
  if (router === "app" && isApi) return METHODS.filter((method) => exports.has(method)).map((one) => route(one, one));
  if (!exports.has("default") && !exports.has("")) return [];
  return (isApi ? methodsTested(code.sources.text(file)) : [PAGE]).map((method) => route(method, "default"));
}
