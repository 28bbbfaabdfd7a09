import { relative } from "node:path";
import { type Library, openLibrary } from "../../catalog/library.ts";
import { notesCiting } from "../../code/citing.ts";
import { append } from "../../code/lists.ts";
import { nameOf } from "../../code/paths.ts";
import { searchSymbols } from "../../code/symbols.ts";
import type { Store } from "../../store/store.ts";
import { wikilink } from "../../text/links.ts";
import { bullets, fenced } from "../../text/markdown.ts";
import { clip, joined, oneLine, unique } from "../../text/prose.ts";
import { terms } from "../../text/tokenize.ts";
import { changesOf } from "../codemap/changes.ts";
import { featuresOf } from "../codemap/features.ts";
import { CODEMAP, readMap, STITCH, TASK } from "../document/file.ts";
import { ticked, under } from "../document/format.ts";
import { Page } from "../document/page.ts";
import { routeName } from "../routes/route.ts";
import type { Survey } from "../survey/survey.ts";
import { layerOf } from "./points.ts";
import { leading, notesOn, subjectOf } from "./subject.ts";
import type { Layer } from "./task.ts";

const MOST_FILES = 12;
const MOST_SECTIONS = 3;
const SECTION_CHARS = 2500;

interface Excerpt {
  file: string;
  title: string;
  text: string;
}

export interface Bearing {
  id: string;
  text: string;
}

/** What the repository knows that bears on a ticket. */
export interface TicketContext {
  files: { path: string; layer?: Layer; symbols: string[] }[];
  routes: string[];
  decisions: Bearing[];
  maps: Excerpt[];
  /** The sections of the code map that bear on it, and are too far behind the code to quote. */
  stale: string[];
  /** Other repositories that were asked for and have no map. */
  unmapped: string[];
  /** The title of the task that TASK.md holds now. */
  existing?: string;
}

export const taskTitle = (text: string): string | undefined => /^# +(.+)/m.exec(text)?.[1]?.trim();

/** The rules and decisions that name one of these files, or whose paths fit it. */
export function bearingOn(library: Library, paths: string[]): Bearing[] {
  const notes = paths.flatMap((path) => notesCiting(library, path));
  return [...new Map(notes.map(({ id, text }) => [id, { id, text }])).values()];
}

export function contextOf(
  store: Store,
  survey: Survey,
  ticket: string,
  others: string[],
  area?: string,
): TicketContext {
  const { sources } = survey.code;
  const subject = subjectOf(ticket);
  const wanted = new Set(subject.flatMap(terms));
  const overlap = (text: string): number => unique(terms(text)).filter((term) => wanted.has(term)).length;

  const symbols = new Map<string, string[]>();
  const tokens = new Set(ticket.match(/[\w./[\]-]+\.\w+/g));
  for (const file of sources.files) if (tokens.has(file) || tokens.has(nameOf(file))) symbols.set(file, []);
  for (const { path, name } of searchSymbols(sources.facts, subject.join(" ")).slice(0, 60))
    append(symbols, path, name);
  const routes = survey.routes.filter(({ path }) => overlap(path.replace(/\/(?:api|v\d+|[:*]\w+)\b/g, "")) > 0);
  const models = survey.models.filter(({ name }) => overlap(name) > 0);
  const paths = unique([
    ...[...symbols.keys()].slice(0, MOST_FILES),
    ...routes.map((one) => one.handlerFile).slice(0, 4),
    ...models.map((one) => one.file).slice(0, 4),
  ]);

  const names = [
    ...paths,
    ...[...symbols.values()].flat(),
    ...routes.map(routeName),
    ...models.map(({ name }) => name),
  ];
  const notes = [
    ...notesOn(store, subject, new Set(names.flatMap(terms)), area),
    ...bearingOn(openLibrary(store), paths),
  ];
  const sectionsAt = (root: string): Excerpt[] =>
    [CODEMAP, STITCH].flatMap((name) => {
      const page = new Page(name, readMap(root, name)?.text ?? "");
      const parts =
        name === CODEMAP && featuresOf(page).length > 0
          ? featuresOf(page)
          : page.parts.filter(({ id }) => id !== "drift-log");
      const file = joined([relative(store.root, root).replaceAll("\\", "/"), name], "/");
      const scored = parts.map(({ id, title, text: whole }) => {
        // This repository's routes and models are given above, fresh from the code.
        const text = root === store.root ? page.proseOf(id) : whole;
        return { title, text, score: text ? 3 * overlap(title) + overlap(text) : 0 };
      });
      const directory = root === store.root ? undefined : page.find("Directory");
      return [...(directory ? [directory] : []), ...leading(scored, MOST_SECTIONS)].map(({ title, text }) => ({
        file,
        title,
        text: clip(text, SECTION_CHARS),
      }));
    });
  const excerpts = [store.root, ...others].flatMap(sectionsAt);
  const behind = changesOf(store, new Page(CODEMAP, readMap(store.root, CODEMAP)?.text ?? ""), survey).stale;
  const isStale = ({ file, title }: Excerpt): boolean => file === CODEMAP && behind.some((one) => one.title === title);
  const existing = readMap(store.root, TASK)?.text;
  return {
    files: paths.map((path) => ({
      path,
      layer: layerOf(survey, { path }),
      symbols: symbols.get(path)?.slice(0, 5) ?? [],
    })),
    routes: routes.slice(0, 20).map((route) => `${routeName(route)}: ${route.handler} in ${ticked(route.handlerFile)}`),
    decisions: [...new Map(notes.map((note) => [note.id, note])).values()],
    maps: excerpts.filter((excerpt) => !isStale(excerpt)),
    stale: excerpts.filter(isStale).map(({ title }) => title),
    unmapped: others.filter((root) => !readMap(root, CODEMAP)).map((root) => relative(store.root, root)),
    existing: existing?.trim() ? (taskTitle(existing) ?? "with no title") : undefined,
  };
}

export function contextText({ files, routes, decisions, maps, stale, unmapped, existing }: TicketContext): string {
  const lines = files.map(({ path, layer, symbols }) =>
    joined([ticked(path), layer && `(${layer})`, symbols.join(", ")], " "),
  );
  return joined(
    [
      existing && `${TASK} exists, and holds the task "${oneLine(existing, 100)}".`,
      under("Files that share words with the ticket:", bullets(lines)) || "No file shares a word with the ticket.",
      under("Routes:", bullets(routes)),
      under(
        "Decisions, rules and other notes that may bear on it:",
        bullets(decisions.map(({ id, text }) => `${wikilink(id)} ${text}`)),
      ),
      ...maps.map(({ file, title, text }) => `From ${file}, "${title}":\n${fenced(text, "markdown")}`),
      stale.length > 0 &&
        `Out of date in ${CODEMAP}, and so not quoted: ${stale.join(", ")}. \`codemap section\` says what changed.`,
      unmapped.length > 0 && `There is no ${CODEMAP} in ${unmapped.join(", ")}. /codemap there makes one.`,
    ],
    "\n\n",
  );
}
