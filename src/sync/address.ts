import { isAbsolute, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { pathInside, realPath } from "../disk/paths.ts";
import { UsageError } from "../errors.ts";
import { withTildeExpanded } from "../store/home.ts";
import { remotesOf } from "../store/repository.ts";
import type { Store } from "../store/store.ts";

/** The remote that the user named, as an address that means the same from any folder. */
export function addressOf(store: Store, given: string): string {
  const text = withTildeExpanded(given.trim(), store.env);
  if (/\[redacted:|^\w+:\/\/[^/@]*:[^/@]*@/.test(text)) {
    throw new UsageError("the address holds a password or a token. Leave it out, and use git's credential helper.");
  }
  if (/^-|^[\w+.-]+::|\p{Cc}/u.test(text)) {
    throw new UsageError("that is not the address of a git repository. Give its URL, user@host:path, or a folder.");
  }
  const isFolder = isAbsolute(text) || text.startsWith("file://") || !/^[^/\\]+:/.test(text);
  const address = isFolder ? realPath(resolve(store.cwd, folderIn(text))) : text;
  if (isFolder && pathInside(realPath(store.home), address) !== undefined) {
    throw new UsageError(`${address} is inside the store. Give a repository outside it.`);
  }
  if (isProjectsOwn(store, address)) {
    throw new UsageError(
      `${address} is this project's own repository, and sync sends the private notes of every project. Give a private repository that is only for them. To share notes with a team, use \`init\`.`,
    );
  }
  return address;
}

/** A file URL has escapes, and on Windows a slash before the drive. */
function folderIn(text: string): string {
  if (!text.startsWith("file://")) return text;
  try {
    return fileURLToPath(text);
  } catch {
    throw new UsageError(`${text} names no folder of this machine. Give the folder's path.`);
  }
}

function isProjectsOwn({ repository }: Store, address: string): boolean {
  if (!repository) return false;
  const { hosted, local } = remotesOf(repository);
  const plain = address.toLowerCase().replace(/(\.git)?\/?$/, "");
  const route = plain.replace(/:\d+\/|:(?!\/\/)\/?/, "/");
  return (
    [...local, repository.root, repository.commonDir].includes(address) ||
    hosted.some((name) => route === name || route.endsWith(`/${name}`) || route.endsWith(`@${name}`))
  );
}
