import { join } from "node:path";
import type { Library, Listed } from "../catalog/library.ts";
import { readBytes } from "../disk/files.ts";
import { branchOf } from "../store/repository.ts";
import type { Store } from "../store/store.ts";

/** Whether what is put on the team shelf now would be gone again on the main branch. */
export function isOnSideBranch({ repository }: Store): boolean {
  if (!repository) return false;
  const remoteHead = readBytes(join(repository.commonDir, "refs", "remotes", "origin", "HEAD"))?.toString() ?? "";
  const main = /^ref: refs\/remotes\/origin\/(.+)/.exec(remoteHead)?.[1];
  return !(main ? [main] : ["main", "master", "trunk"]).includes(branchOf(repository) ?? "");
}

/** The team shelf is in one repository and on the branches that have it, so it cannot always stand for a private note. */
export function outlastsSharing(store: Store, card: Listed): boolean {
  return card.shelf.name === "user" || (card.shelf.name === "project" && isOnSideBranch(store));
}

/** Sharing leaves a note on two shelves, and what ends or changes one is meant for both. */
export function copiesOf(library: Library, card: Listed): Listed[] {
  return library
    .current([card.kind], undefined)
    .filter((other) => other.shelf.name === "team" && other.shelf !== card.shelf && other.gist === card.gist);
}
