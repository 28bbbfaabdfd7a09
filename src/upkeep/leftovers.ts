import { basename, dirname, join } from "node:path";
import { refresh } from "../catalog/catalog.ts";
import type { Library, Listed } from "../catalog/library.ts";
import { fileNotesPath } from "../code/file-notes.ts";
import { readSource } from "../code/source.ts";
import { listFolder, statOf } from "../disk/files.ts";
import { TOMBSTONE_FOLDER } from "../store/layout.ts";
import type { Store } from "../store/store.ts";
import type { Scrubber } from "./scrubber.ts";

/** The files beside the private notes that are not notes: settings, protections and attachments. */
export function otherFiles(store: Store): string[] {
  return [store.project, store.user].flatMap((shelf) =>
    ["", ...refresh(store, shelf, "notes").scan.folders.map(({ file }) => file)].flatMap((folder) =>
      listFolder(join(shelf.path, folder))
        .filter((name) => !/^\.|\.(md|markdown)$/i.test(name))
        .map((name) => join(shelf.path, folder, name))
        .filter((path) => statOf(path)?.isFile()),
    ),
  );
}

function textIn(path: string): string {
  try {
    return readSource(path);
  } catch {
    // An image, say.
    return "";
  }
}

/** Where the words stay, because only the user can say what should become of the file. Each comes with its remedy. */
export function leftovers({ store, notes }: Library, targets: Listed[], scrubber: Scrubber): string[] {
  const named = notes.filter((card) => scrubber.names(card.file) && !targets.includes(card));
  const isOurs = (path: string): boolean =>
    path === fileNotesPath(store) || basename(dirname(path)) === TOMBSTONE_FOLDER;
  const attachments = otherFiles(store).filter(
    (path) => !isOurs(path) && scrubber.names(`${basename(path)}\n${textIn(path)}`),
  );
  return [
    ...named.map(({ path }) => `${path}: its name has the words. Rename it, or forget it by its id.`),
    ...attachments.map((path) => `${path}: it has the words, and is not a note. Edit or delete it yourself.`),
  ];
}
