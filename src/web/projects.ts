import { statOf } from "../disk/files.ts";
import { DaybookError } from "../errors.ts";
import { foldersOfProject, listProjects } from "../store/identity.ts";
import { homeOf, openStore, type Store, type Surroundings } from "../store/store.ts";
import { byText } from "../text/prose.ts";

export interface Project {
  id: string;
  label: string;
  /** It has a folder on this machine, which is how a project is opened. */
  isHere: boolean;
}

function isFolder(path: string): boolean {
  try {
    return statOf(path)?.isDirectory() === true;
  } catch {
    // One project on a lost mount must not hide the others.
    return false;
  }
}

const withoutHash = (id: string): string => id.replace(/-[^-]+$/, "");

export function projectsOf({ home, name }: Store): Project[] {
  const ids = listProjects(home).sort(byText);
  return ids.map((id) => ({
    id,
    label: ids.some((other) => other !== id && withoutHash(other) === withoutHash(id)) ? id : withoutHash(id),
    isHere: id === name || foldersOfProject(home, id).some(isFolder),
  }));
}

/**
 * Where a request is carried out. It names a project, never a folder. The one of the launch may be gone by now, as a
 * worktree soon is, and to open the store there would begin an empty project.
 */
export function surroundingsOf(launch: Surroundings, project: string): Surroundings {
  const folders = [launch.cwd, ...foldersOfProject(homeOf(launch.env), project)].filter(isFolder);
  const found = folders.map((cwd) => ({ ...launch, cwd })).find((place) => openStore(place).name === project);
  if (!found) throw new DaybookError(`no folder here belongs to "${project}". Start Claude Code in its folder once.`);
  return found;
}
