import type { Evaluator } from "../syntax/evaluate.ts";
import { type Call, type Expr, lastName, spelling } from "../syntax/module.ts";
import { itemsOf, textOf, textsOf } from "../syntax/values.ts";
import { Mounts } from "./mounts.ts";
import { handledBy, joinPath, METHODS, type Route } from "./route.ts";

const HINT = /@[\w.]+\.(?:get|post|put|patch|delete|head|options|api_route)\(|include_router|add_api_route|\.mount\(/;

const spelled = (path: string): string => path.replace(/\{(\w+):path\}/g, "*$1").replace(/\{(\w+)(?::\w+)?\}/g, ":$1");

export function fastApiRoutes(code: Evaluator): Route[] {
  const routerOf = (owner: Expr | undefined): Call | undefined => {
    const { expr } = code.value(owner);
    return expr.is === "call" && /^fastapi\.(?:\w+\.)?(?:FastAPI|APIRouter)$/.test(code.origin(expr.callee))
      ? expr
      : undefined;
  };
  const dependenciesIn = (hints: (Expr | undefined)[]): string[] =>
    hints
      .flatMap((hint) => itemsOf(code, hint))
      .map((item) => code.value(item).expr)
      .flatMap((item) => (item.is === "call" && /^(Depends|Security)$/.test(lastName(item)) ? item.args[0] : []) ?? [])
      .map(spelling);
  const prefixOf = (call: Call): string => textOf(code, call.named.get("prefix"));
  const guardsOf = (...calls: Call[]): string[] => dependenciesIn(calls.map(({ named }) => named.get("dependencies")));

  const mounts = new Mounts((router) => router.is === "call" && code.origin(router.callee).endsWith("FastAPI"));
  const declared: { router: Call; call: Call; methods: string[]; handler: Expr | undefined }[] = [];
  for (const { calls, routines } of code.sources.modulesWith("python", HINT)) {
    for (const call of calls) {
      const router = call.callee.is === "member" ? routerOf(call.callee.of) : undefined;
      if (!router) continue;
      const name = lastName(call);
      const isMount = name === "mount";
      if (isMount || name === "include_router") {
        const child = routerOf(call.args[Number(isMount)] ?? call.named.get(isMount ? "app" : "router"));
        const prefixes = [prefixOf(router), isMount ? textOf(code, call.args[0]) : prefixOf(call)];
        if (child) mounts.add(router, child, { prefixes, guards: guardsOf(router, call) });
      } else if (name.endsWith("api_route") || METHODS.includes(name.toUpperCase())) {
        const listed = textsOf(code, call.named.get("methods"));
        const methods = name.endsWith("api_route") ? (listed.length > 0 ? listed : ["GET"]) : [name];
        const decorated = routines.find(({ decorators }) => decorators.includes(call));
        declared.push({ router, call, methods, handler: decorated ?? call.args[1] ?? call.named.get("endpoint") });
      }
    }
  }

  return declared.flatMap(({ router, call, methods, handler }) => {
    const path = textOf(code, call.args[0] ?? call.named.get("path"));
    const { expr } = code.value(handler);
    const own = [...guardsOf(router, call), ...dependenciesIn(expr.is === "function" ? expr.hints : [])];
    return mounts.waysTo(router).flatMap(({ prefixes, guards }) =>
      methods.map((method) => ({
        ...{ method: method.toUpperCase(), framework: "FastAPI" as const, guards: [...guards, ...own] },
        path: spelled(joinPath([...prefixes, prefixOf(router), path])),
        ...handledBy(code, call, handler),
      })),
    );
  });
}
