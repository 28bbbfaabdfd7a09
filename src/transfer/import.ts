import { utimesSync } from "node:fs";
import { basename } from "node:path";
import { refresh } from "../catalog/catalog.ts";
import { Library, openLibrary } from "../catalog/library.ts";
import { fileNotesPath } from "../code/file-notes.ts";
import { decoderFor } from "../disk/encoding.ts";
import { UsageError } from "../errors.ts";
import type { Progress } from "../progress.ts";
import { redact } from "../secrets/index.ts";
import { Change, transact } from "../store/change.ts";
import type { Store } from "../store/store.ts";
import { oneLine } from "../text/prose.ts";
import type { PrivateShelf } from "./bundle.ts";
import { locate, readSource } from "./detect.ts";
import { Graveyard } from "./forgotten.ts";
import { mergedFileNotes } from "./merge-settled.ts";
import { Placer } from "./place.ts";
import type { Remark, Report } from "./report.ts";
import { Restorer } from "./restore.ts";
import type { Source } from "./source.ts";

export interface ImportOptions {
  path?: string;
  kind?: string;
  shelf?: PrivateShelf;
  project?: string;
  encoding?: string;
  withForgotten?: boolean;
  isPreview: boolean;
}

export interface Imported extends Report {
  isPreview: boolean;
  source: string;
  kinds: string[];
}

/** Takes a source in as one change, which one `undo` takes back. */
export function importSource(store: Store, options: ImportOptions, progress: Progress): Imported {
  const { isPreview, shelf } = options;
  const path = locate(store, options.path, options.kind);
  const { source, kinds, bundle } = readSource(store, path, options.kind, (opened) => {
    opened.project = options.project;
    opened.codePage = options.encoding ? decoderFor(options.encoding) : undefined;
    opened.onFile = (done, total) => progress("Reading", done, total);
  });
  if (bundle && shelf) throw new UsageError("an export goes back to the shelves that it came from. Leave out --shelf.");
  const { report } = source;

  const plan = (change: Change, library: Library): Map<string, Date> => {
    change.label = `import ${oneLine(redact(basename(path)), 50)} (${kinds.join(", ")})`;
    const graveyard = options.withForgotten ? undefined : new Graveyard(store);
    if (!bundle) {
      new Placer(change, library, store[shelf ?? "project"], source, graveyard).place();
      addFileNotes(change, source);
      return new Map();
    }
    const restorer = new Restorer(change, library, report, graveyard);
    restorer.restore(bundle, (done) => progress("Checking", done, bundle.length));
    return restorer.times;
  };
  if (isPreview) plan(new Change(), openLibrary(store));
  else {
    const times = transact(store, (change) => plan(change, new Library(store)));
    for (const [file, time] of times) utimesSync(file, time, time);
    for (const written of [store.project, store.user]) refresh(store, written, "notes");
  }
  return {
    isPreview,
    source: path,
    kinds,
    ...report,
    skipped: shown(report.skipped),
    warnings: shown(report.warnings),
  };
}

function addFileNotes(change: Change, { store, fileNotes, report }: Source): void {
  if (fileNotes.length === 0) return;
  change.watch(fileNotesPath(store));
  const bytes = mergedFileNotes(store, fileNotes.map((section) => redact(section)).join("\n"));
  if (bytes) {
    change.write(fileNotesPath(store), bytes);
    report.updated.push({
      from: "roles, rules and protections of files",
      kind: "file notes",
      path: fileNotesPath(store),
    });
  } else report.known++;
}

/** A remark may quote the source. */
function shown(remarks: Remark[]): Remark[] {
  const clean = remarks.map((remark) => ({ ...remark, from: redact(remark.from), reason: redact(remark.reason) }));
  return [...new Map(clean.map((remark) => [`${remark.from} ${remark.reason}`, remark])).values()];
}
