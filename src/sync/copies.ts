import { join, posix } from "node:path";
import { isRetired } from "../catalog/card.ts";
import { refresh } from "../catalog/catalog.ts";
import type { Library, Listed } from "../catalog/library.ts";
import { listFolder } from "../disk/files.ts";
import { stemOf } from "../store/layout.ts";
import { shortHash } from "../text/hash.ts";
import { isNote } from "./tree.ts";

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
  return [store.project, store.user].flatMap((shelf) =>
    ["", ...refresh(store, shelf, "notes").scan.folders.map(({ file }) => file)].flatMap((folder) =>
      listFolder(join(shelf.path, folder))
        .filter((name) => MARK.test(name) && !isNote(name))
        .map((name) => join(shelf.path, folder, name)),
    ),
  );
}
