import { DaybookError } from "../errors.ts";
import { command } from "../self.ts";
import { assignProject, foldersOfProject, listProjects } from "../store/identity.ts";
import { changePlaces, readPlaces } from "../store/places.ts";
import { mainFolder } from "../store/repository.ts";
import type { Store } from "../store/store.ts";
import { someOf } from "../text/prose.ts";

export interface Reassigned {
  project: string;
  /** The project that the checkout was in. Its notes stay there. */
  previous: string;
}

const folderOf = ({ repository, root }: Store): string => (repository ? mainFolder(repository) : root);

/** Moves this checkout to a project, or with none named to a new one. No note moves. */
export function reassign(store: Store, project?: string): Reassigned {
  if (project !== undefined && !listProjects(store.home).includes(project))
    throw new DaybookError(`there is no project "${project}". \`list projects\` shows their names.`);
  return { project: assignProject(store, folderOf(store), project), previous: store.name };
}

/** For the user alone, since it may name another client. */
export function takeProjectDoubt(store: Store): string | undefined {
  const folder = folderOf(store);
  const doubt = readPlaces(store.home)[folder]?.doubt;
  if (!doubt) return undefined;
  changePlaces(store.home, (places) => delete places[folder]?.doubt);
  const others = foldersOfProject(store.home, doubt.project).filter((other) => other !== folder);
  const relative = someOf(others, 2) || doubt.project;
  return doubt.isShared
    ? `Daybook shares one memory between this checkout and ${relative}, which has the same history but another remote. If they are different products: ${command("project separate")}`
    : `Daybook gave this checkout a memory of its own, though it began from the same repository as ${relative}. If they are one project: ${command(`project join ${doubt.project}`)}`;
}
