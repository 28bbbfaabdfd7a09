import { headingOf } from "../../catalog/card.ts";
import type { Library, Listed } from "../../catalog/library.ts";
import { keyOf } from "../../conversation/record.ts";
import { CitationChecker } from "../../recall/citations.ts";
import { labelsOf } from "../../recall/labels.ts";
import type { Note } from "../../store/note.ts";
import type { ShelfName } from "../../store/store.ts";
import { linkTarget } from "../../text/links.ts";
import { words } from "../../verbs/fields.ts";
import { route } from "../route.ts";
import { currentLibrary, type Mention, mention, mentions, refOf, servable } from "../shelves.ts";
import { type Draft, draftOf } from "./editing.ts";

const MOST_BACKLINKS = 100;

/** Where a note came from: words, and the notes or conversations that they name. */
export interface Source {
  text: string;
  found: Mention[];
}

export interface NotePage
  extends Mention,
    Pick<Listed, "type" | "file" | "dates" | "isArchived" | "scope" | "denies" | "area" | "expires" | "status"> {
  shelf: ShelfName;
  tags: string[];
  cites: string[];
  /** A title that only its frontmatter has. */
  heading: string | undefined;
  body: string;
  draft: Draft | undefined;
  warnings: string[];
  sources: Source[];
  /** Where each of its links leads. Null is nowhere. */
  links: Record<string, string | null>;
  backlinks: Mention[];
  moreBacklinks: number;
}

/** A link may name a conversation, which is no note: then the page asks for the archive. */
export const note = route({ ref: words }, ({ ref }, { store }) => {
  const library = currentLibrary(store);
  const card = servable(library, ref);
  return { note: card.file.endsWith(".pfm") ? undefined : pageOf(library, card) };
});

function pageOf(library: Library, card: Listed): NotePage {
  const { store } = library;
  const opened = library.open(card);
  const backlinks = library.linkingTo(card);
  const { type, file, dates, tags = [], cites = [], scope, denies, area, expires, status, isArchived } = card;
  const targets = (card.links ?? []).map((link) => [link, library.find(link, card)] as const);
  const labels = labelsOf(card, card.shelf, store.today(), new CitationChecker(store), opened.body);
  return {
    ...mention(card),
    ...{ type, file, dates, tags, cites, scope, denies, area, expires, status, isArchived, shelf: card.shelf.name },
    heading: /^\s*# /.test(opened.body) ? undefined : headingOf(opened),
    body: opened.body,
    draft: draftOf(card.path),
    warnings: [...labels, ...(card.warnings ?? [])],
    sources: sourcesOf(library, card, opened),
    links: Object.fromEntries(targets.map(([link, target]) => [link, target ? refOf(target) : null])),
    backlinks: mentions(backlinks, MOST_BACKLINKS),
    moreBacklinks: Math.max(0, backlinks.length - MOST_BACKLINKS),
  };
}

function sourcesOf(library: Library, card: Listed, { fields }: Note): Source[] {
  return [...fields.list("source"), ...fields.list("sources")].map((text) => {
    const conversation = /^conversation (\S+)$/.exec(text)?.[1];
    const found = conversation
      ? library.history.filter(({ kind, id }) => kind === "conversation" && id.includes(`-${keyOf(conversation)}-`))
      : [library.find(text, card) ?? []].flat();
    return { text: linkTarget(text), found: mentions(found) };
  });
}
