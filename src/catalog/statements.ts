import type { Note } from "../store/note.ts";
import { itemsOf, sectionsOf, sectionText, withItems } from "../text/markdown.ts";
import { joined, oneLine } from "../text/prose.ts";
import { ALSO_SAID, REASONS } from "./card.ts";

/** What a memory, rule or decision says, and why. */
export interface Statement {
  text: string;
  why?: string;
  how?: string;
}

const MOST_WORDINGS = 5;

/** A body's opening, up to its reasons or its first section. */
export function openingOf(body: string): string {
  const text = sectionsOf(body.replace(/^\s*# +.+/, ""))[0]?.text.trim() ?? "";
  const end = text.search(REASONS);
  return end > 0 ? text.slice(0, end).trim() : text;
}

/** Every way in which a note's statement has been put. */
export function wordingsOf({ body }: Note): string[] {
  return [openingOf(body), ...itemsOf(sectionText(body, ALSO_SAID))].filter(Boolean);
}

/** Adds the reasons that the body lacks, above its sections. */
export function withReasons(body: string, { why, how }: Omit<Statement, "text">): string {
  const head = sectionsOf(body)[0]?.text.trimEnd() ?? "";
  const added = Object.entries({ Why: why, "How to apply": how })
    .filter(([, text]) => text?.trim() && !oneLine(body).includes(oneLine(text)))
    .map(([label, text]) => `**${label}:** ${oneLine(text ?? "")}`);
  if (added.length === 0) return body;
  return `${joined([head, ...added, body.slice(head.length).trim()], "\n\n")}\n`;
}

export const bodyOf = (statement: Statement): string => withReasons(`${statement.text.trim()}\n`, statement);

/** Keeps another wording, so that a merge which was wrong has lost nothing, and a search finds either. */
export function withWording(body: string, text: string, isBounded = true): string {
  const known = itemsOf(sectionText(body, ALSO_SAID));
  const isSaid = oneLine(body).toLowerCase().includes(oneLine(text).toLowerCase());
  return isSaid || (isBounded && known.length >= MOST_WORDINGS) ? body : withItems(body, ALSO_SAID, [text]);
}

/** Puts a new statement in the place of the old, which is kept as another wording. */
export function reworded(body: string, text: string): string {
  const old = openingOf(body);
  if (!old) return `${joined([text.trim(), body.trim()], "\n\n")}\n`;
  const at = body.indexOf(old, /^\s*# +.+/.exec(body)?.[0].length);
  return withWording(body.slice(0, at) + text.trim() + body.slice(at + old.length), old, false);
}
