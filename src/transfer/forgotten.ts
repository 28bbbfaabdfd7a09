import { type Card, cardOf } from "../catalog/card.ts";
import { ARCHIVE_FOLDER, FOLDERS, isPromoted, placeOf, stemOf } from "../store/layout.ts";
import { type Note, parseNote } from "../store/note.ts";
import type { Store } from "../store/store.ts";
import { isRecordKind, scrubberFor } from "../upkeep/forget-targets.ts";
import { scrubbedArchive, scrubbedNote } from "../upkeep/scrubbed-files.ts";
import type { Scrubber } from "../upkeep/scrubber.ts";
import { type Tombstone, tombstonesOn } from "../upkeep/tombstones.ts";
import type { BundledFile, PrivateShelf } from "./bundle.ts";
import type { Item } from "./item.ts";
import { isMarkdown } from "./source.ts";

export const TAKE_ANYWAY = "To take it in anyway, add --with-forgotten.";

const cardFor = (note: Note): Card => cardOf(note, { file: note.path, stamp: "" }, "");

/** What was forgotten on the private shelves, as far as their tombstones can tell it in a source. */
export class Graveyard {
  private readonly shelves: Record<PrivateShelf, Tombstone[]>;
  private readonly stones: Tombstone[];
  private readonly found: Note[] = [];
  private scrubber: Scrubber | undefined;

  /** A note may have changed shelves between the export and the forgetting. */
  constructor({ project, user }: Store) {
    this.shelves = { project: tombstonesOn(project), user: tombstonesOn(user) };
    this.stones = Object.values(this.shelves).flat();
  }

  /** Why another tool's item stays out, if it does. An entry from after the forgetting was said again. */
  objectionTo({ kind, yaml, body, day, name, isDayGuessed }: Item, sourceHash: string): string | undefined {
    if (this.stones.length === 0) return undefined;
    const card = cardFor(parseNote(`${FOLDERS[kind]}/.md`, Buffer.from(yaml ? `---\n${yaml}---\n${body}` : body)));
    const said = name || isDayGuessed ? "" : (day ?? "");
    return reasonOf(
      this.stones.find((stone) => said <= stone.on && (stone.has("source", sourceHash) || stone.states(card))),
    );
  }

  /** The same for a file of an export. Ask for each before any is `scrubbed`. */
  objectionToFile({ shelf, path, bytes }: BundledFile, isHere: () => boolean): string | undefined {
    if (this.stones.length === 0 || !(isMarkdown(path) || path.endsWith(".pfm"))) return undefined;
    const note = parseNote(path, isMarkdown(path) ? bytes : Buffer.alloc(0));
    const card = cardFor(note);
    // Where people choose the name, it alone tells nothing: many folders have a README.
    const isNamedByHand = isPromoted(card.kind) || card.kind === "area";
    const liesAt = (one: Tombstone): boolean =>
      this.shelves[shelf].includes(one) && [path, `${ARCHIVE_FOLDER}/${path}`].some((file) => one.has("file", file));
    const isNamed = (one: Tombstone): boolean =>
      one.has("name", stemOf(path)) && (!isNamedByHand || liesAt(one) || one.has("gist", card.gist));
    const stone = this.stones.find((one) => (card.dates[0] ?? "") <= one.on && (isNamed(one) || one.states(card)));
    if (!stone || isHere()) return undefined;
    this.found.push(note);
    return reasonOf(stone);
  }

  /** The file without what the forgotten notes of its export state; undefined if it has none of that. */
  scrubbed({ path, bytes }: BundledFile): Buffer | undefined {
    if (this.found.length === 0) return undefined;
    const stated = this.found.filter((note) => !isRecordKind(placeOf(note.path).kind));
    this.scrubber ??= scrubberFor(
      [],
      stated,
      this.found.map((note) => note.path),
    );
    const { kind } = placeOf(path);
    if (!isMarkdown(path))
      return kind === "conversation" && path.endsWith(".pfm") ? scrubbedArchive(bytes, this.scrubber) : undefined;
    const note = parseNote(path, bytes);
    return note.body ? scrubbedNote(note, kind, this.scrubber) : undefined;
  }
}

const reasonOf = (stone: Tombstone | undefined): string | undefined =>
  stone && `it was forgotten on ${stone.on}. ${TAKE_ANYWAY}`;
