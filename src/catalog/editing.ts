import { join } from "node:path";
import { readBytes, statOf } from "../disk/files.ts";
import { DaybookError } from "../errors.ts";
import type { Change } from "../store/change.ts";
import type { FieldChanges } from "../store/frontmatter.ts";
import { ARCHIVE_FOLDER, stemOf } from "../store/layout.ts";
import { blankNote, type Note, parseNote, readNote, reviseNote } from "../store/note.ts";
import { isDay, localDay } from "../text/calendar.ts";
import { mapLinks, wikilink } from "../text/links.ts";
import { withItems } from "../text/markdown.ts";
import { DATE_KEYS } from "./card.ts";
import type { Library, Listed } from "./library.ts";

export const RELATED = "Related";

/** A note as this change has left it so far. One that does not exist is blank. */
export function noteIn(change: Change, path: string): Note {
  change.watch(path);
  if (!change.files.has(path)) return readNote(path) ?? blankNote(path);
  const pending = change.files.get(path);
  if (!pending)
    throw new DaybookError(`"${stemOf(path)}" is moved or removed by an earlier part of this. Name it once.`);
  return parseNote(path, pending);
}

export function revise(change: Change, path: string, fields: FieldChanges, edit?: (body: string) => string): void {
  const note = noteIn(change, path);
  const body = edit?.(note.body) ?? note.body;
  if (Object.keys(fields).length === 0 && body === note.body) return;
  // A note with no date is dated by its file, which this edit would change.
  const isDated = DATE_KEYS.some((key) => note.fields.has(key) || fields[key]) || isDay(stemOf(path).slice(0, 10));
  const written = isDated ? undefined : statOf(path)?.mtime;
  change.write(path, reviseNote(note, { ...(written && { created: localDay(written) }), ...fields }, body));
}

export function moveNote(change: Change, from: string, to: string): void {
  if (from === to) return;
  change.watch(from);
  const bytes = change.files.has(from) ? change.files.get(from) : readBytes(from);
  change.write(to, bytes ?? reviseNote(noteIn(change, from), {}));
  change.remove(from);
}

/** Retires a note under the shelf's archive/, where its name, and so every link to it, still holds. */
export function archiveNote(change: Change, card: Listed, fields?: FieldChanges): void {
  if (fields) revise(change, card.path, fields);
  if (card.isArchived) return;
  const path = join(card.shelf.path, ARCHIVE_FOLDER, card.file);
  let free = path;
  for (let attempt = 2; change.exists(free); attempt++) free = path.replace(/\.\w+$/, `-${attempt}$&`);
  moveNote(change, card.path, free);
}

export function supersede(change: Change, old: Listed, successor: string): void {
  revise(change, old.path, { status: "superseded", superseded_by: wikilink(successor) });
}

export function addLinks(change: Change, path: string, ids: string[]): void {
  revise(change, path, {}, (body) => withItems(body, RELATED, ids.map(wikilink)));
}

/** Points the private notes that link to `old` at another name. */
export function relink(change: Change, library: Library, old: Listed, name: string): void {
  for (const card of library.linkingTo(old)) {
    if (card.shelf.name === "team" || card.fault || !change.exists(card.path)) continue;
    revise(change, card.path, {}, (body) =>
      mapLinks(body, (target) => (library.find(target, card) === old ? name : target)),
    );
  }
}
