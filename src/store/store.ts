import { lstatSync } from "node:fs";
import { join, resolve } from "node:path";
import { realPath } from "../disk/paths.ts";
import { DaybookError, errorCode, explain } from "../errors.ts";
import { type Day, daysBetween, isDay, localDay } from "../text/calendar.ts";
import { shortHash } from "../text/hash.ts";
import { checkFormat, createHome } from "./format.ts";
import { homeOf, userHomeOf } from "./home.ts";
import { identify } from "./identity.ts";
import { findRepository, type Repository } from "./repository.ts";
import { mergeSettings, readSettingsFile, SETTINGS_FILE, type Settings } from "./settings.ts";

export { homeOf, userHomeOf };

export const SHELF_NAMES = ["project", "team", "user"] as const;
export type ShelfName = (typeof SHELF_NAMES)[number];
export const TEAM_FOLDER = "daybook";

export interface Shelf {
  name: ShelfName;
  path: string;
  /** Where its catalog and indexes are kept. Safe to delete. */
  cache: string;
}

/** The outside world, as a parameter. */
export interface Surroundings {
  cwd: string;
  env: NodeJS.ProcessEnv;
  now?: () => Date;
  /** The conversation that is calling, if one is. */
  conversation?: string;
}

export interface Store {
  home: string;
  /** The project's folder name. */
  name: string;
  /** The top folder of this checkout or worktree. */
  root: string;
  cwd: string;
  repository: Repository | undefined;
  project: Shelf;
  team: Shelf | undefined;
  user: Shelf;
  /** In order of precedence. */
  shelves: Shelf[];
  /** What only this machine knows about the project: cursors, the journal, what was said once. */
  state: string;
  settings: Settings;
  /** What was wrong but did not stop the store from opening. */
  problems: string[];
  env: NodeJS.ProcessEnv;
  conversation?: string;
  now(): Date;
  today(): Day;
  /** Milliseconds that DAYBOOK_TODAY adds to every time. */
  clockShift: number;
}

export function projectShelf(home: string, name: string): Shelf {
  return { name: "project", path: join(home, "projects", name), cache: join(home, "cache", name, "project") };
}

export function teamShelf(home: string, name: string, root: string): Shelf {
  return { name: "team", path: join(root, TEAM_FOLDER), cache: join(home, "cache", name, `team-${shortHash(root)}`) };
}

/** Opens the store for a folder, making it on first use. */
export function openStore({ cwd, env, conversation, now = () => new Date() }: Surroundings): Store {
  const home = homeOf(env);
  const problems: string[] = [];
  try {
    if (!checkFormat(home)) createHome(home);
  } catch (error) {
    if (!errorCode(error)) throw error;
    problems.push(`Daybook cannot write to ${home}: ${explain(error)}`);
  }

  const start = realPath(resolve(cwd));
  const userHome = realPath(userHomeOf(env));
  const repository = findRepository(start, userHome);
  const { project: name, root } = identify({ home, start, userHome, repository, env });
  const project = projectShelf(home, name);
  const user: Shelf = { name: "user", path: join(home, "user"), cache: join(home, "cache", "user") };

  // The team shelf has no say in the settings: it comes from whoever wrote the repository.
  const files = [user, project].map((shelf) => readSettingsFile(join(shelf.path, SETTINGS_FILE)));
  const settings = mergeSettings(files);
  problems.push(...files.flatMap((file) => file.problems));

  const candidate = teamShelf(home, name, root);
  const team =
    settings.teamShelf && candidate.path !== home && isShelf(candidate.path, problems) ? candidate : undefined;
  const pretended = env.DAYBOOK_TODAY ?? "";
  const clockShift = isDay(pretended) ? shiftTo(pretended, now()) : 0;
  const shifted = (): Date => new Date(now().getTime() + clockShift);
  return {
    ...{ home, name, root, cwd: start, repository, project, team, user, settings, problems, env, clockShift },
    shelves: team ? [project, team, user] : [project, user],
    state: join(home, "state", name),
    conversation,
    now: shifted,
    today: () => localDay(shifted()),
  };
}

/** By the calendar, since a day on which the clocks change has 23 or 25 hours. */
function shiftTo(day: Day, moment: Date): number {
  return new Date(moment).setDate(moment.getDate() + daysBetween(localDay(moment), day)) - moment.getTime();
}

function isShelf(path: string, problems: string[]): boolean {
  try {
    // A link would let a repository point Daybook at any folder.
    return lstatSync(path, { throwIfNoEntry: false })?.isDirectory() === true && checkFormat(path);
  } catch (error) {
    problems.push(`The team shelf is not used: ${explain(error)}`);
    return false;
  }
}

export function shelfNamed(store: Store, name: ShelfName): Shelf {
  const shelf = store[name];
  if (!shelf) throw new DaybookError("this repository has no team shelf. Make one with /setup, or the verb `init`.");
  return shelf;
}
