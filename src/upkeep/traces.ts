import { join, resolve } from "node:path";
import { withRecordLock } from "../conversation/conversation.ts";
import { readRecord, recordKeys, writeRecord } from "../conversation/record.ts";
import { rewriteShown } from "../conversation/shown.ts";
import { decodeText } from "../disk/encoding.ts";
import { removeFile } from "../disk/files.ts";
import { readChangesets, updateChangesets } from "../guard/changesets.ts";
import { listProjects } from "../store/identity.ts";
import { type Entry, entries, entryPath, fromImage, type Image } from "../store/journal.ts";
import { stemOf } from "../store/layout.ts";
import { updateMarks } from "../store/marks.ts";
import { type Note, parseNote } from "../store/note.ts";
import type { Store } from "../store/store.ts";
import type { Scrubber } from "./scrubber.ts";

/** A note that is no longer on a shelf, as the journal last had it. */
export function inJournal(store: Store, id: string): Note | undefined {
  for (const { files } of entries(store)) {
    const file = files.find(({ path }) => path.endsWith(".md") && stemOf(path) === id);
    const bytes = file && fromImage(file.before ?? file.after);
    if (bytes) return parseNote(resolve(store.home, file.path), bytes);
  }
  return undefined;
}

function textOf(image: Image): string {
  if (image === null || typeof image === "string") return image ?? "";
  const bytes = fromImage(image) ?? Buffer.alloc(0);
  try {
    return decodeText(bytes).text;
  } catch {
    return bytes.toString();
  }
}

/** Deletes the journal's entries that hold the text, and counts them. A sync from another project has them too. */
export function purgeJournal(store: Store, scrubber: Scrubber, removed: string[], isPreview: boolean): number {
  const holdsIt = (entry: Entry, isOwn: boolean): boolean =>
    entry.files.some(({ path, before, after }) => {
      if (!isOwn && !["user/", `projects/${store.name}/`].some((shelf) => path.startsWith(shelf))) return false;
      const isLoose = /\/(sessions|handoffs|daily|blocks)\//.test(path);
      const texts = [entry.label, textOf(before), textOf(after)];
      return (
        removed.includes(resolve(store.home, path)) || texts.some((text) => scrubber.scrub(text, isLoose) !== text)
      );
    });
  let found = 0;
  for (const name of listProjects(store.home)) {
    const owner = { ...store, state: join(store.home, "state", name) };
    const all = [...entries(owner)];
    const numbers = new Set(all.filter((entry) => holdsIt(entry, name === store.name)).map(({ number }) => number));
    // An undo whose entry is gone would cancel the next entry to be given that number.
    for (const { number, undoes } of all) if (undoes !== undefined && numbers.has(undoes)) numbers.add(number);
    if (!isPreview) for (const number of numbers) removeFile(entryPath(owner, number));
    found += numbers.size;
  }
  return found;
}

/** The hooks' own records, from which a checkpoint would be written again. */
export function scrubRecords(store: Store, scrubber: Scrubber, ids: string[]): void {
  const clean = (text: string): string => scrubber.scrub(text, true);
  for (const key of recordKeys(store)) {
    withRecordLock(store, key, 30_000, () => {
      rewriteShown(store, key, (id) => (ids.includes(id.replace(/#.*/, "")) || clean(id) !== id ? "forgotten" : id));
      const record = readRecord(store, key);
      if (!record) return;
      const before = JSON.stringify(record);
      const { first, latest, corrections, files, tasks, answer } = record.checkpoint;
      record.checkpoint = {
        ...{ first: first && clean(first), latest: latest.map(clean), corrections: corrections.map(clean) },
        files: files.map(clean),
        tasks: tasks.map((task) => ({ ...task, subject: clean(task.subject) })),
        answer: answer && clean(answer),
      };
      record.unsaved.files = record.unsaved.files.map(clean);
      record.calls = record.calls.map((call) => ({ ...call, subject: clean(call.subject) }));
      if (record.summaryProbe) record.summaryProbe = clean(record.summaryProbe);
      if (JSON.stringify(record) !== before) writeRecord(store, record);
    });
  }
  if (readChangesets(store).length > 0) {
    updateChangesets(store, (all) => {
      for (const one of all) {
        Object.assign(one, {
          change: clean(one.change),
          alternatives: one.alternatives.map(clean),
          blocker: one.blocker && clean(one.blocker),
        });
      }
      return [];
    });
  }
  updateMarks(store, ({ used = {} }) => ({
    used: Object.fromEntries(Object.entries(used).filter(([id]) => !ids.includes(id))),
  }));
}
