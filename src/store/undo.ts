import { basename, dirname, resolve } from "node:path";
import { readBytes } from "../disk/files.ts";
import { DaybookError } from "../errors.ts";
import type { Change } from "./change.ts";
import { type Entry, entries, fromImage, sameBytes } from "./journal.ts";
import { CHECKPOINT_SUFFIX, FOLDERS } from "./layout.ts";
import type { Store } from "./store.ts";

/** The changes that still stand, newest first. */
export function* standingChanges(store: Store): Generator<Entry> {
  const undone = new Set<number>();
  for (const entry of entries(store)) {
    if (entry.undoes !== undefined) undone.add(entry.undoes);
    else if (!undone.has(entry.number)) yield entry;
  }
}

/** Takes back one change, which is usually the last that still stands. */
export function takeBack(
  store: Store,
  change: Change,
  entry: Entry | undefined,
  force: boolean,
): { undone: string; files: string[] } {
  if (!entry) throw new DaybookError("there is nothing to undo in this project. `history` lists what was changed.");
  const files = entry.files.flatMap((file) => {
    const path = resolve(store.home, file.path);
    const [current, before] = [readBytes(path), fromImage(file.before)];
    const isEdited = !sameBytes(current, fromImage(file.after)) && !sameBytes(current, before);
    // The hooks write a checkpoint again at every turn, and the newer one stands.
    if (isEdited && path.endsWith(CHECKPOINT_SUFFIX) && basename(dirname(path)) === FOLDERS.state) return [];
    if (isEdited && !force) {
      throw new DaybookError(
        `${path} has been edited since "${entry.label}", so nothing was undone. To undo it anyway add --force; the journal then keeps the edited text.`,
      );
    }
    if (before) change.write(path, before);
    else change.remove(path);
    return path;
  });
  change.label = `undo ${entry.label}`;
  change.undoes = entry.number;
  return { undone: entry.label, files };
}
