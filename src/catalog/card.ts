import { type FieldReader, normalTag } from "../store/fields.ts";
import { type Kind, placeOf, stemOf } from "../store/layout.ts";
import type { Note } from "../store/note.ts";
import { type Day, isDay, localDay } from "../text/calendar.ts";
import { shortHash } from "../text/hash.ts";
import { linksOf, linkTarget } from "../text/links.ts";
import { itemsOf, sectionText, withSection } from "../text/markdown.ts";
import { oneLine, slug, unique } from "../text/prose.ts";
import { newAlternatives, turnedDownIn } from "../wording/alternatives.ts";
import type { Found } from "./scan.ts";

export const ALSO_SAID = "Also said";
export const REJECTED = "Rejected alternatives";

/** When a rule applies. A rule with none is in every brief. */
export interface Scope {
  paths: string[];
  commands: string[];
  keywords: string[];
}

/** What lists, audits and the brief need to know of a note without opening it. */
export interface Card extends Found {
  id: string;
  kind: Kind;
  type: string;
  title: string;
  /** Its statement, or an article's summary. */
  gist: string;
  /** What follows the gist in a rule or a memory: why, and how to apply. */
  detail?: string;
  /** Every day on which it was seen, oldest first. Never empty. */
  dates: Day[];
  tags?: string[];
  links?: string[];
  cites?: string[];
  status?: string;
  area?: string;
  experiment?: string;
  importance?: number;
  isEmphatic?: true;
  isArchived?: true;
  supersededBy?: string;
  expires?: Day;
  reviewed?: Day;
  deferred?: Day;
  scope?: Scope;
  denies?: true;
  rejected?: string[];
  /** Promoted notes that it was said to overrule. */
  conflicts?: string[];
  /** A hash of what it was made from, so that the same thing is not taken in twice. */
  sourceHash?: string;
  /** A log whose present text has been turned into articles. */
  isCompiled?: true;
  /** Why it cannot be read in full. */
  fault?: string;
  warnings?: string[];
  /** How many index entries an archive has. */
  pieces?: number;
}

const present = <T>(items: T[]): T[] | undefined => (items.length > 0 ? items : undefined);
export const contentHash = (text: string): string => shortHash(oneLine(text), 12);
export const REASONS = /(?:^|\s)[*_]{0,2}(?:Why|How to apply)[*_]{0,2}:/;

export function headingOf(note: Note): string | undefined {
  return note.fields.text("title", "name") ?? /^\s*# +(.+)/.exec(note.body)?.[1]?.trim();
}

export function cardOf(note: Note, found: Found, id: string): Card {
  const { fields, body } = note;
  const { kind, isArchived } = placeOf(found.file);
  const heading = headingOf(note);
  const { gist, detail } = statementOf(note, heading);
  const isStatement = kind === "memory" || kind === "rule" || kind === "inbox" || kind === "decision";
  const type = fields.text("type")?.toLowerCase() ?? kind;
  const card: Card = {
    ...{ file: found.file, stamp: found.stamp, id, kind, type, gist },
    title: oneLine(heading ?? ((isStatement && gist) || stemOf(found.file)), 100),
    detail: (isStatement && detail) || undefined,
    dates: datesOf(fields, found),
    tags: present(tagsOf(fields)),
    links: present(
      unique([...linksOf(body), ...linksOf([...fields.list("related"), ...fields.list("sources")].join())]),
    ),
    cites: present(fields.commaList("cites")),
    status: fields.text("status")?.toLowerCase(),
    area: kind === "area" ? slug(stemOf(found.file)) : fields.text("area") && slug(fields.text("area") ?? ""),
    experiment: fields.text("experiment") && linkTarget(fields.text("experiment") ?? ""),
    importance: importanceOf(fields.text("importance")),
    isEmphatic: fields.flag("emphatic") || undefined,
    isArchived: isArchived || undefined,
    supersededBy: fields.text("superseded_by") && linkTarget(fields.text("superseded_by") ?? ""),
    expires: fields.day("expires"),
    reviewed: fields.days("reviewed", "last_reviewed", "promoted").sort().at(-1),
    deferred: fields.day("deferred"),
    rejected: rejectedIn(note, type === "decision" || kind === "decision" ? gist : ""),
    conflicts: present(fields.list("conflicts").map(linkTarget)),
    sourceHash: fields.text("source_hash"),
    isCompiled: (kind === "log" && fields.text("compiled") === contentHash(body)) || undefined,
    fault: note.fault && `${note.fault.message}${kind === "rule" ? " Until then this rule does not act." : ""}`,
  };
  if (kind === "rule") Object.assign(card, { scope: scopeOf(fields), denies: deniesAnything(fields) });
  return { ...card, warnings: present(fields.warnings) };
}

