import { decodeText, encodeText, PLAIN_STYLE } from "../disk/encoding.ts";
import { readBytes } from "../disk/files.ts";
import { DaybookError, explain } from "../errors.ts";
import { transact } from "../store/change.ts";
import type { Store } from "../store/store.ts";
import { oneLine } from "../text/prose.ts";
import { ENTRY, fileNotesPath, HEADING } from "./file-notes.ts";

const INTRODUCTION = `# Protections and notes on this project's files. Edit freely.
# A heading is a path or a glob from the repository's root. The keys are protected, role, stability and rule.
`;

/** A string sets a key and null removes it. Rules are added to those that are there. */
export interface FileNoteChanges {
  protected?: string | null;
  role?: string | null;
  stability?: string | null;
  rule?: string[] | null;
}

const withoutAnchor = (pattern: string): string => pattern.trim().replace(/^\.?\/|\/$/g, "");
export const isSamePattern = (a: string, b: string): boolean => withoutAnchor(a) === withoutAnchor(b);

/** Changes one pattern's lines through the journal. Comments, other keys and the encoding stay as they were. */
export function changeFileNote(store: Store, label: string, pattern: string, changes: FileNoteChanges): void {
  const path = fileNotesPath(store);
  transact(store, (change) => {
    const { text, style } = textOf(path);
    const sections = text.split(/^(?=[ \t]*\[.+\])/m).map((section) => section.trimEnd().split("\n"));
    const isOwn = ([first = ""]: string[]): boolean => isSamePattern(HEADING.exec(first)?.[1] ?? "", pattern);
    if (!sections.some(isOwn)) sections.push([`[${pattern}]`]);
    const last = sections.findLast(isOwn);
    const revised = sections.flatMap((lines) => {
      const kept = isOwn(lines) ? withChanges(lines, changes, lines === last) : lines;
      return isOwn(lines) && kept.length === 1 ? [] : kept.join("\n");
    });
    change.label = label;
    change.write(path, encodeText(`${revised.join("\n\n").trim()}\n`, style));
  });
}

function textOf(path: string): ReturnType<typeof decodeText> {
  try {
    const bytes = readBytes(path);
    return bytes ? decodeText(bytes) : { text: INTRODUCTION, style: PLAIN_STYLE };
  } catch (error) {
    throw new DaybookError(`${path} was left as it is, because ${explain(error)}`);
  }
}

function withChanges(lines: string[], changes: FileNoteChanges, takesNew: boolean): string[] {
  let result = lines;
  for (const [key, value] of Object.entries(changes) as [string, string | string[] | null | undefined][]) {
    if (value === undefined) continue;
    if (!Array.isArray(value)) result = result.filter((line) => ENTRY.exec(line)?.[1]?.toLowerCase() !== key);
    const added = takesNew && value ? [value].flat().map((one) => `${key} = ${oneLine(one)}`) : [];
    // A comment at the end of a section is about the next one.
    const end = result.findLastIndex((line) => !/^\s*([#;]|$)/.test(line)) + 1;
    result = result.toSpliced(end, 0, ...new Set(added.filter((line) => !result.includes(line))));
  }
  return result;
}
