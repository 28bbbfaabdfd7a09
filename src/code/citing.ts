import { messageOf } from "../catalog/card.ts";
import type { Library, Listed } from "../catalog/library.ts";
import { nearest, speakingShelves } from "../rules/acting.ts";
import { coversPath } from "../rules/glob.ts";
import { readNote } from "../store/note.ts";
import type { ShelfName } from "../store/store.ts";

export interface CitingNote {
  id: string;
  kind: "rule" | "decision";
  shelf: ShelfName;
  path: string;
  title: string;
  text: string;
  /** It names the file, or its `paths` match it. */
  because: "cites" | "paths";
}

/** The rules and decisions in force that bear on a file, given from the root. It needs only Node. */
export function notesCiting(library: Library, file: string, unasked?: { area: string | undefined }): CitingNote[] {
  const shelves = unasked ? speakingShelves(library.store) : library.store.shelves;
  const isCandidate = (card: Listed): boolean =>
    shelves.includes(card.shelf) && (card.kind !== "memory" || card.type === "decision");
  return nearest(library.current(["rule", "decision", "memory"], unasked?.area).filter(isCandidate)).flatMap((card) => {
    const because = bearingOf(card, file);
    if (!because) return [];
    const { id, path, title } = card;
    const kind = card.kind === "rule" ? "rule" : "decision";
    return { id, kind, shelf: card.shelf.name, path, title, text: messageOf(card, 300), because };
  });
}

function bearingOf(card: Listed, file: string): CitingNote["because"] | undefined {
  if (card.cites?.some((citation) => citation.split("#")[0] === file)) return "cites";
  // A card holds neither the whole text, which is all that a hand-written note has, nor a decision's paths.
  const note = readNote(card.path);
  const globs = card.scope?.paths ?? note?.fields.commaList("paths", "path", "globs", "files") ?? [];
  if (coversPath(globs, file)) return "paths";
  return namesFile(`${card.title}\n${note?.body ?? ""}`, file) ? "cites" : undefined;
}

/** By its whole path, or by an end of it that no other file is likely to share. */
function namesFile(text: string, file: string): boolean {
  const parts = file.split("/");
  const isCommon = /^(index|mod|main|lib|types|utils?|page|route|__init__)\./.test(parts.at(-1) ?? "");
  const endings = parts
    .map((_, at) => parts.slice(at).join("/"))
    .slice(0, isCommon && parts.length > 1 ? -1 : undefined);
  return endings.some((ending) => {
    const escaped = ending.replace(/[^\w\u0080-\uffff]/g, "\\$&");
    return text.includes(ending) && new RegExp(`(?<![\\w/.-])(?:\\.?/)?${escaped}(?![\\w/-]|\\.\\w)`).test(text);
  });
}
