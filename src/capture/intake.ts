import { basename, extname, join, resolve } from "node:path";
import { contentHash, headingOf, tagsOf } from "../catalog/card.ts";
import { edit, type Library, openLibrary } from "../catalog/library.ts";
import { decodeText } from "../disk/encoding.ts";
import { readBytes, statOf } from "../disk/files.ts";
import { pathInside } from "../disk/paths.ts";
import { DaybookError, explain } from "../errors.ts";
import type { Progress } from "../progress.ts";
import { redact } from "../secrets/index.ts";
import { load } from "../self.ts";
import { Change } from "../store/change.ts";
import type { FieldChanges } from "../store/frontmatter.ts";
import { withTildeExpanded } from "../store/home.ts";
import { parseNote } from "../store/note.ts";
import type { Store } from "../store/store.ts";
import { fenced } from "../text/markdown.ts";
import { count, oneLine, unique } from "../text/prose.ts";
import { isUrl } from "./clip.ts";
import { addToInbox } from "./inbox.ts";
import type { Origin } from "./origin.ts";

const MAX_FILE_BYTES = 1 << 20;
const MAX_FILES = 2000;

export interface Intake {
  isPreview: boolean;
  taken: { file: string; id: string; bytes: number; warnings?: string[] }[];
  skipped: { file: string; reason: string }[];
  /** Daybook uses no network: the model fetches these and clips them. */
  urls: string[];
}

/** Copies text files into the inbox. The files themselves are not touched. */
export function intake(
  store: Store,
  sources: string[],
  isPreview: boolean,
  origin: Origin,
  progress: Progress,
): Intake {
  const result: Intake = { isPreview, taken: [], skipped: [], urls: sources.filter(isUrl) };
  const files = unique(
    sources.flatMap((source) => {
      const found = isUrl(source) ? undefined : filesOf(store, source);
      if (found?.length === 0) result.skipped.push({ file: source, reason: "no file matches it. Check the path." });
      return found ?? [];
    }),
  );
  if (files.length > MAX_FILES) {
    throw new DaybookError(`that is ${files.length} files, and one intake takes ${MAX_FILES}. Name fewer folders.`);
  }
  const plan = (change: Change, library: Library): void => {
    const known = new Map(library.notes.map((card) => [card.sourceHash, card.id]));
    for (const [at, path] of files.entries()) {
      progress("Reading", at, files.length);
      const file = pathInside(store.root, path) ?? path;
      try {
        const { title, fields, body, bytes, warnings } = readSource(path);
        const hash = contentHash(body);
        if (known.has(hash)) throw new DaybookError(`it is already stored as ${known.get(hash)}.`);
        const about = { type: "reference", title, ...fields, area: origin.area, source: file, source_hash: hash };
        const { id } = addToInbox(change, library, title, about, body);
        known.set(hash, id);
        result.taken.push({ file, id, bytes, warnings });
      } catch (error) {
        result.skipped.push({ file, reason: explain(error) });
      }
    }
    change.label = `intake of ${count(result.taken.length, "file")}`;
  };
  if (isPreview) plan(new Change(), openLibrary(store));
  else edit(store, plan);
  return result;
}

function filesOf(store: Store, source: string): string[] {
  const expanded = withTildeExpanded(source, store.env);
  const path = resolve(store.cwd, expanded);
  const stat = statOf(path);
  if (stat && !stat.isDirectory()) return [path];
  const { globSync } = load<typeof import("tinyglobby")>("tinyglobby");
  const options = { cwd: stat ? path : store.cwd, ignore: ["**/node_modules/**"], followSymbolicLinks: false };
  const pattern = process.platform === "win32" ? expanded.replaceAll("\\", "/") : expanded;
  return globSync(stat ? "**/*" : pattern, { ...options, absolute: true })
    .map((found) => join(found))
    .sort();
}

interface Source {
  title: string;
  fields: FieldChanges;
  body: string;
  bytes: number;
  warnings?: string[];
}

function readSource(path: string): Source {
  const stat = statOf(path);
  if (!stat?.isFile()) throw new DaybookError("it is not an ordinary file.");
  if (stat.size > MAX_FILE_BYTES) throw new DaybookError("it is over 1 MB. Split it, or take a part with /clip.");
  const bytes = readBytes(path) ?? Buffer.alloc(0);
  if (bytes.toString("latin1", 0, 5) === "%PDF-") throw new DaybookError("it is a PDF. Have Claude read and /clip it.");
  if (/\.(png|jpe?g|gif|webp|ico|zip|gz|docx|xlsx|pptx)$/i.test(path))
    throw new DaybookError("it is binary, not text.");
  const text = redact(decodeText(bytes).text);
  if (!text.trim()) throw new DaybookError("it is empty.");
  const extension = extname(path).slice(1).toLowerCase();
  if (!/^(md|markdown|mdx|txt|text|)$/.test(extension)) {
    return { title: basename(path), fields: {}, body: `${fenced(text, extension)}\n`, bytes: stat.size };
  }
  const note = parseNote(path, Buffer.from(text));
  if (note.fault) throw note.fault;
  // Only what describes the text is copied: a `deny` or a scope in someone's file must not become ours.
  const fields = {
    summary: note.fields.text("summary", "description"),
    tags: tagsOf(note.fields),
    written: note.fields.day("date", "created"),
  };
  const title = oneLine(headingOf(note) ?? basename(path, extname(path)), 100);
  const { warnings } = note.fields;
  return { title, fields, body: `${note.body.trim()}\n`, bytes: stat.size, ...(warnings.length > 0 && { warnings }) };
}
