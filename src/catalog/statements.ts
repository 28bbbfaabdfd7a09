import type { Note } from "../store/note.ts";
import { itemsOf, sectionsOf, sectionText, withItems } from "../text/markdown.ts";
import { joined, oneLine } from "../text/prose.ts";
import { ALSO_SAID, REASONS, REJECTED } from "./card.ts";

/** What a memory, rule or decision says, and why. */
export interface Statement {
  text: string;
  why?: string;
  how?: string;
  /** The alternatives that were turned down, each as "name: reason". */
  rejected?: string[];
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
  return [body, ...itemsOf(sectionText(body, ALSO_SAID)).filter((item) => item.search(REASONS) !== 0)]
    .map(openingOf)
    .filter(Boolean);
}

/** Gives the body its reasons, above its sections. It shows one of each; another goes with the other wordings. */
export function withReasons(body: string, { why, how }: Omit<Statement, "text">, isOverruling = false): string {
  let text = body;
  for (const [label, given] of Object.entries({ Why: why, "How to apply": how })) {
    const reason = oneLine(given ?? "");
    const head = sectionsOf(text)[0]?.text.trimEnd() ?? "";
    if (!reason || oneLine(head).includes(reason)) continue;
    const line = `**${label}:** ${reason}`;
    const old = new RegExp(`[*_]{0,2}\\b${label}[*_]{0,2}:.*`).exec(head)?.[0];
    if (!old) text = `${joined([head, line, text.slice(head.length).trim()], "\n\n")}\n`;
    else if (isOverruling)
      text = withWording(
        text.replace(old, () => line),
        old,
        false,
      );
    else text = withWording(text, line);
  }
  return text;
}

export const bodyOf = (statement: Statement): string =>
  withItems(withReasons(`${statement.text.trim()}\n`, statement), REJECTED, statement.rejected ?? []);

/** Keeps another wording, so that a merge which was wrong has lost nothing, and a search finds either. */
export function withWording(body: string, text: string, isBounded = true): string {
  const known = itemsOf(sectionText(body, ALSO_SAID));
  const isSaid = oneLine(body).toLowerCase().includes(oneLine(text).toLowerCase());
  return isSaid || (isBounded && known.length >= MOST_WORDINGS) ? body : withItems(body, ALSO_SAID, [text]);
}

/** Puts a new statement in the place of the old, which is kept as another wording. Its reasons go only for new ones. */
export function reworded(body: string, text: string): string {
  const title = /^\s*# +.+/.exec(body)?.[0] ?? "";
  const old = REASONS.test(text) ? (sectionsOf(body.slice(title.length))[0]?.text.trim() ?? "") : openingOf(body);
  if (!old) return `${joined([title, text.trim(), body.slice(title.length).trim()], "\n\n")}\n`;
  const at = body.indexOf(old, title.length);
  return withWording(body.slice(0, at) + text.trim() + body.slice(at + old.length), old, false);
}
