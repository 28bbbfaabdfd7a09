import type { Evaluator } from "../syntax/evaluate.ts";
import { type Call, type Expr, lastName } from "../syntax/module.ts";
import { HOLE, itemsOf, textOf } from "../syntax/values.ts";
import { guardsOf, methodsOf, viewSetRoutes } from "./django-views.ts";
import { ANY, handledBy, joinPath, type Route } from "./route.ts";

const MOST_NESTING = 8;

const fromConverters = (path: string): string =>
  path.replace(/<path:(\w+)>/g, "*$1").replace(/<(?:\w+:)?(\w+)>/g, ":$1");
const fromRegExp = (pattern: string): string =>
  pattern
    .replace(/^\^|\$$|(?<=\/)\?/g, "")
    .replace(/\(\?P<(\w+)>\.[*+]\)/g, "*$1")
    .replace(/\(\?P<(\w+)>(?:[^()]|\([^()]*\))*\)/g, ":$1")
    .replace(/\([^()]*\)/g, ":arg")
    .replace(/\[[^\]]*\][*+]/g, ":arg")
    .replace(/\.\*$/, "*rest?")
    .replaceAll("\\", "");

/** Walks `urlpatterns` down from each URLconf that no other includes. */
export function djangoRoutes(code: Evaluator): Route[] {
  const { sources } = code;
  const confs = sources.code.filter((path) => path.endsWith(".py") && /\burlpatterns\b/.test(sources.text(path)));
  const namedRoots = sources.code.flatMap((path) => {
    const named = path.endsWith(".py") && /^ROOT_URLCONF\s*=\s*["']([\w.]+)/m.exec(sources.text(path))?.[1];
    return (named && sources.fileOf(path, named)) || [];
  });
  const patternsOf = (path: string): Expr | undefined => sources.module(path).binding("urlpatterns")?.value;
  const included = new Set<string>();

  const walk = (patterns: Expr | undefined, prefix: string, depth: number): Route[] =>
    (depth > MOST_NESTING ? [] : itemsOf(code, patterns)).flatMap((item) => {
      const { expr } = code.value(item);
      if (expr.is === "member" && expr.name === "urls") return registered(code, expr.of, prefix);
      if (expr.is !== "call") return [];
      const name = lastName(expr);
      if (/_patterns$/.test(name)) return expr.args.flatMap((inner) => walk(inner, prefix, depth + 1));
      if (!/^(path|re_path|url)$/.test(name)) return [];
      const path = prefix + (name === "path" ? fromConverters : fromRegExp)(textOf(code, expr.args[0]));
      const view = expr.args[1] ?? expr.named.get("view");
      if (view?.is !== "call" || lastName(view) !== "include") return viewRoutes(code, expr, path, view);
      // In a tuple, the patterns are followed by the application's name.
      const inner =
        view.args[0]?.is === "list" && view.args[0].items[1]?.is === "sum" ? view.args[0].items[0] : view.args[0];
      const target = code.value(inner).expr;
      const dotted = target.is === "import" ? target.from : textOf(code, inner);
      if (dotted.includes(HOLE)) return walk(inner, path, depth + 1);
      const file = sources.fileOf(target.is === "import" ? target.path : expr.path, dotted);
      if (!file) return [{ ...route(code, expr, `${path}*rest?`, undefined), handler: dotted }];
      included.add(file);
      return walk(patternsOf(file), path, depth + 1);
    });

  const found = confs.map((path): [string, Route[]] => {
    const isRoot = namedRoots.length === 0 || namedRoots.includes(path);
    return [path, walk(patternsOf(path), isRoot ? "" : `${HOLE}/`, 0)];
  });
  return found.flatMap(([path, routes]) => (included.has(path) && !namedRoots.includes(path) ? [] : routes));
}

function route(code: Evaluator, call: Call, path: string, view: Expr | undefined, method = ANY): Route {
  const guards = guardsOf(code, code.value(view).expr);
  return { method, path: joinPath([path]), framework: "Django", guards, ...handledBy(code, call, view) };
}

function viewRoutes(code: Evaluator, call: Call, path: string, given: Expr | undefined): Route[] {
  const wrappers: string[] = [];
  let view = given;
  while (view?.is === "call" && lastName(view) !== "as_view" && view.args.length > 0) {
    wrappers.push(lastName(view));
    view = view.args[0];
  }
  // `login = LoginView.as_view()` in another module is that class too.
  const made = view?.is === "call" ? view : code.value(view).expr;
  if (made.is === "call" && lastName(made) === "as_view" && made.callee.is === "member") view = made.callee.of;
  // `admin.site.urls` answers all that is below it.
  const whole = lastName(view) === "urls" && made.is !== "function" ? `${path}*rest?` : path;
  return methodsOf(code, code.value(view).expr)
    .map((method) => route(code, call, whole, view, method))
    .map((one) => ({ ...one, guards: [...wrappers, ...one.guards] }));
}

function registered(code: Evaluator, router: Expr, prefix: string): Route[] {
  if (router.is !== "call") return [];
  const slash = lastName(router.named.get("trailing_slash")) === "False" ? "" : "/";
  return code.sources
    .modulesWith("python", /\.register\(/)
    .flatMap(({ calls }) => calls)
    .filter(
      ({ callee }) => callee.is === "member" && callee.name === "register" && code.value(callee.of).expr === router,
    )
    .flatMap((call) => {
      const view = call.args[1] ?? call.named.get("viewset");
      const base = prefix + fromRegExp(textOf(code, call.args[0] ?? call.named.get("prefix")));
      return viewSetRoutes(code, code.value(view).expr).map(({ method, tail }) =>
        route(code, call, base + fromRegExp(tail) + slash, view, method),
      );
    });
}
