import { append } from "../../code/lists.ts";
import { ticked } from "../document/format.ts";
import { PAGE, type Route, routeName, UNKNOWN_START } from "../routes/route.ts";
import type { Drift } from "./drift.ts";
import { type Match, matchCall, nearestRoute, rewritten } from "./match.ts";
import type { Side } from "./sides.ts";

export interface Wiring {
  /** Every endpoint of the backend, with the files that call it. */
  callers: Map<Route, string[]>;
  drifts: Drift[];
  /** The calls whose URL could not be worked out, as `file:line`. */
  unread: string[];
}

const STATIC_FILE = /\.(?:json|txt|md|svg|png|jpe?g|wasm|html|css|js|csv|xml)$/;

export const endpointsOf = ({ survey, has }: Side): Route[] =>
  survey.routes.filter(({ method, file }) => method !== PAGE && has(file));

/** Matches the frontends' calls to the backend's routes. */
export function wiringOf(backend: Side, frontends: Side[], rewrites: string[]): Wiring {
  const routes = endpointsOf(backend);
  const wiring: Wiring = { callers: new Map(routes.map((route) => [route, []])), drifts: [], unread: [] };
  for (const side of frontends) {
    const own = endpointsOf(side).filter((route) => !routes.includes(route));
    for (const { method, path, host, file, line } of side.survey.requests.filter((one) => side.has(one.file))) {
      const caller = side.shown(file);
      if (path === undefined) {
        if (!host) wiring.unread.push(`${caller}:${line}`);
        continue;
      }
      // A frontend may answer its own calls, as Next.js does.
      if (path.startsWith("/") && !host && matchCall(method, path, own).route) continue;
      const sent = rewritten(path, rewrites);
      const match = matchCall(method, sent, routes);
      if (match.route) append(wiring.callers, match.route, caller);
      // Another host with no such route is someone else's service.
      const fault = match.route || !host ? faultOf(method, sent, match, routes) : undefined;
      const subject = `${ticked(routeName({ method, path: withParameters(path, routes) }))} in ${ticked(caller)}`;
      if (fault) wiring.drifts.push({ ...fault, line, what: `${subject} ${fault.what}.` });
    }
  }
  return wiring;
}

/** Spells what a call fills in as the routes do: by the parameter that follows the same word in one of them. */
function withParameters(path: string, routes: Route[]): string {
  const named = routes.flatMap((route) => [...route.path.matchAll(/([^/]+)\/(:\w+)/g)]);
  return path.replace(
    /(?<=([^/]*)\/?)\{\}/g,
    (_, word) => named.find(([, before]) => before === word)?.[2] ?? ":value",
  );
}

function faultOf(
  method: string,
  path: string,
  { route, others, isInferred }: Match,
  routes: Route[],
): Drift | undefined {
  const foundBy = isInferred ? "inferred" : "parsed";
  if (route) {
    // The other frameworks ignore a final slash, or redirect with the method and the body intact.
    const isStrict = route.framework === "Django" && !route.path.includes("*");
    if (!isStrict || route.path.endsWith("/") === path.endsWith("/")) return undefined;
    const what = path.endsWith("/") ? "has a final slash too many" : "lacks the final slash";
    return { foundBy, what, detail: `The route is ${ticked(route.path)}.` };
  }
  if (others.length > 0) {
    const methods = others.map((one) => one.method).join(", ");
    return { foundBy, what: "has the wrong method", detail: `The route takes ${methods}.` };
  }
  if (STATIC_FILE.test(path)) return undefined;
  const near = nearestRoute(method, path, routes);
  const isSure = !routes.some((one) => one.path.startsWith(UNKNOWN_START));
  const detail = near && `The nearest is ${ticked(routeName(near))}.`;
  return { foundBy: isSure ? foundBy : "inferred", what: "has no route", detail };
}
