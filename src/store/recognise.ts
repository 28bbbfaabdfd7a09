import { basename } from "node:path";
import { type Doubt, type Place, type Places, placeByInode } from "./places.ts";

/** `project.json`: how a project is recognised on any machine. */
export interface Identity {
  commits: string[];
  remotes: string[];
}

/** What a folder says of itself. */
export interface Checkout extends Identity {
  folder: string;
  /** The address or the folder of its remote; empty if it has none. */
  origin: string;
  /** Its upstream has another name than its origin, as a starter has. */
  isDerived: boolean;
}

interface Recognised {
  /** Undefined if it needs a new one. */
  project?: string;
  doubt?: Doubt;
}

type Projects = Map<string, Identity>;

const overlap = (a: string[], b: string[]): boolean => a.some((item) => b.includes(item));
export const repositoryName = (remote: string): string => basename(remote, ".git").toLowerCase();

export function isSameRepository(a: Identity, b: Identity): boolean {
  if (overlap(a.remotes, b.remotes)) return true;
  if (!overlap(a.commits, b.commits)) return false;
  // Two products begun from one starter share a first commit. A fork or a mirror also keeps the name.
  const names = (identity: Identity): string[] => identity.remotes.map(repositoryName);
  return a.remotes.length === 0 || b.remotes.length === 0 || overlap(names(a), names(b));
}

/** Git cannot tell a renamed repository from a product begun from a starter, so a guess between them is a `doubt`. */
export function recognise(checkout: Checkout, places: Places, projects: Projects): Recognised {
  const before = places[checkout.folder];
  const stored = before && projects.get(before.project);
  const isAsBefore =
    before &&
    !before.left?.includes(checkout.origin) &&
    (!before.hasCommit || (stored && isSameRepository(checkout, stored)));
  const known = placeByInode(checkout.folder, places) ?? (isAsBefore ? before : undefined);
  if (!known) return recogniseNew(checkout, places, projects);

  const { project, origin: earlier = "" } = known;
  const isRenamed = checkout.origin !== "" && repositoryName(checkout.origin) !== repositoryName(earlier);
  const remotes = projects.get(project)?.remotes ?? [];
  if (!isRenamed || overlap(checkout.remotes, remotes)) return { project };
  const others = Object.values(places).filter(
    (place) =>
      place !== known &&
      place.project === project &&
      repositoryName(place.origin ?? "") !== repositoryName(checkout.origin),
  );
  // One repository is not renamed in two ways.
  if (others.some(({ left }) => left?.includes(earlier))) {
    const rest = new Map([...projects].filter(([name]) => name !== project));
    const owner = [...rest].find(([, identity]) => overlap(checkout.remotes, identity.remotes));
    return owner ? { project: owner[0] } : { doubt: { isShared: false, project } };
  }
  const isFirstRemote = !earlier && remotes.length === 0;
  return others.length > 0 && !isFirstRemote ? { project, doubt: { isShared: true, project } } : { project };
}

function recogniseNew(checkout: Checkout, places: Places, projects: Projects): Recognised {
  const { origin, commits, remotes } = checkout;
  const placesOf = (project: string): Place[] => Object.values(places).filter((place) => place.project === project);
  // A project that went on from this origin under another name may be a client's, and this clone the next client's.
  const isOpen = (project: string): boolean => !placesOf(project).some(({ left }) => left?.includes(origin));
  const those = (fits: (identity: Identity) => boolean): string[] =>
    [...projects].flatMap(([name, identity]) => (fits(identity) ? name : []));
  const byRemote = those((identity) => overlap(remotes, identity.remotes));
  const byCommit = those((identity) => overlap(commits, identity.commits));
  const related = [...byRemote, ...byCommit];

  const source = places[origin];
  // The repository that this was cloned from may have had no commit when we last saw it.
  const isClone = source?.stamp && (!source.hasCommit || commits.length === 0 || byCommit.includes(source.project));
  const byOrigin = related.filter((name) => origin && placesOf(name).some((place) => place.origin === origin));
  const certain = [...(isClone ? [source.project] : []), ...byOrigin, ...byRemote].find(isOpen);
  if (certain) return { project: certain };

  // Two clients may both call their repository "website".
  const likely = those((its) => isSameRepository(checkout, its) && !(checkout.isDerived && its.remotes.length > 0));
  const [project, rival] = likely.filter(isOpen);
  if (project && !rival) return { project, doubt: { isShared: true, project } };
  return related[0] ? { doubt: { isShared: false, project: related[0] } } : {};
}

/** The origins that a folder has given up, once it has this one. */
export function originsLeft(place: Place | undefined, origin: string): string[] {
  const earlier = [...(place?.left ?? []), place?.origin ?? ""];
  return earlier.filter((one) => one && repositoryName(one) !== repositoryName(origin));
}
