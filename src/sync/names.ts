import { parseObject } from "../json.ts";
import { identityFrom } from "../store/identity.ts";
import { type Identity, isSameRepository } from "../store/recognise.ts";
import { isIdentity, shelfOf, type Tree } from "./tree.ts";

const PROJECTS = "projects/";

function projectsIn(tree: Tree): Map<string, Identity> {
  const projects = new Map<string, Identity>();
  for (const [path, bytes] of tree) {
    const name = shelfOf(path).slice(PROJECTS.length);
    if (name && isIdentity(path)) projects.set(name, identityFrom(parseObject(bytes.toString())));
    else if (name && !projects.has(name)) projects.set(name, identityFrom(undefined));
  }
  return projects;
}

const isBlank = ({ commits, remotes }: Identity): boolean => commits.length + remotes.length === 0;

/**
 * Pairs each project's folder here with its folder on the remote. Two machines may have named one repository's
 * differently. Neither folder is renamed, since hooks may be writing in it.
 */
export class Names {
  private readonly remoteOf: Map<string, string>;
  private readonly localOf: Map<string, string>;

  constructor(known: Record<string, string>, ours: Tree, theirs: Tree) {
    const [here, there] = [projectsIn(ours), projectsIn(theirs)];
    // A folder that the remote does not have is paired afresh: its twin may have arrived since.
    this.remoteOf = new Map(Object.entries(known).filter(([, remote]) => there.has(remote)));
    this.localOf = new Map([...this.remoteOf].map(([local, remote]) => [remote, local]));
    const pairBy = (fits: (a: Identity, b: Identity, isNamesake: boolean) => boolean): void => {
      for (const [local, a] of here) {
        for (const [remote, b] of there) {
          const isFree = !this.remoteOf.has(local) && !this.localOf.has(remote);
          if (isFree && fits(a, b, local === remote)) this.pair(local, remote);
        }
      }
    };
    pairBy((a, b, isNamesake) => isNamesake && (isSameRepository(a, b) || isBlank(a) || isBlank(b)));
    pairBy(isSameRepository);
    const free = (name: string, ...taken: Map<string, unknown>[]): string =>
      taken.some((names) => names.has(name)) ? free(`${name}-2`, ...taken) : name;
    for (const name of here.keys()) if (!this.remoteOf.has(name)) this.pair(name, free(name, there, this.localOf));
    for (const name of there.keys()) if (!this.localOf.has(name)) this.pair(free(name, this.remoteOf), name);
  }

  toLocal(path: string): string {
    return translated(path, this.localOf);
  }

  toRemote(path: string): string {
    return translated(path, this.remoteOf);
  }

  pairs(): Record<string, string> {
    return Object.fromEntries(this.remoteOf);
  }

  private pair(local: string, remote: string): void {
    this.remoteOf.set(local, remote);
    this.localOf.set(remote, local);
  }
}

function translated(path: string, names: Map<string, string>): string {
  const name = names.get(shelfOf(path).slice(PROJECTS.length));
  return name ? PROJECTS + name + path.slice(shelfOf(path).length) : path;
}

/** Folders that were synced apart, and have since turned out to belong to one repository. */
export function splitProjects(tree: Tree): string[][] {
  const projects = [...projectsIn(tree)];
  return projects.flatMap(([name, identity], at) =>
    projects.slice(at + 1).flatMap(([other, its]) => (isSameRepository(identity, its) ? [[name, other]] : [])),
  );
}
