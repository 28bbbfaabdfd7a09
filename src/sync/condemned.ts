import { type Card, cardOf } from "../catalog/card.ts";
import { stemOf } from "../store/layout.ts";
import { parseNote } from "../store/note.ts";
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

interface Suspect extends Omit<Condemned, "purge"> {
  wasSynced: boolean;
  /** As the base has it, if it does. */
  card: Card | undefined;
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
    .map(({ path, origin }): Suspect => {
      const wasSynced = base.has(origin);
      return { path, origin, wasSynced, card: wasSynced ? cardAt(base, origin) : cardAt(other, path) };
    });

  return stones.flatMap(([place, bytes]) => {
    const stone = new Tombstone(place, bytes);
    return suspects
      .filter((suspect) => isBuried(suspect, stone, shelfOf(place)))
      .map(({ path, origin }) => ({ path, origin, purge: stone.isPurge }));
  });
}

/** Before it was forgotten, either machine may have renamed the note, or moved it to or from the user shelf. */
function isBuried({ origin, wasSynced, card }: Suspect, stone: Tombstone, shelf: string): boolean {
  const isNamed = stone.has("name", stemOf(origin));
  const isStated = card !== undefined && stone.states(card);
  const isInReach = shelfOf(origin) === shelf || shelfOf(origin) === "user";
  if (wasSynced) return (isNamed || isStated) && (isInReach || shelf === "user");
  // One that was never synced is the same note only if it says the same, and is not newer.
  if (!card || !isInReach || (card.dates[0] ?? "") > stone.on) return false;
  return isStated || (isNamed && shelfOf(origin) === shelf && stone.has("gist", card.gist));
}
