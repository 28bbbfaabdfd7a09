import { basename, dirname, join } from "node:path";
import { listFolder, readOwnJson, readStateJson, statOf, writeAtomic } from "../disk/files.ts";
import { withLock } from "../disk/lock.ts";
import { upwards } from "../disk/paths.ts";
import { asText, type Json } from "../json.ts";
import { shortHash } from "../text/hash.ts";
import { slug, unique } from "../text/prose.ts";
import { firstCommit, mainFolder, type Repository, remotesOf } from "./repository.ts";

/** `project.json`: how a project is recognised on any machine. */
export interface Identity {
  commits: string[];
  remotes: string[];
}

/** A folder on this machine that belongs to a project. */
interface Place {
  project: string;
  /** Survives a move or a rename on one disk. */
  inode: string;
  /** Changes when the repository may have gained a remote or its first commit. */
  stamp: string;
  hasCommit: boolean;
}

type Places = Record<string, Place>;

export interface Whereabouts {
  home: string;
  start: string;
  userHome: string;
  repository: Repository | undefined;
  env: NodeJS.ProcessEnv;
}

const placesFile = (home: string): string => join(home, "state", "places.json");
const identityFile = (home: string, project: string): string => join(home, "projects", project, "project.json");
const readPlaces = (home: string): Places => readOwnJson<Places>(placesFile(home)) ?? {};

export const listProjects = (home: string): string[] =>
  listFolder(join(home, "projects")).filter((name) => statOf(join(home, "projects", name))?.isDirectory());

export function foldersOfProject(home: string, project: string): string[] {
  return Object.entries(readPlaces(home)).flatMap(([folder, place]) => (place.project === project ? [folder] : []));
}

/** The project that a folder belongs to, and the top folder of this checkout. A new one is registered. */
export function identify(at: Whereabouts): { project: string; root: string } {
  const places = readPlaces(at.home);
  const folder = at.repository ? mainFolder(at.repository) : plainRoot(at, places);
  const root = at.repository?.root ?? folder;
  const known = places[folder];
  const isCurrent = known?.stamp === stampOf(at.repository, known?.hasCommit ?? false);
  if (known && isCurrent && statOf(identityFile(at.home, known.project))) return { project: known.project, root };

  const commit = at.repository && firstCommit(at.repository, at.env);
  const remotes = at.repository ? remotesOf(at.repository).hosted : [];
  const identity = { commits: commit ? [commit] : [], remotes };
  try {
    return {
      project: withLock(join(at.home, "state", "places.lock"), 10_000, () => register(at, folder, identity)),
      root,
    };
  } catch {
    // A store that cannot be written can still be read. Whatever writes next reports the cause.
    return { project: recognise(at, folder, identity, places) ?? newName(at, folder, identity), root };
  }
}

/** Without git, a subfolder belongs to the nearest folder that is a project, unless that one holds everything. */
function plainRoot({ start, userHome }: Whereabouts, places: Places): string {
  for (const folder of upwards(start)) {
    if (folder === userHome || dirname(dirname(folder)) === dirname(folder)) break;
    if (places[folder] || movedHere(folder, places)) return folder;
  }
  return start;
}

function inodeOf(folder: string): string {
  const stat = statOf(folder);
  // Inodes are reused, so one says nothing without a birth time.
  return stat?.birthtimeMs ? `${stat.ino}:${stat.birthtimeMs}` : "";
}

function movedHere(folder: string, places: Places): Place | undefined {
  const inode = inodeOf(folder);
  return inode ? Object.values(places).find((place) => place.inode === inode) : undefined;
}

function stampOf(repository: Repository | undefined, hasCommit: boolean): string {
  if (!repository) return "";
  const watched = hasCommit ? ["config"] : ["config", "refs/heads", "logs/HEAD", "shallow"];
  return watched.map((name) => statOf(join(repository.commonDir, name))?.ctimeMs).join(":");
}

/** The file may have come from another machine, so whatever is not text is left out. */
export function identityFrom(stored: Json | undefined): Identity {
  const texts = (value: unknown): string[] => [value].flat().map(asText).filter(Boolean);
  return { commits: texts(stored?.commits), remotes: texts(stored?.remotes) };
}

const readIdentity = (home: string, project: string): Identity =>
  identityFrom(readOwnJson<Json>(identityFile(home, project)));

const overlap = (a: string[], b: string[]): boolean => a.some((item) => b.includes(item));

export function isSameRepository(a: Identity, b: Identity): boolean {
  if (overlap(a.remotes, b.remotes)) return true;
  if (!overlap(a.commits, b.commits)) return false;
  // Two products begun from one starter share a first commit. A fork or a mirror also keeps the name.
  const names = (identity: Identity): string[] => identity.remotes.map((remote) => basename(remote));
  return a.remotes.length === 0 || b.remotes.length === 0 || overlap(names(a), names(b));
}

function recognise(at: Whereabouts, folder: string, identity: Identity, places: Places): string | undefined {
  const matches = (project: string): boolean => isSameRepository(identity, readIdentity(at.home, project));
  const here = movedHere(folder, places);
  if (here) return here.project;
  const before = places[folder];
  if (before && (!before.hasCommit || matches(before.project))) return before.project;
  // The repository that this was cloned from may have had no commit when we last saw it.
  const sources = at.repository ? remotesOf(at.repository).local : [];
  const source = sources.map((path) => places[basename(path) === ".git" ? dirname(path) : path]);
  return listProjects(at.home).find(matches) ?? source.find((place) => place && place.stamp !== "")?.project;
}

function newName({ home }: Whereabouts, folder: string, identity: Identity): string {
  const name = slug(basename(identity.remotes[0] ?? folder).replace(/\.git$/, ""), 32);
  const seed = [...identity.commits, ...identity.remotes.slice(0, 1)].join() || folder + inodeOf(folder);
  const project = `${name}-${shortHash(seed)}`;
  return statOf(identityFile(home, project)) && identity.commits.length > 0 ? `${name}-${shortHash(folder)}` : project;
}

function register(at: Whereabouts, folder: string, identity: Identity): string {
  const places = readStateJson<Places>(placesFile(at.home)) ?? {};
  const project = recognise(at, folder, identity, places) ?? newName(at, folder, identity);
  const stored = readIdentity(at.home, project);
  const merged: Identity = {
    commits: unique([...stored.commits, ...identity.commits]),
    remotes: unique([...stored.remotes, ...identity.remotes]),
  };
  writeAtomic(identityFile(at.home, project), `${JSON.stringify(merged, null, 2)}\n`);

  const inode = inodeOf(folder);
  const hasCommit = identity.commits.length > 0;
  // A folder that moved leaves its old path free for another project.
  const others = Object.entries(places).filter(([, place]) => !inode || place.inode !== inode);
  const place: Place = { project, inode, hasCommit, stamp: stampOf(at.repository, hasCommit) };
  writeAtomic(placesFile(at.home), JSON.stringify({ ...Object.fromEntries(others), [folder]: place }));
  return project;
}
