import { familyOf } from "../../code/languages.ts";
import type { Evaluator, Given, Value } from "./evaluate.ts";
import { type Call, type Expr, lastName, type Routine, type Shape, spelling } from "./module.ts";

/** Stands in a text for a part that is known only at run time. */
export const HOLE = "\0";
const MOST_READINGS = 6;
const MOST_PARTS = 200;

export type Reading = (string | Expr)[];

/** Each text that an expression may come to, as its literal parts and the expressions between them. */
export function readingsOf(code: Evaluator, start: Expr | undefined, startGiven?: Given): Reading[] {
  let parts = 0;
  const read = (part: string | Expr | undefined, outer?: Given): Reading[] => {
    if (typeof part === "string") return [[part]];
    const { expr, given } = code.value(part, outer);
    if (++parts > MOST_PARTS) return [[expr]];
    if (expr.is === "branch") return expr.options.flatMap((option) => read(option, given)).slice(0, MOST_READINGS);
    if (expr.is === "call" && lastName(expr) === "URL") return read(expr.args[0], given);
    const isTidied = expr.is === "call" && /^(toString|trim|replace|rstrip)$/.test(lastName(expr));
    if (isTidied && expr.callee.is === "member") return read(expr.callee.of, given);
    if (expr.is !== "sum") return [[expr]];
    return expr.parts.reduce<Reading[]>(
      (heads, next) => {
        const tails = read(next, given);
        return heads.flatMap((head) => tails.map((tail) => [...head, ...tail])).slice(0, MOST_READINGS);
      },
      [[]],
    );
  };
  return read(start, startGiven);
}

export const flatText = (reading: Reading): string =>
  reading.map((part) => (typeof part === "string" ? part : HOLE)).join("");

/** The one text of an expression, with holes. What is not given is empty. */
export function textOf(code: Evaluator, expr: Expr | undefined, given?: Given): string {
  if (code.value(expr, given).expr.is === "absent") return "";
  const [first = [], second] = readingsOf(code, expr, given);
  return second ? HOLE : flatText(first);
}

/** The items of a list, of lists inside it and of lists added together. Anything else is its own only item. */
export function itemsOf(code: Evaluator, start: Expr | undefined, depth = 0): Expr[] {
  const { expr } = code.value(start);
  if (!start || expr.is === "absent" || depth > 20) return [];
  const parts = expr.is === "list" ? expr.items : expr.is === "sum" && isList(code, expr) ? expr.parts : undefined;
  return parts?.flatMap((item) => (typeof item === "string" ? [] : itemsOf(code, item, depth + 1))) ?? [start];
}

function isList(code: Evaluator, part: Expr, depth = 0): boolean {
  const { expr } = code.value(part);
  if (expr.is !== "sum" || depth > 8) return expr.is === "list";
  return expr.parts.some((inner) => typeof inner !== "string" && isList(code, inner, depth + 1));
}

export const textsOf = (code: Evaluator, expr: Expr | undefined): string[] =>
  itemsOf(code, expr).map((item) => textOf(code, item));

/** A class and those of the repository that it extends, nearest first. */
export function lineageOf(code: Evaluator, shape: Shape): Shape[] {
  const found = new Set([shape]);
  for (const { bases } of found) {
    for (const { expr } of bases.map((base) => code.value(base))) if (expr.is === "class") found.add(expr);
  }
  return [...found];
}

export const baseNamesOf = (code: Evaluator, shape: Shape): string[] =>
  lineageOf(code, shape).flatMap(({ bases }) => bases.map(spelling));

/** The calls of a script function, each with what its callee was found to be. */
export function callsOf(code: Evaluator, routine: Routine): [Call, Value][] {
  const { sources } = code;
  const mayCall = (path: string): boolean =>
    (routine.name !== "" && sources.text(path).includes(routine.name)) ||
    (sources.facts.get(path)?.imports.some(({ from }) => sources.fileOf(path, from) === routine.path) ?? false);
  return sources.code
    .filter((path) => familyOf(path) === "script" && mayCall(path))
    .flatMap((path) => sources.module(path).calls)
    .map((call): [Call, Value] => [call, code.value(call.callee)])
    .filter(([, callee]) => callee.expr === routine);
}