function statementOf(note: Note, heading: string | undefined): { gist: string; detail: string } {
  const head = note.body.slice(0, 4000).replace(/^\s*# +.+/, "");
  const text = (head.includes(ALSO_SAID) ? withSection(head, ALSO_SAID, "") : head)
    .replace(/<!--[\s\S]*?-->/g, "")
    .replace(/^(?:\s*#+ .*)+/, "")
    .trim();
  const ends = [text.search(/\n\s*\n/), text.search(REASONS)].filter((at) => at > 0);
  const first = text.slice(0, Math.min(text.length, ...ends));
  const summary = note.fields.text("summary", "description");
  const rest = summary && oneLine(summary) !== oneLine(first) ? text : text.slice(first.length);
  return {
    gist: oneLine(summary ?? (first || heading || ""), 600),
    detail: oneLine(runTogether(rest), 600).replace(/(?<=[^\s.!?:;]) (?=How to apply:)/, ". "),
  };
}

/** Headings and lists, with the punctuation that they need on one line. */
function runTogether(markdown: string): string {
  return markdown
    .replace(/(?<=[^\s.!?:;。])(?=[ \t]*\n\s*#+ )/g, ".")
    .replace(/^#+ +(.+?)\.?$/gm, "$1:")
    .replace(/(?<=[^\s.!?:;,。])(?=[ \t]*\n\s*[-*] )/g, ";")
    .replace(/^[ \t]*[-*] +/gm, "")
    .replaceAll("**", "");
}

/** What a note lists as rejected. Then the names after "not" or "instead of" in a decision's own words. */
function rejectedIn({ fields, body }: Note, decision: string): string[] | undefined {
  const listed = [...fields.list("rejected"), ...itemsOf(body.includes("## ") ? sectionText(body, REJECTED) : "")];
  return present([...listed, ...newAlternatives(turnedDownIn(decision), listed)]);
}

const SEEN_KEYS = ["seen", "date", "dates"];
const WRITTEN_KEYS = ["created", "started", "updated", "last_updated"];
export const DATE_KEYS = [...SEEN_KEYS, ...WRITTEN_KEYS];

function datesOf(fields: FieldReader, { file, stamp }: Found): Day[] {
  const seen = fields.days(...SEEN_KEYS);
  const named = stemOf(file).slice(0, 10);
  if (seen.length > 0) return unique(seen).sort();
  const day = fields.day(...WRITTEN_KEYS);
  return [day ?? (isDay(named) ? named : localDay(new Date(Number.parseFloat(stamp) || 0)))];
}

export function tagsOf(fields: FieldReader): string[] {
  const written = fields.commaList("tags", "tag");
  // One string with no commas is a list of words.
  const words = written.length === 1 && !fields.isList("tags") ? (written[0]?.split(/\s+/) ?? []) : written;
  return unique(words.map(normalTag).filter(Boolean));
}

function importanceOf(text: string | undefined): number | undefined {
  const named: Record<string, number> = { low: 0.2, medium: 0.5, normal: 0.5, high: 0.8, critical: 1 };
  const value = named[text?.toLowerCase() ?? ""] ?? Number(text?.replace(",", "."));
  return value >= 0 ? Math.min(1, value > 1 ? value / 10 : value) : undefined;
}

function scopeOf(fields: FieldReader): Scope | undefined {
  const scope: Scope = {
    paths: fields.commaList("paths", "path", "globs"),
    commands: fields.commaList("commands", "command"),
    keywords: fields.commaList("keywords", "keyword", "trigger_keywords"),
  };
  return scope.paths.length + scope.commands.length + scope.keywords.length > 0 ? scope : undefined;
}

function deniesAnything(fields: FieldReader): true | undefined {
  if (!fields.flag("deny")) return undefined;
  const { paths = [], commands = [] } = scopeOf(fields) ?? {};
  if ([...paths, ...commands].some((pattern) => !pattern.startsWith("!"))) return true;
  fields.warnings.push("deny stops nothing here. Give the rule paths or commands, or remove deny.");
  return undefined;
}

export const lastSeen = (card: Pick<Card, "dates">): Day => card.dates.at(-1) ?? "";

/** Archived, superseded or withdrawn: out of the brief and the default results. */
export function isRetired(card: Card): boolean {
  return Boolean(
    card.isArchived ||
      card.supersededBy ||
      /^(superseded|deprecated|rejected|archived|retired)/.test(card.status ?? ""),
  );
}

export function hasExpired(card: Pick<Card, "expires">, today: Day): boolean {
  return card.expires !== undefined && card.expires < today;
}

export function isCurrent(card: Card, today: Day): boolean {
  return !isRetired(card) && !hasExpired(card, today) && !card.fault;
}

/** With an area chosen, other areas' notes stay out. With none chosen, all are in. */
export function isInArea(card: Pick<Card, "area">, area: string | undefined): boolean {
  return !area || !card.area || card.area === area;
}

/** The card's whole message on one line. A rule's title is often the rule itself, so it is kept. */
export function messageOf(card: Card, limit: number): string {
  const title = card.title.replace(/…$/, "");
  const opening = card.gist.toLowerCase().includes(title.toLowerCase()) ? card.gist : `${card.title}: ${card.gist}`;
  const stop = card.detail && !/[.!?:;。！？]$/.test(opening) ? "." : "";
  return oneLine(`${opening}${stop} ${card.detail ?? ""}`, limit);
}
