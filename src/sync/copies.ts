import { basename, posix } from "node:path";
import { isRetired } from "../catalog/card.ts";
import type { Library, Listed } from "../catalog/library.ts";
import { stemOf } from "../store/layout.ts";
import { shortHash } from "../text/hash.ts";
import { otherFiles } from "../upkeep/leftovers.ts";

/** The mark is in the name and not in the file, so that any file can have it. */
const MARK = /\.conflict-[a-z\d]{6}(?=(\.[^.]+)?$)/;

/** A name beside `path` that follows from the bytes, so that a sync which is run again makes no second file. */
export function markedPath(path: string, mark: string, bytes: Buffer): string {
  const extension = posix.extname(path);
  return `${path.slice(0, path.length - extension.length)}${mark}${shortHash(bytes.toString("latin1"), 6)}${extension}`;
}

export const copyPath = (path: string, bytes: Buffer): string => markedPath(path, ".conflict-", bytes);

/** Each note that two machines changed in ways that cannot both hold, with its other version. */
export function disputedNotes(library: Library): [Listed, Listed][] {
  return [...library.notes, ...library.history].flatMap((copy): [Listed, Listed][] => {
    if (!MARK.test(stemOf(copy.file)) || isRetired(copy)) return [];
    const name = stemOf(copy.file).replace(MARK, "");
    const original = library.find(`${copy.shelf.name}:${name}`, copy) ?? library.find(name);
    return original && !isRetired(original) ? [[original, copy]] : [];
  });
}

/** The other versions of files that are not notes: settings, protections and attachments. */
export function disputedFiles({ store }: Library): string[] {
  return otherFiles(store).filter((path) => MARK.test(basename(path)));
}
