import { basename, dirname, join } from "node:path";
import { listFolder, readOwnJson, statOf, writeAtomic } from "../disk/files.ts";
import { upwards } from "../disk/paths.ts";
import { asText, type Json } from "../json.ts";
import { shortHash } from "../text/hash.ts";
import { slug, unique } from "../text/prose.ts";
import { changePlaces, type Doubt, inodeOf, type Places, placeByInode, readPlaces } from "./places.ts";
import { type Checkout, type Identity, originsLeft, recognise, repositoryName } from "./recognise.ts";
import { firstCommit, mainFolder, type Repository, remotesOf } from "./repository.ts";

interface Whereabouts {
  home: string;
  repository: Repository | undefined;
  env: NodeJS.ProcessEnv;
}

interface Start extends Whereabouts {
  start: string;
  userHome: string;
}

const identityFile = (home: string, project: string): string => join(home, "projects", project, "project.json");

export const listProjects = (home: string): string[] =>
  listFolder(join(home, "projects")).filter((name) => statOf(join(home, "projects", name))?.isDirectory());

export function foldersOfProject(home: string, project: string): string[] {
  return Object.entries(readPlaces(home)).flatMap(([folder, place]) => (place.project === project ? [folder] : []));
}

/** The project that a folder belongs to, and the top folder of this checkout. A new one is registered. */
export function identify(at: Start): { project: string; root: string } {
  const { home, repository } = at;
  const places = readPlaces(home);
  const folder = repository ? mainFolder(repository) : plainRoot(at, places);
  const root = repository?.root ?? folder;
  const known = places[folder];
  const isCurrent = known?.stamp === stampOf(repository, known?.hasCommit ?? false);
  if (known && isCurrent && statOf(identityFile(home, known.project))) return { project: known.project, root };

  const checkout = checkoutAt(at, folder);
  const choose = (among: Places): { project: string; doubt?: Doubt } => {
    const projects = new Map(listProjects(home).map((name) => [name, readIdentity(home, name)]));
    const { project, doubt } = recognise(checkout, among, projects);
    // A folder with no history is known by its name alone, which must outlast the loss of the places.
    const isBlank = checkout.commits.length + checkout.remotes.length === 0 && !doubt;
    return { project: project ?? (isBlank ? nameOf(checkout) : unusedName(home, checkout)), doubt };
  };
  try {
    return changePlaces(home, (latest) => {
      const { project, doubt } = choose(latest);
      register(at, latest, checkout, project, doubt);
      return { project, root };
    });
  } catch {
    // A store that cannot be written can still be read. Whatever writes next reports the cause.
    return { project: choose(places).project, root };
  }
}

/** Puts a checkout into a project, or with none named into a new one, whatever it would be recognised as. */
export function assignProject(at: Whereabouts, folder: string, named: string | undefined): string {
  const checkout = checkoutAt(at, folder);
  return changePlaces(at.home, (places) => {
    const [before, project] = [places[folder]?.project, named ?? unusedName(at.home, checkout)];
    delete places[folder]?.doubt;
    register(at, places, checkout, project);
    const isStillUsed = Object.values(places).some((one) => one.project === before && one.origin === checkout.origin);
    if (before && !isStillUsed) {
      // Later clones follow this one. The last remote stays, since a project with none would take in any relative.
      const { commits, remotes } = readIdentity(at.home, before);
      const kept = remotes.filter((remote) => !checkout.remotes.includes(remote));
      if (kept.length > 0) writeIdentity(at.home, before, { commits, remotes: kept });
    }
    return project;
  });
}

/** Without git, a subfolder belongs to the nearest folder that is a project, unless that one holds everything. */
function plainRoot({ start, userHome }: Start, places: Places): string {
  for (const folder of upwards(start)) {
    if (folder === userHome || dirname(dirname(folder)) === dirname(folder)) break;
    if (places[folder] || placeByInode(folder, places)) return folder;
  }
  return start;
}

function stampOf(repository: Repository | undefined, hasCommit: boolean): string {
  if (!repository) return "";
  const watched = hasCommit ? ["config"] : ["config", "refs/heads", "logs/HEAD", "shallow"];
  return watched.map((name) => statOf(join(repository.commonDir, name))?.ctimeMs).join(":");
}

function checkoutAt({ repository, env }: Whereabouts, folder: string): Checkout {
  if (!repository) return { folder, commits: [], remotes: [], origin: "", isDerived: false };
  const commit = firstCommit(repository, env);
  const [own, upstream] = [remotesOf(repository, ["origin"]), remotesOf(repository, ["upstream"])];
  const addresses = [own, upstream].flatMap(({ hosted, local }) => [
    ...hosted,
    ...local.map((path) => (basename(path) === ".git" ? dirname(path) : path)),
  ]);
  const [origin = ""] = addresses;
  // A fork keeps its upstream's name. An upstream of another name may be the starter of many products.
  const isNamesake = (remote: string): boolean => repositoryName(remote) === repositoryName(origin);
  const remotes = [...own.hosted, ...upstream.hosted.filter((remote) => own.hosted.length === 0 || isNamesake(remote))];
  return { folder, commits: commit ? [commit] : [], remotes, origin, isDerived: !addresses.every(isNamesake) };
}

/** The file may have come from another machine, so whatever is not text is left out. */
export function identityFrom(stored: Json | undefined): Identity {
  const texts = (value: unknown): string[] => [value].flat().map(asText).filter(Boolean);
  return { commits: texts(stored?.commits), remotes: texts(stored?.remotes) };
}

const readIdentity = (home: string, project: string): Identity =>
  identityFrom(readOwnJson<Json>(identityFile(home, project)));

function writeIdentity(home: string, project: string, identity: Identity): void {
  writeAtomic(identityFile(home, project), `${JSON.stringify(identity, null, 2)}\n`);
}

function nameOf({ folder, commits, remotes }: Checkout, salt = ""): string {
  const name = slug(basename(remotes[0] ?? folder).replace(/\.git$/, ""), 32);
  const seed = [...commits, ...remotes.slice(0, 1)].join() || folder + inodeOf(folder);
  return `${name}-${shortHash(seed + salt)}`;
}

function unusedName(home: string, checkout: Checkout, salt = ""): string {
  const name = nameOf(checkout, salt);
  return statOf(identityFile(home, name)) ? unusedName(home, checkout, salt + checkout.folder) : name;
}

function register(at: Whereabouts, places: Places, checkout: Checkout, project: string, doubt?: Doubt): void {
  const { folder, origin, commits, remotes } = checkout;
  const stored = readIdentity(at.home, project);
  writeIdentity(at.home, project, {
    commits: unique([...stored.commits, ...commits]),
    remotes: unique([...stored.remotes, ...remotes]),
  });

  const inode = inodeOf(folder);
  const before = placeByInode(folder, places) ?? (places[folder]?.project === project ? places[folder] : undefined);
  // A folder that moved leaves its old path free for another project.
  const vacated = Object.keys(places).filter((path) => places[path] === before);
  for (const path of vacated) delete places[path];
  const hasCommit = commits.length > 0;
  places[folder] = {
    ...{ project, inode, hasCommit, stamp: stampOf(at.repository, hasCommit), origin },
    left: originsLeft(before, origin),
    formerly: unique([...(before?.formerly ?? []), ...vacated]).filter((path) => path !== folder),
    doubt: doubt ?? before?.doubt,
  };
}
