import { relative, resolve } from "node:path";
import type { BuildOptions } from "../../code/cache/build.ts";
import { textsOf } from "../../code/lists.ts";
import { under } from "../../code/paths.ts";
import { statOf } from "../../disk/files.ts";
import { pathInside, realPath } from "../../disk/paths.ts";
import { DaybookError, NeedsYes } from "../../errors.ts";
import { asText } from "../../json.ts";
import { memoized } from "../../memo.ts";
import { findRepository } from "../../store/repository.ts";
import { type Store, userHomeOf } from "../../store/store.ts";
import { unique } from "../../text/prose.ts";
import { covers } from "../document/cited.ts";
import type { Page } from "../document/page.ts";
import { type Survey, surveyOf } from "../survey/survey.ts";

export const SIDES = "Sides";

/** Folders, from this repository's root. */
export interface Layout {
  backend: string;
  frontends: string[];
  /** What a proxy does to the start of a path, as `/api=/`. */
  rewrites: string[];
}

export interface Side {
  folder: string;
  survey: Survey;
  /** Whether a file of its repository is in the folder. */
  has(file: string): boolean;
  /** A file of its repository, as seen from ours. */
  shown(file: string): string;
}

const fromRoot = (store: Store, path: string): string =>
  relative(store.root, resolve(store.root, path)).replaceAll("\\", "/") || ".";

/** What is given, then what STITCH.md recorded, then this repository for both sides. */
export function layoutOf(store: Store, page: Page, given: Partial<Layout>): Layout {
  const { backend, frontends, rewrites } = page.find(SIDES)?.mark ?? {};
  const folders = given.frontends ?? textsOf(frontends);
  return {
    backend: fromRoot(store, given.backend ?? asText(backend)),
    frontends: unique((folders.length > 0 ? folders : ["."]).map((folder) => fromRoot(store, folder))),
    rewrites: given.rewrites ?? textsOf(rewrites),
  };
}

/** The real places of folders. A map comes from whoever wrote the repository, so leaving it takes the user's yes. */
export function placesOf(store: Store, folders: string[], hasYes: boolean): string[] {
  const places = folders.map((folder) => realPath(resolve(store.root, folder)));
  const outside = folders.filter((_, at) => pathInside(store.root, places[at] ?? "") === undefined);
  if (outside.length > 0 && !hasYes) throw new NeedsYes(`reading ${outside.join(", ")}, outside this repository,`);
  const absent = folders.find((_, at) => !statOf(places[at] ?? "")?.isDirectory());
  if (absent)
    throw new DaybookError(`there is no folder ${absent}. Check it out there, or give its path from ${store.root}.`);
  return places;
}

export function repositoryRoot(store: Store, place: string): string {
  const repository = findRepository(place, userHomeOf(store.env));
  return repository?.root ?? (pathInside(store.root, place) === undefined ? place : store.root);
}

/** Surveys each side's repository once. The backend comes first. */
export async function openSides(store: Store, layout: Layout, hasYes: boolean, options: BuildOptions): Promise<Side[]> {
  const folders = [layout.backend, ...layout.frontends];
  const surveyAt = memoized((root) =>
    surveyOf(
      root === store.root ? store : { ...store, root, repository: findRepository(root, userHomeOf(store.env)) },
      options,
    ),
  );
  const sides: Side[] = [];
  for (const [at, place] of placesOf(store, folders, hasYes).entries()) {
    const root = repositoryRoot(store, place);
    const inner = pathInside(root, place) ?? "";
    sides.push({
      ...{ folder: folders[at] ?? ".", survey: await surveyAt(root) },
      has: (file) => !inner || covers(inner, file),
      shown: (file) => under(fromRoot(store, root), file),
    });
  }
  return sides;
}
