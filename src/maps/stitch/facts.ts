import { append } from "../../code/lists.ts";
import { DaybookError } from "../../errors.ts";
import { bullets, someBullets } from "../../text/markdown.ts";
import { count, joined, someOf, unique } from "../../text/prose.ts";
import { table, ticked, tickedList, under } from "../document/format.ts";
import { routeName, sharedGuards } from "../routes/route.ts";
import { sharedText, usesList } from "../survey/report.ts";
import type { Use } from "../survey/survey.ts";
import { endpointsOf, wiringOf } from "./calls.ts";
import type { Drift } from "./drift.ts";
import { entitiesOf } from "./entities.ts";
import { type Layout, SIDES, type Side } from "./sides.ts";

/** The sections that the model may add words to. */
export const TITLES = { auth: "Auth path", endpoints: "Endpoints", entities: "Entities", integrations: "Integrations" };

export interface StitchFacts {
  layout: Layout;
  /** What code found, by the title of its section. */
  sections: Record<string, string>;
  endpoints: { method: string; path: string; file: string; callers: string[] }[];
  drifts: Drift[];
  unread: string[];
  /** Every file of every side, as seen from this repository. */
  files: string[];
}

const SENDS_CREDENTIALS = /\bAuthorization\b|withCredentials|credentials:\s*["']include|X-CSRF/i;

export function stitchFacts(layout: Layout, sides: Side[]): StitchFacts {
  const [backend, ...frontends] = sides;
  if (!backend || endpointsOf(backend).length === 0) {
    throw new DaybookError(
      `no routes were found in ${layout.backend === "." ? "this repository" : layout.backend}. Give the folder of an Express, Next.js, FastAPI or Django backend as "backend".`,
    );
  }
  const { callers, drifts, unread } = wiringOf(backend, frontends, layout.rewrites);
  const paired = entitiesOf(backend, frontends);
  const endpoints = [...callers].map(([route, files]) => ({
    route,
    file: backend.shown(route.handlerFile),
    files: unique(files),
  }));
  const usesOf = (pick: (side: Side) => Use[]): Use[] => {
    const all = new Map<string, string[]>();
    for (const side of sides) {
      for (const { name, files } of pick(side))
        for (const file of files.filter(side.has)) append(all, name, side.shown(file));
    }
    return [...all].map(([name, files]) => ({ name, files: unique(files) }));
  };
  const senders = ({ survey: { code } }: Side): Use[] => [
    {
      name: "Credentials are sent or read in",
      files: code.sources.code.filter((file) => SENDS_CREDENTIALS.test(code.sources.text(file))),
    },
  ];
  const nextMiddleware = ({ survey: { code, routes } }: Side): Use[] => [
    {
      name: "Next.js middleware",
      files: routes.some(({ framework }) => framework === "Next.js")
        ? code.sources.code.filter((file) => /(?:^|\/)middleware\.[jt]s$/.test(file))
        : [],
    },
  ];
  const guarded = new Map<string, string[]>();
  const shared = sharedGuards([...callers.keys()]);
  for (const { route } of endpoints) {
    const own = route.guards.filter((name) => !shared.includes(name));
    append(guarded, own.join(", ") || "nothing of its own", routeName(route));
  }
  const doubts = unique(sides.flatMap(({ survey }) => survey.doubts));

  const sections = {
    [SIDES]: bullets([
      `Backend: ${ticked(`${layout.backend}/`)} (${unique(endpoints.map(({ route }) => route.framework)).join(", ")})`,
      ...frontends.map(({ folder }) => `Frontend: ${ticked(`${folder}/`)}`),
      ...layout.rewrites.map((rule) => `A proxy turns ${rule.split("=").map(ticked).join(" into ")}`),
    ]),
    [TITLES.auth]: joined(
      [
        usesList([...usesOf(({ survey }) => survey.authPackages), ...usesOf(senders), ...usesOf(nextMiddleware)]),
        sharedText(shared),
        table(
          ["Before the handler", "Endpoints"],
          [...guarded].map(([guards, names]) => [guards, tickedList(names, 8)]),
        ),
      ],
      "\n\n",
    ),
    [TITLES.endpoints]: joined(
      [
        table(
          ["Endpoint", "Handler", "Called from"],
          endpoints.map(({ route, file, files }) => [
            ticked(routeName(route)),
            `${route.handler} in ${ticked(file)}`,
            tickedList(files, 4) || "no call found",
          ]),
        ),
        unread.length > 0 &&
          `The URL of ${count(unread.length, "call")} could not be worked out, in ${tickedList(unique(unread.map((place) => place.replace(/:\d+$/, ""))))}.`,
        under("Not traced:", someBullets(doubts)),
      ],
      "\n\n",
    ),
    [TITLES.entities]:
      table(
        ["Entity", "Backend", "Fields", "Frontend type"],
        paired.entities.map(({ models: [{ name, file, fields }], types }) => [
          name,
          ticked(backend.shown(file)),
          someOf(fields, 15),
          tickedList(types, 3),
        ]),
      ) || "No models were found.",
    [TITLES.integrations]: usesList(usesOf(({ survey }) => survey.integrations)) || "No external services were found.",
  };
  return {
    ...{ layout, sections, unread, drifts: [...drifts, ...paired.drifts] },
    endpoints: endpoints.map(({ route: { method, path }, file, files }) => ({ method, path, file, callers: files })),
    files: unique(sides.flatMap(({ survey, shown }) => survey.code.sources.files.map(shown))),
  };
}
