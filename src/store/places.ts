import { join } from "node:path";
import { readOwnJson, readStateJson, statOf, writeAtomic } from "../disk/files.ts";
import { withLock } from "../disk/lock.ts";

/** A folder on this machine that belongs to a project. */
export interface Place {
  project: string;
  /** Survives a move or a rename on one disk. */
  inode: string;
  /** Changes when the repository may have gained a remote or its first commit. */
  stamp: string;
  hasCommit: boolean;
  /** The address or the folder of its remote; empty if it has none. */
  origin?: string;
  /** Origins that it gave up for one of another name: a repository since renamed, or a starter. */
  left?: string[];
  /** Where it was before it moved. */
  formerly?: string[];
  /** A guess about its project that the user has yet to hear of. */
  doubt?: Doubt;
}

export interface Doubt {
  isShared: boolean;
  /** The project that it shares, or was kept apart from. */
  project: string;
}

export type Places = Record<string, Place>;

const placesFile = (home: string): string => join(home, "state", "places.json");
export const readPlaces = (home: string): Places => readOwnJson<Places>(placesFile(home)) ?? {};

/** `change` alters the places that it is given. */
export function changePlaces<Result>(home: string, change: (places: Places) => Result): Result {
  return withLock(join(home, "state", "places.lock"), 10_000, () => {
    const places = readStateJson<Places>(placesFile(home)) ?? {};
    const result = change(places);
    writeAtomic(placesFile(home), JSON.stringify(places));
    return result;
  });
}

export function inodeOf(folder: string): string {
  const stat = statOf(folder);
  // Inodes are reused, so one says nothing without a birth time.
  return stat?.birthtimeMs ? `${stat.ino}:${stat.birthtimeMs}` : "";
}

/** What is known of this very folder, under its present path or an earlier one. */
export function placeByInode(folder: string, places: Places): Place | undefined {
  const inode = inodeOf(folder);
  return inode ? Object.values(places).find((place) => place.inode === inode) : undefined;
}

/** Folders that a project has moved out of, unless something else has moved in. */
export function formerFolders(home: string, project: string): string[] {
  const places = readPlaces(home);
  return Object.values(places)
    .flatMap((place) => (place.project === project && place.formerly) || [])
    .filter((folder) => !places[folder] && !statOf(folder));
}
