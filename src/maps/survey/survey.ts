import type { BuildOptions } from "../../code/cache/build.ts";
import { FLAWS } from "../../code/facts.ts";
import { isTest } from "../../code/languages.ts";
import { append } from "../../code/lists.ts";
import type { Store } from "../../store/store.ts";
import { byText, someOf, unique } from "../../text/prose.ts";
import { clientRoutes } from "../routes/client.ts";
import { djangoRoutes } from "../routes/django.ts";
import { expressRoutes } from "../routes/express.ts";
import { fastApiRoutes } from "../routes/fastapi.ts";
import { nextRoutes } from "../routes/next.ts";
import { type Route, routeName } from "../routes/route.ts";
import { Evaluator } from "../syntax/evaluate.ts";
import type { Expr } from "../syntax/module.ts";
import { openSources, type Sources } from "../syntax/sources.ts";
import { findModels, type Model } from "./models.ts";
import { AUTH_PACKAGES, labelOf, SERVICES, STATE_MAKERS, UNTRACED } from "./packages.ts";
import { findRequests, type Request } from "./requests.ts";
import { type StackPart, stackOf } from "./stack.ts";

/** Something with a name, and the files that use it. */
export interface Use {
  name: string;
  files: string[];
}

export interface State {
  name: string;
  by: string;
  file: string;
  definition: Expr;
}

/** What code can tell of one repository. */
export interface Survey {
  code: Evaluator;
  stack: StackPart[];
  routes: Route[];
  requests: Request[];
  models: Model[];
  state: State[];
  integrations: Use[];
  authPackages: Use[];
  /** Names only. No value is ever kept. */
  environment: Use[];
  /** What it could not see. */
  doubts: string[];
}

const VARIABLE =
  /(?:\b(?:process|meta)\.env(?:\.|\[["'])|\b(?:environ(?:\.get\(|\[)|[gG]etenv\(|LookupEnv\(|env::var\(|env(?:\.\w+)?\()\s*["'])([A-Z][A-Z\d_]*)\b/g;

/** Only the samples that are made to be shared. A real `.env` is never opened. */
const ENV_SAMPLE = /(?:^|\/)\.?env(?:\.\w+)?\.(?:example|sample|template|dist)$/;
const ASSIGNED = /(?<=^(?:export +)?)[A-Z][A-Z\d_]*(?= *=)/gm;

export async function surveyOf(store: Store, options: BuildOptions = {}): Promise<Survey> {
  const sources = await openSources(store, options);
  const code = new Evaluator(sources);
  const found = [expressRoutes, nextRoutes, fastApiRoutes, djangoRoutes, clientRoutes].flatMap((find) => find(code));
  const routes = [...new Map(found.map((route) => [`${routeName(route)} ${route.file}`, route])).values()]
    .map((route) => ({ ...route, guards: unique(route.guards) }))
    .sort((a, b) => byText(a.path, b.path) || byText(a.method, b.method));
  const [stack, requests] = [stackOf(sources), findRequests(code)];
  const imported = (labels: Record<string, string>, path: string): string[] =>
    (sources.facts.get(path)?.imports ?? []).flatMap(({ from }) => {
      const label = labelOf(labels, from);
      return label && !sources.fileOf(path, from) ? label : [];
    });
  const hostsIn = (path: string): string[] => requests.flatMap(({ file, host }) => (file === path && host) || []);
  return {
    ...{ code, stack, routes, requests, models: findModels(code), state: stateIn(code) },
    integrations: usesOf(sources.code, (path) => [...imported(SERVICES, path), ...hostsIn(path)]),
    authPackages: usesOf(sources.code, (path) => imported(AUTH_PACKAGES, path)),
    environment: environmentOf(sources),
    doubts: doubtsOf(sources, stack),
  };
}

function usesOf(paths: string[], namesIn: (path: string) => string[]): Use[] {
  const users = new Map<string, string[]>();
  for (const path of paths) for (const name of unique(namesIn(path))) append(users, name, path);
  return [...users].map(([name, files]) => ({ name, files })).sort((a, b) => byText(a.name, b.name));
}

/** The variables that code and Prisma schemas read, and those that only a sample file names. */
function environmentOf({ code, files, text }: Sources): Use[] {
  const others = files.filter((file) => !isTest(file));
  const read = usesOf([...code, ...others.filter((file) => file.endsWith(".prisma"))], (path) =>
    variablesIn(text(path)),
  );
  const sampled = usesOf(
    others.filter((file) => ENV_SAMPLE.test(file)),
    (path) => text(path).match(ASSIGNED) ?? [],
  );
  const unread = sampled.filter(({ name }) => !read.some((use) => use.name === name));
  return [...read, ...unread].sort((a, b) => byText(a.name, b.name));
}

function variablesIn(source: string): string[] {
  const text = source.replace(/^[ \t]*(?:\/\/|#|\*).*/gm, "");
  const unpacked = [...text.matchAll(/\{([^{}]{1,2000})\}\s*=\s*process\.env\b(?!\.)/g)];
  return [
    ...[...text.matchAll(VARIABLE)].map(([, name = ""]) => name),
    ...unpacked.flatMap(([, names = ""]) => names.match(/(?<=^\s*|,\s*)[A-Z][A-Z\d_]*/g) ?? []),
  ];
}

function stateIn(code: Evaluator): State[] {
  const hint = /zustand|redux|createContext|pinia|vuex|jotai|recoil|svelte\/store|mobx/;
  return code.sources.modulesWith("script", hint).flatMap((module) =>
    module.calls.flatMap((call) => {
      // Zustand's typed form is `create<State>()(...)`.
      const by = labelOf(STATE_MAKERS, code.origin(call.callee.is === "call" ? call.callee.callee : call.callee));
      const name = by && module.nameOf(call);
      return by && name ? { name, by, file: call.path, definition: call } : [];
    }),
  );
}

function doubtsOf({ code, facts }: Sources, stack: StackPart[]): string[] {
  const untraced = unique(stack.flatMap(({ uses }) => uses)).filter((name) => UNTRACED.includes(name));
  const flawed = Object.entries(FLAWS).flatMap(([flaw, about]) => {
    const paths = code.filter((path) => facts.get(path)?.flaw === flaw);
    return paths.length > 0 ? `${someOf(paths, 5)}: ${about}` : [];
  });
  return [...untraced.map((name) => `The routes of ${name} are not read`), ...flawed];
}
