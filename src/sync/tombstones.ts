import { join } from "node:path";
import { cardOf } from "../catalog/card.ts";
import type { Listed } from "../catalog/library.ts";
import { asText, parseObject } from "../json.ts";
import type { Change } from "../store/change.ts";
import { stemOf, TOMBSTONE_FOLDER } from "../store/layout.ts";
import { parseNote } from "../store/note.ts";
import type { Day } from "../text/calendar.ts";
import { shortHash } from "../text/hash.ts";
import { movesIn } from "./moves.ts";
import { fileOf, isNote, shelfOf, type Tree } from "./tree.ts";

/** Salted with the tombstone's own name: a note's name and gist are the very words that are to go. */
const veiled = (salt: string, text: string): string => shortHash(`${salt} ${text.toLowerCase()}`);

/** Records that notes were forgotten, so that another machine's copy does not bring them back. */
export function bury(change: Change, cards: Listed[], on: Day, purge: boolean): void {
  for (const { shelf, file, gist } of cards.filter((card) => card.shelf.name !== "team")) {
    const salt = shortHash(String(Math.random()), 12);
    const stone = { name: veiled(salt, stemOf(file)), gist: veiled(salt, gist), on, purge };
    change.write(join(shelf.path, TOMBSTONE_FOLDER, `${salt}.json`), `${JSON.stringify(stone)}\n`);
  }
}

export const isTombstone = (path: string): boolean =>
  fileOf(path).startsWith(`${TOMBSTONE_FOLDER}/`) && path.endsWith(".json");

export interface Condemned {
  /** Where the other side has the note. */
  path: string;
  /** Where the base has it. */
  origin: string;
  purge: boolean;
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
    .filter(({ path, origin }) => !side.has(path) && !side.has(origin) && !moved.has(origin));

  return stones.flatMap(([place, bytes]) => {
    const stone = parseObject(bytes.toString()) ?? {};
    const salt = stemOf(place).replace(/\.json$/, "");
    // A namesake that was never synced is the same note only if it says the same, and is not newer.
    const isSame = (path: string): boolean => {
      if (!isNote(path)) return false;
      const card = cardOf(parseNote(path, other.get(path) as Buffer), { file: fileOf(path), stamp: "" }, "");
      return veiled(salt, card.gist) === stone.gist && (card.dates[0] ?? "") <= asText(stone.on);
    };
    return suspects
      .filter(({ origin }) => shelfOf(origin) === shelfOf(place) && veiled(salt, stemOf(origin)) === stone.name)
      .filter(({ path, origin }) => base.has(origin) || isSame(path))
      .map((suspect) => ({ ...suspect, purge: stone.purge === true }));
  });
}
