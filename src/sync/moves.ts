import { sameBytes } from "../store/journal.ts";
import { placeOf, stemOf } from "../store/layout.ts";
import { groupBy } from "../text/groups.ts";
import { fileOf, isNote, shelfOf, type Tree } from "./tree.ts";

export const isArchived = (path: string): boolean => placeOf(fileOf(path)).isArchived;

/** Where a side has moved the base's notes. Promoting and archiving keep a note's name; a rename keeps its bytes. */
export function movesIn(base: Tree, side: Tree): Map<string, string> {
  const gone = new Set([...base.keys()].filter((path) => isNote(path) && !side.has(path)));
  const added = new Set([...side.keys()].filter((path) => isNote(path) && !base.has(path)));
  const moves = new Map<string, string>();
  const match = (oldKey: (path: string) => string, newKey = oldKey, fits = (_: string, __: string) => true): void => {
    if (gone.size === 0) return;
    const arrivals = groupBy(added, newKey);
    for (const from of gone) {
      const to = arrivals.get(oldKey(from))?.find((path) => added.has(path) && fits(from, path));
      if (!to) continue;
      moves.set(from, to);
      gone.delete(from);
      added.delete(to);
    }
  };
  const isUnchanged = (from: string, to: string): boolean => sameBytes(base.get(from), side.get(to));
  // Many folders can have a README.
  match(nameOnShelf, nameOnShelf, isUnchanged);
  match(nameOnShelf);
  match(stemOf, stemOf, (from, to) => shelfOf(from) === "user" || shelfOf(to) === "user");
  // The archive numbers a name that it already has.
  match(nameOnShelf, (path) => (isArchived(path) ? nameOnShelf(path).replace(/-\d+$/, "") : ""));
  match(
    (path) => `${shelfOf(path)} ${base.get(path)?.toString("latin1")}`,
    (path) => `${shelfOf(path)} ${side.get(path)?.toString("latin1")}`,
  );
  return moves;
}

export const nameOnShelf = (path: string): string => `${shelfOf(path)}/${stemOf(path)}`;
