import { ENTRY, HEADING } from "../code/file-notes.ts";
import { decodeText, encodeText } from "../disk/encoding.ts";
import { parsePfm, serializePfm } from "../pfm/index.ts";
import type { Kind } from "../store/layout.ts";
import { type Note, reviseNote } from "../store/note.ts";
import type { Scrubber } from "./scrubber.ts";

// Each gives the file's new bytes, or undefined if it holds nothing to take out.

export function scrubbedNote(note: Note, kind: Kind, scrubber: Scrubber): Buffer | undefined {
  if (note.fault && (!note.body || scrubber.names(`${note.yaml}\n${note.body}`))) throw note.fault;
  const scrub = (text: string): string => scrubber.scrub(text, kind === "log" || kind === "state");
  const body = scrub(note.body);
  const summary = note.fields.text("summary") ?? "";
  const changes = scrub(summary) === summary ? {} : { summary: scrub(summary) };
  const yaml = note.yaml && scrubber.blank(note.yaml);
  const isSame = body === note.body && !("summary" in changes) && yaml === note.yaml;
  return isSame || note.fault ? undefined : reviseNote({ ...note, yaml }, changes, body);
}

export function scrubbedArchive(bytes: Buffer, scrubber: Scrubber): Buffer | undefined {
  const { meta, sections } = parsePfm(bytes);
  const scrubbed = sections.map(({ name, content }) => ({
    name,
    content: name === "metrics" ? content : scrubber.scrub(content, true),
  }));
  return scrubbed.every(({ content }, at) => content === sections[at]?.content)
    ? undefined
    : serializePfm({ meta, sections: scrubbed });
}

/** files.ini keeps its patterns and keys: a protection loses its reason, and still protects. */
export function scrubbedFileNotes(bytes: Buffer, scrubber: Scrubber): Buffer | undefined {
  const { text, style } = decodeText(bytes);
  const lines = text.split("\n").map((line) => {
    const words = ENTRY.test(line) ? (ENTRY.exec(line)?.[2] ?? "") : line.replace(/^\s*[#;]\s*/, "");
    const start = line.lastIndexOf(words);
    return HEADING.test(line) || !scrubber.names(words) ? line : line.slice(0, start) + scrubber.scrub(words, false);
  });
  return lines.join("\n") === text ? undefined : encodeText(lines.join("\n"), style);
}
