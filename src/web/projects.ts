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

const foldersHere = (home: string, id: string): string[] =>
  foldersOfProject(home, id).filter((folder) => statOf(folder)?.isDirectory());
const withoutHash = (id: string): string => id.replace(/-[^-]+$/, "");

export function projectsOf({ home, name }: Store): Project[] {
  const ids = listProjects(home).sort(byText);
  return ids.map((id) => ({
    id,
    label: ids.some((other) => other !== id && withoutHash(other) === withoutHash(id)) ? id : withoutHash(id),
    isHere: id === name || foldersHere(home, id).length > 0,
  }));
}

/** Where a request is carried out. It names a project, never a folder. */
export function surroundingsOf(launch: Surroundings, project: string | null): Surroundings {
  if (!project) return launch;
  const places = [launch.cwd, ...foldersHere(homeOf(launch.env), project)].map((cwd) => ({ ...launch, cwd }));
  const found = places.find((place) => openStore(place).name === project);
  if (!found) throw new DaybookError(`no folder here belongs to "${project}". Start Claude Code in its folder once.`);
  return found;
}
