import { type Card, cardOf } from "../catalog/card.ts";
import { stemOf } from "../store/layout.ts";
import { parseNote } from "../store/note.ts";
import { isStatementKind } from "../upkeep/forget-targets.ts";
import { isTombstoneFile, Tombstone } from "../upkeep/tombstones.ts";
import { movesIn } from "./moves.ts";
import { fileOf, isNote, shelfOf, type Tree } from "./tree.ts";

export const isTombstone = (path: string): boolean => isTombstoneFile(fileOf(path));

export interface Condemned {
  /** Where the other side has the note. */
  path: string;
  /** Where the base has it. */
  origin: string;
  purge: boolean;
}

function cardAt(tree: Tree, path: string): Card | undefined {
  const bytes = isNote(path) && tree.get(path);
  return bytes ? cardOf(parseNote(path, bytes), { file: fileOf(path), stamp: "" }, "") : undefined;
}

/** The notes of `other` that `side` has forgotten since the base, however they were edited or moved. */
export function condemnedBy(side: Tree, base: Tree, other: Tree): Condemned[] {
  const stones = [...side].filter(([path]) => isTombstone(path) && !base.has(path) && !other.has(path));
  if (stones.length === 0) return [];
  const origins = new Map([...movesIn(base, other)].map(([from, to]) => [to, from]));
  const moved = movesIn(base, side);
  // What the forgetting side has now, it has been told again.
  const suspects = [...other.keys()]
    .map((path) => ({ path, origin: origins.get(path) ?? path }))
    .filter(({ path, origin }) => !side.has(path) && !side.has(origin) && !moved.has(origin))
    .map((suspect) => ({ ...suspect, old: cardAt(base, suspect.origin) }));

  return stones.flatMap(([place, bytes]) => {
    const stone = new Tombstone(place, bytes);
    const isBuried = ({ path, origin, old }: (typeof suspects)[number]): boolean => {
      const [isNamed, isOnShelf] = [stone.has("name", stemOf(origin)), shelfOf(origin) === shelfOf(place)];
      if (base.has(origin)) {
        // Before it was forgotten, it may have been renamed, or moved to or from the user shelf.
        const isRenamed = old !== undefined && isStatementKind(old.kind) && stone.has("gist", old.gist);
        return (isNamed || isRenamed) && (isOnShelf || [origin, place].map(shelfOf).includes("user"));
      }
      // A namesake that was never synced is the same note only if it says the same, and is not newer.
      const card = isNamed && isOnShelf ? cardAt(other, path) : undefined;
      return card !== undefined && stone.has("gist", card.gist) && (card.dates[0] ?? "") <= stone.on;
    };
    return suspects.filter(isBuried).map(({ path, origin }) => ({ path, origin, purge: stone.isPurge }));
  });
}
