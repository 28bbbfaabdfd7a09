import { join } from "node:path";
import { cardOf, isInArea, isRetired, lastSeen, messageOf } from "../catalog/card.ts";
import { type Library, type Listed, listed } from "../catalog/library.ts";
import { PURPOSES } from "../catalog/pages.ts";
import { stampOf } from "../catalog/scan.ts";
import { scopeText } from "../rules/lookup.ts";
import { archiveText, readArchive } from "../store/archives.ts";
import { CHECKPOINT_SUFFIX, FOLDERS, KINDS } from "../store/layout.ts";
import { readNote } from "../store/note.ts";
import { linkTarget, wikilink } from "../text/links.ts";
import { sectionsOf } from "../text/markdown.ts";
import { byText, clip, count, joined, oneLine, someOf } from "../text/prose.ts";
import { CitationChecker } from "./citations.ts";
import { bracketed, labelsOf } from "./labels.ts";

const PAGE_CHARS = 10_000;

export interface Page {
  id: string;
  path?: string;
  /** What the note is, and what to know before trusting it. */
  about?: string;
  text: string;
  /** The offset of the next page. */
  next?: number;
}

/** The index, a note's summary, or a page of its text. */
export function read(
  library: Library,
  { id, summary, offset = 0 }: { id?: string; summary?: boolean; offset?: number },
  area: string | undefined,
): Page {
  if (!id || /^index(\.md)?$/i.test(linkTarget(id))) return { id: "index", ...paged(indexText(library, area), offset) };
  const card = library.find(id) ?? checkpointNamed(library, linkTarget(id)) ?? library.get(id);
  const text = textOf(library, card);
  const head = {
    id: card.id,
    path: card.path,
    about: aboutNote(library, card, new CitationChecker(library.store), text),
  };
  if (!summary) return { ...head, ...paged(text, offset) };
  const headings = sectionsOf(text).flatMap(({ heading }) => heading || []);
  const outline = `${count(text.length, "character")}${headings.length > 0 ? `, in: ${someOf(headings, 20)}` : ""}.`;
  return { ...head, text: joined([card.gist ? messageOf({ ...card, detail: "" }, 700) : card.title, outline]) };
}

export function textOf(library: Library, card: Listed): string {
  const part = card.kind === "conversation" && card.file.endsWith(".pfm") ? readArchive(card.path) : undefined;
  return part ? archiveText(part) : library.open(card).body.trim();
}

export function aboutNote(library: Library, card: Listed, checker: CitationChecker, body: string): string {
  const { scope, dates, shelf } = card;
  const linking = library.linkingTo(card).map(({ id }) => wikilink(id));
  const facts = [
    card.type,
    `${shelf.name} shelf`,
    dates.length > 1 ? `seen ${someOf(dates.toReversed(), 6)}` : lastSeen(card),
    card.area && `area ${card.area}`,
    card.kind === "decision" && !isRetired(card) && card.status,
    card.tags && `tags ${card.tags.join(", ")}`,
    scope && scopeText(scope, card.denies === true),
    card.expires && `until ${card.expires}`,
    linking.length > 0 && `linked from ${someOf(linking, 8)}`,
  ];
  return joined(
    [...facts, ...labelsOf(card, shelf, library.store.today(), checker, body), ...(card.warnings ?? [])],
    "; ",
  );
}

/** Checkpoints repeat the archive, so the catalog leaves them out. The brief still points to them. */
function checkpointNamed({ store }: Library, id: string): Listed | undefined {
  const file = `${FOLDERS.state}/${id}.md`;
  const note =
    /^[\w-]+$/.test(id) && file.endsWith(CHECKPOINT_SUFFIX) ? readNote(join(store.project.path, file)) : undefined;
  return note && listed(store.project, cardOf(note, { file, stamp: stampOf(store.project, file) }, id));
}

function paged(text: string, offset: number): { text: string; next?: number } {
  if (text.length - offset <= PAGE_CHARS) return { text: text.slice(offset) };
  const page = clip(text.slice(offset, offset + PAGE_CHARS + 1), PAGE_CHARS).slice(0, -1);
  const end = page.lastIndexOf("\n") > PAGE_CHARS / 2 ? page.lastIndexOf("\n") + 1 : page.length;
  return { text: page.slice(0, end), next: offset + end };
}

function indexText(library: Library, area: string | undefined): string {
  const cards = [...library.notes, ...library.history].filter((card) => !isRetired(card) && isInArea(card, area));
  const groups = KINDS.flatMap((kind) => {
    const notes = cards.filter((card) => card.kind === kind).sort((a, b) => byText(lastSeen(b), lastSeen(a)));
    const lines = notes.map(
      (card) => `- ${wikilink(card.id)}${bracketed(kind === "inbox" ? ["unreviewed"] : [])} ${oneLine(card.title, 80)}`,
    );
    return notes.length > 0 ? [`## ${FOLDERS[kind]} (${notes.length}): ${PURPOSES[kind]}\n${lines.join("\n")}`] : [];
  });
  return groups.join("\n\n") || "The store is empty.";
}

export function pageText({ id, about, text, next }: Page): string {
  return joined([about && `${wikilink(id)} (${about})`, text, next && `(It goes on at offset ${next}.)`], "\n\n");
}
