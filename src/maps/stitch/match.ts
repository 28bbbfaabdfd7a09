import { ANY, type Route, UNKNOWN_START } from "../routes/route.ts";

export interface Match {
  /** The route that answers the call. */
  route?: Route;
  /** With no such route, those that have the path and another method. */
  others: Route[];
  /** The start of the call's URL or of the route was not known, and only their ends were compared. */
  isInferred: boolean;
}

const segmentsOf = (path: string): string[] => path.replace(UNKNOWN_START, "").split("/").filter(Boolean);
const isVariable = (segment: string): boolean => /^[:*]|\{\}/.test(segment);

/** How well the segments fit: 0 if they do not, and more for each that is the same on both sides. */
function closeness(call: string[], route: string[], isCaseless: boolean): number {
  const [[given, ...calls], [wanted, ...routes]] = [call, route];
  if (wanted === undefined) return Number(given === undefined);
  if (given === undefined) return Number(route.every((segment) => segment.endsWith("?")));
  if (wanted.startsWith("*")) return 1;
  const isSame = given === wanted || (isCaseless && given.toLowerCase() === wanted.toLowerCase());
  // A value that is filled in may be any word, but is far more likely meant for a parameter.
  const worth = isSame ? 4 : wanted.includes(":") ? (given === "{}" ? 4 : 2) : given === "{}" ? 0.5 : 0;
  const rest = worth && closeness(calls, routes, isCaseless);
  return rest && rest + worth;
}

function score(path: string, route: Route): number {
  const [call, own] = [segmentsOf(path), segmentsOf(route.path)];
  const isCaseless = route.framework === "Express";
  // An end counts only from a word that both have, or `/users` would be taken for the id in `/orders/:id`.
  const ends = (long: string[], short: string[]): string[][] =>
    long.flatMap((segment, at) => (at > 0 && segment === short[0] && !isVariable(segment) ? [long.slice(at)] : []));
  const isFloating = route.path.startsWith(UNKNOWN_START);
  const tails = own.every(isVariable) ? [] : call.map((_, at) => call.slice(at + 1));
  return Math.max(
    closeness(call, own, isCaseless) * (isFloating && own.every(isVariable) ? 0 : 1),
    ...(path.startsWith(UNKNOWN_START) ? ends(own, call).map((end) => closeness(call, end, isCaseless) - 0.1) : []),
    ...(isFloating ? tails.map((end) => closeness(end, own, isCaseless) - 0.2) : []),
  );
}

export function matchCall(method: string, path: string, routes: Route[]): Match {
  const fitting = routes
    .map((route) => ({ route, score: score(path, route) }))
    // A fallback for every path, such as a 404 handler, answers no call to an API.
    .filter(({ route, score }) => score > 0 && !/^…?\/\*/.test(route.path))
    .sort((a, b) => b.score - a.score)
    .map(({ route }) => route);
  const answers = (route: Route): boolean =>
    [method, route.method].includes(ANY) ||
    route.method === (method === "HEAD" ? "GET" : method) ||
    route.method === method;
  const route = fitting.find(answers);
  const others = route ? [] : fitting.filter((one) => one.path === fitting[0]?.path);
  const isInferred = [path, (route ?? others[0])?.path].some((one) => one?.startsWith(UNKNOWN_START));
  return { route, others, isInferred };
}

/** A call's path after the proxy's rules. */
export function rewritten(path: string, rewrites: string[]): string {
  const start = path.startsWith(UNKNOWN_START) ? UNKNOWN_START : "";
  const own = path.slice(start.length);
  for (const [from = "", to = ""] of rewrites.map((rule) => rule.split("=").map((side) => side.replace(/\/$/, "")))) {
    if (`${own}/`.startsWith(`${from}/`)) return start + (to + own.slice(from.length) || "/");
  }
  return path;
}

/** The route that a call with no route may have meant: one with a prefix more or less. */
export function nearestRoute(method: string, path: string, routes: Route[]): Route | undefined {
  const segments = segmentsOf(path);
  const ends = [segments, segments.slice(1), segments.slice(2)].filter(([first]) => first && !isVariable(first));
  return ends.map((end) => matchCall(method, `${UNKNOWN_START}/${end.join("/")}`, routes).route).find(Boolean);
}
