import { basename, join } from "node:path";
import type { Card } from "../catalog/card.ts";
import type { Listed } from "../catalog/library.ts";
import { listFolder, readBytes } from "../disk/files.ts";
import { asText, type Json, parseObject } from "../json.ts";
import type { Change } from "../store/change.ts";
import { stemOf, TOMBSTONE_FOLDER } from "../store/layout.ts";
import type { Shelf } from "../store/store.ts";
import type { Day } from "../text/calendar.ts";
import { shortHash } from "../text/hash.ts";
import { restsOnGist } from "./forget-targets.ts";

/** Salted with the tombstone's own name: a note's name and gist are the very words that are to go. */
const veiled = (salt: string, text: string): string => shortHash(`${salt} ${text.toLowerCase()}`);

/** Knows a forgotten note when it is shown one. It holds no words, though it can confirm an exact guess at them. */
export class Tombstone {
  readonly on: Day;
  readonly isPurge: boolean;
  private readonly salt: string;
  private readonly stored: Json;

  constructor(path: string, bytes: Buffer | undefined) {
    this.salt = basename(path, ".json");
    this.stored = parseObject(String(bytes)) ?? {};
    this.on = asText(this.stored.on);
    this.isPurge = this.stored.purge === true;
  }

  /** `name` is a file's stem, `file` its path on the shelf, and `source` the hash of what an import made the note from. */
  has(trait: "name" | "file" | "gist" | "source", text: string): boolean {
    return veiled(this.salt, text) === this.stored[trait];
  }

  /** Whether a note says just what the forgotten one did, under any name. */
  states(card: Card): boolean {
    return restsOnGist(card) && this.has("gist", card.gist);
  }
}

/** Records that notes were forgotten, so that no other machine and no import brings them back. */
export function bury(change: Change, cards: Listed[], on: Day, purge: boolean): void {
  for (const { shelf, file, gist, sourceHash } of cards.filter((card) => card.shelf.name !== "team")) {
    const salt = shortHash(String(Math.random()), 12);
    const source = sourceHash && veiled(salt, sourceHash);
    const [name, path] = [veiled(salt, stemOf(file)), veiled(salt, file)];
    const stone = { name, file: path, gist: veiled(salt, gist), source, on, purge };
    change.write(join(shelf.path, TOMBSTONE_FOLDER, `${salt}.json`), `${JSON.stringify(stone)}\n`);
  }
}

/** `file` is from its shelf. */
export const isTombstoneFile = (file: string): boolean =>
  file.toLowerCase().startsWith(`${TOMBSTONE_FOLDER}/`) && /\.json$/i.test(file);

export function tombstonesOn(shelf: Shelf): Tombstone[] {
  return listFolder(join(shelf.path, TOMBSTONE_FOLDER))
    .filter((name) => name.endsWith(".json"))
    .map((name) => new Tombstone(name, readBytes(join(shelf.path, TOMBSTONE_FOLDER, name))));
}
