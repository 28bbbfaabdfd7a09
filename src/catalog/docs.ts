import { join } from "node:path";
import { explain } from "../errors.ts";
import type { Doc } from "../search/types.ts";
import { archiveText, readArchive } from "../store/archives.ts";
import { YamlUnavailable } from "../store/frontmatter.ts";
import { stemOf } from "../store/layout.ts";
import { blankNote, readNote } from "../store/note.ts";
import type { Shelf } from "../store/store.ts";
import { oneLine } from "../text/prose.ts";
import { type Card, cardOf, headingOf, isRetired } from "./card.ts";
import { type Found, stampOf } from "./scan.ts";

const PIECE_CHARS = 6000;
const TAG_DEPTH = 16;
/** The stamp of a card that must be read again. */
export const UNSETTLED = "unsettled";

/** What a hit brings back from the index. */
export interface DocData {
  file: string;
  id: string;
  /** For an archive, which is too large to open for every hit: its title, its day, and where this piece starts. */
  part?: { title: string; day: string; start: number };
}

export const FACETS = {
  kind: (kind: string): string => `kind:${kind}`,
  type: (type: string): string => `type:${type}`,
  tag: (tag: string): string => `tag:${tag}`,
  area: (area = ""): string => `area:${area}`,
  shelf: (shelf: string): string => `shelf:${shelf}`,
  retired: "retired",
  scoped: "scoped",
};

export function keysOf({ file, pieces }: Card): string[] {
  return pieces === undefined ? [file] : Array.from({ length: pieces }, (_, piece) => `${file}#${piece}`);
}

/** Reads a hit's file again, so that what is said of it is what it holds now. */
export function reopened(shelf: Shelf, { file, id }: DocData): { card: Card; body: string } | undefined {
  const note = readNote(join(shelf.path, file));
  return note && { card: cardOf(note, { file, stamp: stampOf(shelf, file) }, id), body: note.body };
}

/** Reads one file into its card and its entries for the search index. */
export function catalogue(shelf: Shelf, found: Found, id: string): { card: Card; docs: Doc<DocData>[] } {
  const path = join(shelf.path, found.file);
  if (found.file.endsWith(".pfm")) return catalogueArchive(shelf, path, found, id);
  const note = readNote(path) ?? blankNote(path);
  const card = cardOf(note, found, id);
  if (note.fault instanceof YamlUnavailable) card.stamp = UNSETTLED;
  const heading = headingOf(note);
  // A memory's file is named for its first words, which should not count twice.
  const isNamedForText = card.kind === "memory" || card.kind === "inbox" || card.kind === "state";
  const summary = note.fields.text("summary", "description") ?? "";
  const doc: Doc<DocData> = {
    ...common(shelf, card),
    key: card.file,
    title: heading ?? (isNamedForText ? "" : stemOf(card.file)),
    text: [
      note.body.includes(summary) ? "" : summary,
      note.body.replace(/^\s*# +.+/, ""),
      ...note.fields.list("rejected"),
    ]
      .join("\n")
      .trim(),
    keywords: [...(card.tags ?? []), ...note.fields.commaList("aliases", "alias"), ...(card.scope?.keywords ?? [])],
    data: { file: card.file, id },
  };
  return { card, docs: [doc] };
}

function catalogueArchive(shelf: Shelf, path: string, found: Found, id: string): { card: Card; docs: Doc<DocData>[] } {
  const card: Card = { ...cardOf(blankNote(path), found, id), pieces: 0 };
  let text = "";
  try {
    const part = readArchive(path);
    if (part) {
      text = archiveText(part);
      Object.assign(card, {
        title: oneLine(part.title, 80),
        area: part.area,
        dates: part.day ? [part.day] : card.dates,
      });
    }
  } catch (error) {
    card.fault = explain(error);
  }
  const docs: Doc<DocData>[] = [];
  for (let start = 0; start < text.length; ) {
    const end = pieceEnd(text, start);
    const data: DocData = { file: card.file, id, part: { title: card.title, day: card.dates[0] ?? "", start } };
    docs.push({
      ...common(shelf, card),
      key: `${card.file}#${docs.length}`,
      title: "",
      text: text.slice(start, end),
      data,
    });
    start = end;
  }
  return { card: { ...card, pieces: docs.length }, docs };
}

/** A piece ends before a prompt if it can, so that a question stays with its answer. */
function pieceEnd(text: string, start: number): number {
  const window = text.slice(start, start + PIECE_CHARS);
  if (window.length < PIECE_CHARS) return text.length;
  const ends = ["\n\nUser: ", "\n", " "].map((boundary) => window.lastIndexOf(boundary));
  return start + (ends.find((end) => end > PIECE_CHARS / 3) ?? PIECE_CHARS);
}

function common(shelf: Shelf, card: Card): Pick<Doc<DocData>, "dates" | "facets" | "prior"> {
  // As in Obsidian, `#api/auth` is also found under `#api`.
  const tags = (card.tags ?? []).flatMap((tag) =>
    tag.split("/", TAG_DEPTH).map((_, at, parts) => parts.slice(0, at + 1).join("/")),
  );
  const facets = [FACETS.kind(card.kind), FACETS.type(card.type), FACETS.area(card.area), FACETS.shelf(shelf.name)];
  facets.push(...new Set(tags.map(FACETS.tag)));
  if (isRetired(card)) facets.push(FACETS.retired);
  if (card.scope) facets.push(FACETS.scoped);
  return { dates: card.dates, facets, prior: priorOf(card) };
}

function priorOf(card: Card): number {
  const standing: Record<string, number> = { rule: 0.6, decision: 0.6, article: 0.5, memory: 0.4, log: 0.2 };
  const confirmed = 0.05 * Math.min(4, card.dates.length - 1) + 0.04 * Math.min(5, card.links?.length ?? 0);
  return Math.min(1, (card.importance ?? standing[card.kind] ?? 0.1) + confirmed);
}
