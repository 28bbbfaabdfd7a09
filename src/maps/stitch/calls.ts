import { append } from "../../code/resolve/tree.ts";
import { ticked } from "../document/format.ts";
import { PAGE, type Route, routeName, UNKNOWN_START } from "../routes/route.ts";
import type { Drift } from "./drift.ts";
import { matchCall, nearestRoute, rewritten } from "./match.ts";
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
      const { route, others, isInferred } = matchCall(method, sent, routes);
      if (route) append(wiring.callers, route, caller);
      const subject = `${ticked(routeName({ method, path }))} in ${ticked(caller)}`;
      const foundBy =
        isInferred || routes.some((one) => !route && others.length === 0 && one.path.startsWith(UNKNOWN_START))
          ? "inferred"
          : "parsed";
      if (
        route?.framework === "Django" &&
        !route.path.includes("*") &&
        route.path.endsWith("/") !== sent.endsWith("/")
      ) {
        const what = `${subject} ${sent.endsWith("/") ? "has a final slash too many" : "lacks the final slash"}.`;
        wiring.drifts.push({ foundBy, what, detail: `The route is ${ticked(route.path)}.` });
      }
      // Another host with no such route is someone else's service.
      if (route || host || (others.length === 0 && STATIC_FILE.test(path))) continue;
      const near = others.length > 0 ? undefined : nearestRoute(method, sent, routes);
      wiring.drifts.push(
        others.length > 0
          ? {
              foundBy,
              what: `${subject} has the wrong method.`,
              detail: `The route takes ${others.map((one) => one.method).join(", ")}.`,
            }
          : { foundBy, what: `${subject} has no route.`, detail: near && `The nearest is ${ticked(routeName(near))}.` },
      );
    }
  }
  return wiring;
}
