import { readFileSync, statSync } from "node:fs";
import { decodeText, encodeText, PLAIN_STYLE, type TextStyle } from "../disk/encoding.ts";
import { DaybookError, errorCode, explain } from "../errors.ts";
import { FieldReader } from "./fields.ts";
import { changeFields, type FieldChanges, joinFrontmatter, parseFields, splitFrontmatter } from "./frontmatter.ts";

export const MAX_NOTE_BYTES = 2 << 20;

/** A Markdown file on a shelf. One with no frontmatter is a note too. */
export interface Note {
  path: string;
  fields: FieldReader;
  yaml: string | undefined;
  body: string;
  style: TextStyle;
  /** Why it could not be read in full. Such a note is never rewritten. */
  fault?: Error;
}

export function parseNote(path: string, bytes: Buffer): Note {
  const note = blankNote(path);
  try {
    const { text, style } = decodeText(bytes);
    Object.assign(note, { body: text, style });
    Object.assign(note, splitFrontmatter(text));
    note.fields = new FieldReader(parseFields(note.yaml ?? ""));
  } catch (error) {
    if (!(error instanceof DaybookError)) throw error;
    note.fault = error;
  }
  return note;
}

/** The one reader. A file that is not there is undefined; one that cannot be read is a note with a fault. */
export function readNote(path: string): Note | undefined {
  try {
    const stat = statSync(path);
    // Reading a pipe would wait for ever.
    if (!stat.isFile()) throw new DaybookError("it is not a plain file. Move it away.");
    if (stat.size > MAX_NOTE_BYTES) throw new DaybookError("it is over 2 MB. Split it into smaller notes.");
    return parseNote(path, readFileSync(path));
  } catch (error) {
    if (errorCode(error) === "ENOENT" || errorCode(error) === "ENOTDIR") return undefined;
    return { ...blankNote(path), fault: new DaybookError(explain(error)) };
  }
}

export function blankNote(path: string): Note {
  return { path, fields: new FieldReader(new Map()), yaml: undefined, body: "", style: PLAIN_STYLE };
}

/** The one writer: a note's bytes after a change, in the encoding and line ends that it came with. */
export function reviseNote(note: Note, changes: FieldChanges, body: string = note.body): Buffer {
  if (note.fault) throw new DaybookError(`${note.path} was left as it is, because ${note.fault.message}`);
  const yaml = changeFields(note.yaml ?? "", changes) || (note.yaml === undefined ? undefined : "");
  const bytes = encodeText(
    joinFrontmatter({ yaml, body: body.replace(/\r\n?/g, "\n").replaceAll("\0", "") }),
    note.style,
  );
  if (bytes.length > MAX_NOTE_BYTES)
    throw new DaybookError("the note would be over 2 MB. Split it into smaller notes.");
  if (parseNote(note.path, bytes).fault) {
    throw new DaybookError(
      `${note.path} has frontmatter that cannot be edited safely. Write it as \`key: value\` lines.`,
    );
  }
  return bytes;
}
