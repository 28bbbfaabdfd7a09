import { createHash } from "node:crypto";
import { z } from "zod";
import { cardOf } from "../../catalog/card.ts";
import { revise } from "../../catalog/editing.ts";
import { edit, type Listed } from "../../catalog/library.ts";
import { decodeText, encodeText } from "../../disk/encoding.ts";
import { readBytes, statOf } from "../../disk/files.ts";
import { DaybookError } from "../../errors.ts";
import { redact } from "../../secrets/index.ts";
import type { Change } from "../../store/change.ts";
import { MAX_NOTE_BYTES, type Note, parseNote } from "../../store/note.ts";
import { localDay } from "../../text/calendar.ts";
import { words } from "../../verbs/fields.ts";
import { compare } from "../compare.ts";
import { route } from "../route.ts";
import { servable } from "../shelves.ts";

/** A note's whole text, and a hash of the bytes that it was read from. */
export interface Draft {
  text: string;
  version: string;
}

type Saved = { isRedacted: boolean } | { conflict: Draft & { diff: string } };

/** Undefined for a file that is too long, or that is not text. One with broken frontmatter can be mended. */
export function draftOf(path: string): Draft | undefined {
  try {
    const bytes = (statOf(path)?.size ?? 0) <= MAX_NOTE_BYTES ? readBytes(path) : undefined;
    return bytes && { text: decodeText(bytes).text, version: createHash("sha256").update(bytes).digest("hex") };
  } catch {
    return undefined;
  }
}

export const save = route({ ref: words, text: words, version: z.string() }, ({ ref, text, version }, { store }) =>
  edit(store, (change, library): Saved => {
    const card = servable(library, ref);
    change.watch(card.path);
    const { style } = library.open(card);
    const current = draftOf(card.path);
    if (!current) throw new DaybookError(`${card.file} is over 2 MB or is not text. Change it in your editor.`);
    const typed = text.replace(/\r\n?/g, "\n");
    const kept = redact(typed);
    if (kept === current.text) return { isRedacted: kept !== typed };
    if (current.version !== version)
      return { conflict: { ...current, diff: compare(card.file, Buffer.from(current.text), Buffer.from(typed)) } };

    const bytes = encodeText(kept, style);
    if (bytes.length > MAX_NOTE_BYTES)
      throw new DaybookError("the note would be over 2 MB. Split it into smaller notes.");
    const next = parseNote(card.path, bytes);
    if (next.fault) throw new DaybookError(`nothing was saved, because ${next.fault.message}`);
    change.label = `edit ${card.id}`;
    change.write(card.path, bytes);
    keepDate(change, card, next);
    return { isRedacted: kept !== typed };
  }),
);

/** A note with no date of its own is dated by its file, and correcting it must not make it new. */
function keepDate(change: Change, card: Listed, next: Note): void {
  const [date] = cardOf(next, { file: card.file, stamp: "0" }, card.id).dates;
  if (date === localDay(new Date(0))) revise(change, card.path, { created: card.dates[0] });
}
