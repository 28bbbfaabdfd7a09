import { isUrl } from "../capture/clip.ts";
import { isCurrent, isInArea, tagsOf } from "../catalog/card.ts";
import { addLinks, noteIn, RELATED, revise } from "../catalog/editing.ts";
import type { Library, Listed } from "../catalog/library.ts";
import { notesLike } from "../catalog/query.ts";
import { openingOf } from "../catalog/statements.ts";
import { DaybookError, UsageError } from "../errors.ts";
import { CitationChecker } from "../recall/citations.ts";
import { related } from "../search/index.ts";
import type { Change } from "../store/change.ts";
import { normalTag } from "../store/fields.ts";
import { stemOf } from "../store/layout.ts";
import { type ShelfName, shelfNamed } from "../store/store.ts";
import { linkTarget, wikilink } from "../text/links.ts";
import { paragraph, sectionText, withItems, withSection } from "../text/markdown.ts";
import { joined, oneLine, slug, unique } from "../text/prose.ts";

const SOURCES = "Sources";
const MOST_NEIGHBOURS = 3;

export interface Draft {
  /** The article to add to. Without it, one with this title is added to, or made. */
  id?: string;
  title?: string;
  summary?: string;
  /** Each is added below what its heading has, unless it says `replace`. */
  sections?: { heading: string; text: string; replace?: boolean }[];
  tags?: string[];
  related?: string[];
  /** Days, note ids, URLs or file paths. */
  sources?: string[];
  shelf?: ShelfName;
}

export function writeArticle(
  change: Change,
  library: Library,
  draft: Draft,
  area: string | undefined,
): { id: string; path: string; isNew: boolean } {
  const { store } = library;
  const existing = articleFor(library, draft, area);
  if (!existing && !(draft.title && draft.summary))
    throw new UsageError("a new article needs a title and a summary. Give both, or the id of one that exists.");
  const shelf = existing?.shelf ?? shelfNamed(store, draft.shelf ?? "project");
  const path = existing?.path ?? library.freePath(change, shelf, "article", draft.title ?? "");
  const note = noteIn(change, path);
  const id = existing?.id ?? stemOf(path);

  let body = existing ? note.body : `# ${oneLine(draft.title ?? "")}\n`;
  if (draft.summary) body = withSummary(body, paragraph(draft.summary));
  // The closing sections are lifted off, so that new ones go above them.
  const closing = [RELATED, SOURCES].map((heading) => [heading, sectionText(body, heading)] as const);
  for (const [heading] of closing) body = withSection(body, heading, "");
  for (const { heading, text, replace } of draft.sections ?? []) {
    const name = oneLine(heading.replace(/^#+/, ""));
    body = withSection(body, name, replace ? text.trim() : withBlocks(sectionText(body, name), text));
  }
  for (const [heading, text] of closing) body = withSection(body, heading, joined([text, sectionText(body, heading)]));

  const isVisible = (card: Listed): boolean => shelf.name === "project" || card.shelf === shelf;
  const neighbours =
    draft.related?.map(linkTarget) ??
    (existing
      ? []
      : nearby(library, draft, area)
          .filter(isVisible)
          .map((card) => card.id));
  body = withItems(body, RELATED, neighbours.filter((name) => name !== id).map(wikilink));
  const sourceLine = (source: string): string => {
    const card = isUrl(source) ? undefined : library.find(source);
    return card && isVisible(card) ? wikilink(card.id) : isUrl(source) ? `<${source.trim()}>` : linkTarget(source);
  };
  body = withItems(body, SOURCES, (draft.sources ?? []).map(sourceLine));

  const fields = {
    ...(existing
      ? { updated: store.today() }
      : { type: "article", created: store.today(), area: shelf.name === "project" ? area : undefined }),
    ...(draft.summary && note.fields.has("summary") && { summary: oneLine(draft.summary) }),
    ...(draft.tags && { tags: unique([...tagsOf(note.fields), ...draft.tags.map(normalTag)]) }),
    cites: unique([...note.fields.commaList("cites"), ...new CitationChecker(store).record(body)]),
  };
  if (body !== note.body || draft.tags) revise(change, path, fields, () => body);
  for (const neighbour of neighbours.flatMap((name) => library.find(name) ?? [])) {
    const isOurs = neighbour.kind === "article" && neighbour.shelf === shelf && !neighbour.fault;
    if (isOurs && neighbour.path !== path) addLinks(change, neighbour.path, [id]);
  }
  return { id, path, isNew: !existing };
}

function articleFor(
  library: Library,
  { id, title, shelf = "project" }: Draft,
  area: string | undefined,
): Listed | undefined {
  if (!id)
    return library
      .current(["article"], area)
      .find((card) => card.shelf.name === shelf && slug(card.title, 200) === slug(title ?? "", 200));
  const card = library.getNote(id);
  if (card.kind !== "article")
    throw new DaybookError(`"${id}" is a ${card.kind}. Give the id of an article, or a title for a new one.`);
  return card;
}

function nearby(library: Library, { title, summary }: Draft, area: string | undefined): Listed[] {
  return notesLike(library, `${title}. ${summary}`, ["article", "decision", "rule"], MOST_NEIGHBOURS, related).filter(
    (card) => isCurrent(card, library.store.today()) && isInArea(card, area),
  );
}

/** The summary is the first paragraph below the title. */
function withSummary(body: string, summary: string): string {
  const title = /^\s*# +.+/.exec(body)?.[0] ?? "";
  const old = openingOf(body).split(/\n\s*\n/)[0] ?? "";
  const rest = body.slice(title.length).replace(/^(#|```|[-*|>] )/.test(old) ? "" : old, "");
  return `${joined([title, summary, rest.trim()], "\n\n")}\n`;
}

/** Adds the paragraphs and bullets that a text does not have yet. */
function withBlocks(old: string, added: string): string {
  const has = (block: string): boolean => oneLine(old).toLowerCase().includes(oneLine(block).toLowerCase());
  const isList = added
    .trim()
    .split("\n")
    .every((line) => /^[-*] /.test(line));
  if (!isList) return has(added) ? old : joined([old, added.trim()], "\n\n");
  const fresh = added
    .trim()
    .split("\n")
    .filter((line) => !has(line));
  return joined([old, fresh.join("\n")], /^[-*] .*$/.test(old.split("\n").at(-1) ?? "") ? "\n" : "\n\n");
}
