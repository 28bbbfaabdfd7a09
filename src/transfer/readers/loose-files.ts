import { join, posix } from "node:path";
import { pathInside } from "../../disk/paths.ts";
import { DaybookError } from "../../errors.ts";
import { HOT_PAGE, stemOf } from "../../store/layout.ts";
import { isDay } from "../../text/calendar.ts";
import { addDocument } from "../documents.ts";
import { jsonLines } from "../records.ts";
import { isMarkdown, type Reader, type Source } from "../source.ts";
import { BACKLOG, readAriaBacklog } from "./aria.ts";
import { readCodeviraYaml, readDecisions } from "./codevira.ts";
import { addJsonMemory, readJsonMemories } from "./json-memories.ts";
import { readMegasaverMemories } from "./megasaver.ts";
import { hasKitMemories, readKitMemories } from "./memory-kit.ts";

/** Any folder: an Obsidian vault, plain Markdown, files of JSON memories. */
export const markdownFolder: Reader = {
  kind: "markdown",
  recognises: () => true,
  read: (source) =>
    source.eachIn("", (file) => {
      const { team } = source.store;
      if (team && pathInside(team.path, join(source.root, file))) source.skip(file, "it is on the team shelf.");
      else if (!/\.json$/i.test(file)) readMarkdown(source, file);
      else if (!readJsonMemories(source, file)) source.skip(file, "it has no list of memories.");
    }),
};

/** A daily note is a log. No folder's name makes a note a rule. */
function readMarkdown(source: Source, file: string): void {
  if (isDay(stemOf(file))) addDocument(source, file, "log", posix.basename(file));
  else addDocument(source, file, "article", file);
}

/** Reads one file by what it holds, and gives the kind that it took it for. */
export function readLooseFile(source: Source, file: string, text: string, isPlain: boolean): string {
  const as = (kind: string, read: (source: Source, file: string) => void): string => {
    read(source, file);
    return kind;
  };
  if (isMarkdown(file)) {
    if (!isPlain && file === HOT_PAGE && hasKitMemories(text)) return as("memory-kit", readKitMemories);
    return !isPlain && BACKLOG.test(file) ? as("aria", readAriaBacklog) : as("markdown", readMarkdown);
  }
  if (/\.ya?ml$/i.test(file)) return as("codevira", readCodeviraYaml);
  if (/\.(jsonl|ndjson)$/i.test(file)) {
    if (/"decision"\s*:/i.test(text)) return as("codevira", readDecisions);
    if (/"project_?id"\s*:/i.test(text)) return as("megasaver", readMegasaverMemories);
    for (const { row, from } of jsonLines(source, file)) addJsonMemory(source, row, from, file);
    return "json";
  }
  if ((/\.json$/i.test(file) || /^\s*[[{]/.test(text)) && readJsonMemories(source, file)) return "json";
  throw new DaybookError("it is not an export, Markdown or a list of memories. For other text, use `intake`.");
}
