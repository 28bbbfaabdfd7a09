import { resolve } from "node:path";
import { z } from "zod";
import { edit } from "../../catalog/library.ts";
import { pathInside } from "../../disk/paths.ts";
import { DaybookError } from "../../errors.ts";
import { type Entry, entries, type FileChange, fromImage } from "../../store/journal.ts";
import { stemOf } from "../../store/layout.ts";
import type { Store } from "../../store/store.ts";
import { standingChanges, takeBack } from "../../store/undo.ts";
import { localDay, localTime } from "../../text/calendar.ts";
import { words } from "../../verbs/fields.ts";
import { compare } from "../compare.ts";
import { route } from "../route.ts";
import { currentLibrary, servable } from "../shelves.ts";

const MOST_ENTRIES = 40;
const MOST_FILES = 8;

export interface Revision {
  number: number;
  when: string;
  label: string;
  files: { name: string; diff: string }[];
  moreFiles: number;
}

function revision(store: Store, { number, at, label }: Entry, files: FileChange[]): Revision {
  const shown = files.slice(0, MOST_FILES).map((file) => {
    const path = resolve(store.home, file.path);
    const name = store.shelves.map((shelf) => pathInside(shelf.path, path)).find(Boolean) ?? stemOf(path);
    return { name, diff: compare(name, fromImage(file.before), fromImage(file.after)) };
  });
  const when = `${localDay(new Date(at))} ${localTime(new Date(at))}`;
  return { number, when, label, files: shown, moreFiles: files.length - shown.length };
}

/** A move is journalled as one file made and another removed. Here they become one, with its earlier path. */
function withMoves({ files }: Entry): (FileChange & { from: string })[] {
  const removed = new Map(files.filter(({ after }) => after === null).map((file) => [stemOf(file.path), file]));
  const moved = new Set<FileChange>();
  const joined = files.map((file) => {
    const name = stemOf(file.path);
    // On its way to the team shelf, or past a namesake, a name gains a suffix.
    const old = file.before === null ? (removed.get(name) ?? removed.get(name.replace(/-\w+$/, ""))) : undefined;
    if (old) moved.add(old);
    return { ...file, before: old?.before ?? file.before, from: old?.path ?? file.path, file };
  });
  return joined.filter(({ file }) => !moved.has(file));
}

/** One note's past, newest first, followed through its moves. */
export const history = route({ ref: words }, ({ ref }, { store }) => {
  let { path } = servable(currentLibrary(store), ref);
  const revisions: Revision[] = [];
  for (const entry of entries(store)) {
    const file = withMoves(entry).find((one) => resolve(store.home, one.path) === path);
    if (!file) continue;
    if (revisions.push(revision(store, entry, [file])) === MOST_ENTRIES) break;
    path = resolve(store.home, file.from);
  }
  return { revisions };
});

export const changes = route({}, (_, { store }) => {
  const revisions: Revision[] = [];
  for (const entry of standingChanges(store)) {
    if (revisions.push(revision(store, entry, withMoves(entry))) === MOST_ENTRIES) break;
  }
  return { revisions };
});

/** A conversation may have stored something since the page was drawn, and that is not what the user means. */
export const undo = route({ number: z.int() }, ({ number }, { store }) =>
  edit(store, (change) => {
    const [last] = standingChanges(store);
    if (last && last.number !== number)
      throw new DaybookError(`the last change is now "${last.label}", so nothing was undone. See Changes.`);
    return { undone: takeBack(store, change, last, false).undone };
  }),
);
