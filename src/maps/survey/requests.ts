import { unique } from "../../text/prose.ts";
import { ANY, METHODS, UNKNOWN_START } from "../routes/route.ts";
import { type Evaluator, type Given, type Value, withArguments } from "../syntax/evaluate.ts";
import { type Call, type Expr, memberOf, type Routine, spelling } from "../syntax/module.ts";
import { callsOf, flatText, HOLE, type Reading, readingsOf, textOf } from "../syntax/values.ts";

/** A call of `fetch` or axios, placed where its URL is written. */
export interface Request {
  method: string;
  /** With `{}` for what is filled in at run time. Undefined if too little of it is known. */
  path: string | undefined;
  /** The host, if it is written out and is not this machine. */
  host?: string;
  file: string;
  line: number;
  /** Its offset in the file. */
  at: number;
}

interface Sent {
  url: Expr | undefined;
  method: Expr;
  bases: Value[];
}

const MOST_WRAPPERS = 4;
const FETCH = /^(?:(?:window|globalThis|self)\.)?fetch$|^(?:node-fetch|cross-fetch|undici\.fetch)$/;
const LOCAL_HOST = /^(?:localhost|127\.[\d.]+|0\.0\.0\.0|\[::1\])$/;
const literal = (text: string): Expr => ({ is: "sum", parts: [text] });

export function findRequests(code: Evaluator): Request[] {
  const { sources } = code;
  const usesAxios = sources.code.some((path) => sources.text(path).includes("axios"));
  const modules = sources.modulesWith(
    "script",
    usesAxios ? /fetch|axios|\.(?:get|post|put|patch|delete|request)\b|\burl\b/ : /fetch/,
  );
  const defaults = modules.flatMap(({ settings }) =>
    settings.filter(([target]) => spelling(target).endsWith(".defaults.baseURL")),
  );

  /** For axios or an instance of it, the places where its base URL may be set. */
  const basesOf = (client: Expr, given?: Given): Value[] | undefined => {
    const made = code.value(client, given);
    const isInstance = made.expr.is === "call" && code.origin(made.expr.callee) === "axios.create";
    if (!isInstance && code.origin(client, given) !== "axios") return undefined;
    const own = made.expr.is === "call" && made.expr.args[0];
    const assigned = defaults.filter(([target]) => {
      const owner = target.is === "member" && target.of.is === "member" ? target.of.of : undefined;
      return isInstance ? code.value(owner).expr === made.expr : code.origin(owner) === "axios";
    });
    return [
      ...assigned.map(([, expr]) => ({ expr })),
      ...(own ? [{ expr: memberOf(own, "baseURL"), given: made.given }] : []),
    ];
  };

  const sentBy = ({ callee, args }: Call, given?: Given): Sent | undefined => {
    const option = (options: Expr | undefined, key: string): Expr =>
      options ? memberOf(options, key) : { is: "absent" };
    if (FETCH.test(code.origin(callee, given))) return { url: args[0], method: option(args[1], "method"), bases: [] };
    const name = callee.is === "member" ? callee.name.replace(/Form$/, "").toUpperCase() : "";
    const isMethod = callee.is === "member" && (METHODS.includes(name) || name === "REQUEST");
    const bases = basesOf(isMethod ? callee.of : callee, given);
    if (!bases) return undefined;
    const isVerb = METHODS.includes(name);
    const isConfig = !isVerb && args.length === 1 && code.value(args[0], given).expr.is !== "sum";
    const config = args[isConfig ? 0 : /^P/.test(name) ? 2 : 1];
    const base = code.value(option(config, "baseURL"), given);
    return {
      url: isConfig ? option(config, "url") : args[0],
      method: isVerb ? literal(name) : option(config, "method"),
      bases: base.expr.is === "sum" ? [base] : bases,
    };
  };

  /** A function that takes the path or the method as a parameter is a wrapper: its callers make the requests. */
  const expand = (sent: Call, chain: [Routine, Call][], outer?: Given): Request[] => {
    const given = chain.reduceRight((so, [routine, call]) => withArguments(routine, call, so, so), outer);
    const { url, method, bases } = sentBy(sent, given) ?? {};
    if (!method || !bases) return [];
    const readings = readingsOf(code, url, given);
    const open = readings.map(openParameter).find(Boolean) ?? ownerOf(code.value(method, given).expr);
    const callers = open && chain.length < MOST_WRAPPERS ? callsOf(code, open) : [];
    if (open && callers.length > 0) {
      return callers.flatMap(([call, callee]) =>
        expand(sent, [...chain, [open, call]], new Map([...(outer ?? []), ...(callee.given ?? [])])),
      );
    }
    const verb = textOf(code, method, given).toUpperCase() || "GET";
    const [base] = bases.flatMap((one) =>
      textOf(code, one.expr, one.given) ? readingsOf(code, one.expr, one.given) : [],
    );
    const { path: file, line, start: at } = chain.at(-1)?.[1] ?? sent;
    return readings.map(flatText).map((text) => ({
      ...{ method: METHODS.includes(verb) ? verb : ANY, file, line, at },
      ...addressOf(base && !/^https?:/.test(text) ? `${flatText(base)}/${text}` : text),
    }));
  };

  const found = modules.flatMap(({ calls }) => calls).flatMap((call) => expand(call, []));
  return unique(found.map((request) => JSON.stringify(request))).map((text) => JSON.parse(text));
}

function ownerOf(expr: Expr): Routine | undefined {
  if (expr.is === "member") return ownerOf(expr.of);
  if (expr.is === "call" && expr.callee.is === "member" && /^to\w+Case$/.test(expr.callee.name))
    return ownerOf(expr.callee.of);
  return expr.is === "parameter" ? expr.of : undefined;
}

/** The function whose parameter gives more of a URL than one segment or the query. */
function openParameter(reading: Reading): Routine | undefined {
  for (const [at, part] of reading.entries()) {
    const before = flatText(reading.slice(0, at));
    if (typeof part === "string" || before.includes("?")) continue;
    const isOpen = !/\/[^/]*$/.test(before) || /path|url|uri|endpoint|route|resource/i.test(spelling(part));
    const owner = isOpen ? ownerOf(part) : undefined;
    if (owner) return owner;
  }
  return undefined;
}

function addressOf(url: string): Pick<Request, "path" | "host"> {
  const [, authority, rest = ""] = /^(?:(?:https?:|\0:)?\/\/([^/?#]*))?([^?#]*)/.exec(url) ?? [];
  const name = authority?.replace(/^.*@|:[\d\0]+$/g, "");
  const host = name && !name.includes(HOLE) && !LOCAL_HOST.test(name) ? name : undefined;
  const isRooted = authority === undefined ? rest.startsWith("/") : !name?.includes(HOLE);
  // What is added straight to the last segment is nearly always a query.
  const tail = rest.replace(/^\0+/, "").replace(/(?<=[^/])\0+$/, "");
  const path = `/${tail}`.replace(/\/{2,}/g, "/").replace(/[^/]*\0[^/]*/g, "{}");
  const isKnown = /\/[^/{]/.test(path) || (isRooted && path === "/");
  return { host, path: isKnown ? (isRooted ? "" : UNKNOWN_START) + path : undefined };
}
