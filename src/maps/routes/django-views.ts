import { unique } from "../../text/prose.ts";
import type { Evaluator } from "../syntax/evaluate.ts";
import { type Call, type Expr, lastName, memberOf, type Shape } from "../syntax/module.ts";
import { baseNamesOf, itemsOf, lineageOf, textOf, textsOf } from "../syntax/values.ts";
import { ANY, METHODS } from "./route.ts";

/** The actions of a REST framework view: the word in the names of the classes that give it, and its method. */
const ACTIONS: [action: string, word: string, method: string, isDetail: boolean][] = [
  ["list", "List", "GET", false],
  ["create", "Create", "POST", false],
  ["retrieve", "Retrieve", "GET", true],
  ["update", "Update", "PUT", true],
  ["partial_update", "Update", "PATCH", true],
  ["destroy", "Destroy", "DELETE", true],
];
const METHOD_DECORATORS = /^(?:api_view|action|require_(?:http_methods|GET|POST|safe))$/;

const memberNames = (code: Evaluator, view: Shape): string[] =>
  lineageOf(code, view).flatMap(({ members }) => [...members.keys()]);

function actionsOf(code: Evaluator, view: Shape): typeof ACTIONS {
  const words = baseNamesOf(code, view)
    .map((name) => name.replace(/^.*\./, ""))
    .map(
      (name) =>
        ({ ModelViewSet: "ListCreateRetrieveUpdateDestroy", ReadOnlyModelViewSet: "ListRetrieve" })[name] ??
        /^\w+(?=APIView$|ModelMixin$)/.exec(name)?.[0],
    )
    .join();
  const own = memberNames(code, view);
  return ACTIONS.filter(([action, word]) => words.includes(word) || own.includes(action));
}

function methodsNamedBy(code: Evaluator, decorator: Expr): string[] {
  const name = lastName(decorator);
  if (!METHOD_DECORATORS.test(name)) return [];
  if (decorator.is !== "call") return [name === "require_POST" ? "POST" : "GET"];
  const listed = textsOf(code, decorator.args[0] ?? decorator.named.get("methods"));
  return listed.length > 0 ? listed.map((method) => method.toUpperCase()) : ["GET"];
}

export function methodsOf(code: Evaluator, view: Expr): string[] {
  let methods: string[] = [];
  if (view.is === "function") methods = view.decorators.flatMap((decorator) => methodsNamedBy(code, decorator));
  if (view.is === "class" && !extendsGenericView(code, view)) {
    const own = memberNames(code, view).map((name) => name.toUpperCase());
    methods = [...METHODS.filter((name) => own.includes(name)), ...actionsOf(code, view).map(([, , method]) => method)];
  }
  return methods.length > 0 ? unique(methods) : [ANY];
}

/** Django's own generic views bring methods that their names do not tell. */
function extendsGenericView(code: Evaluator, view: Shape): boolean {
  const local = lineageOf(code, view).map(({ name }) => name);
  return baseNamesOf(code, view).some((name) => /\w(?<!API)View$/.test(name) && !local.includes(name));
}

export function guardsOf(code: Evaluator, view: Expr): string[] {
  if (view.is !== "function" && view.is !== "class") return [];
  const decorators = view.decorators.flatMap((one) =>
    one.is === "call" && /_classes$|^method_decorator$/.test(lastName(one)) ? itemsOf(code, one.args[0]) : one,
  );
  const names = decorators.map(lastName).filter((name) => !METHOD_DECORATORS.test(name));
  if (view.is === "function") return names;
  const permissions = itemsOf(code, memberOf(view, "permission_classes")).filter(
    (one) => one.is !== "member" || one.of !== view,
  );
  return [
    ...names,
    ...permissions.map(lastName),
    ...baseNamesOf(code, view).filter((name) => /Required|PassesTest/.test(name)),
  ];
}

export interface ViewSetRoute {
  method: string;
  /** What follows the registered prefix. */
  tail: string;
}

/** The routes that a REST framework router makes for a view set. */
export function viewSetRoutes(code: Evaluator, view: Expr): ViewSetRoute[] {
  if (view.is !== "class") return ["", "/:pk"].map((tail) => ({ method: ANY, tail }));
  const usual = actionsOf(code, view).map(([, , method, isDetail]) => ({ method, tail: isDetail ? "/:pk" : "" }));
  const extra = lineageOf(code, view)
    .flatMap(({ members }) => [...members])
    .flatMap(([name, member]) => {
      const decorators = member.is === "function" ? member.decorators : [];
      const action = decorators.find((one): one is Call => one.is === "call" && lastName(one) === "action");
      if (!action) return [];
      const detail = lastName(action.named.get("detail")) === "True" ? "/:pk" : "";
      const tail = `${detail}/${textOf(code, action.named.get("url_path")) || name}`;
      return methodsNamedBy(code, action).map((method) => ({ method, tail }));
    });
  return [...usual, ...extra];
}
