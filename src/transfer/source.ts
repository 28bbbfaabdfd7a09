import { join } from "node:path";
import { stripVTControlCharacters, type TextDecoder } from "node:util";
import { readBytes, statOf } from "../disk/files.ts";
import { pathInside, realPath } from "../disk/paths.ts";
import { DaybookError, explain } from "../errors.ts";
import { redact } from "../secrets/index.ts";
import { MAX_NOTE_BYTES } from "../store/note.ts";
import type { Store } from "../store/store.ts";
import { type Day, isDay, localDay } from "../text/calendar.ts";
import { parseDay } from "../wording/parse-day.ts";
import { decodeImported } from "./decode.ts";
import type { Item } from "./item.ts";
import { REDACTED, type Report } from "./report.ts";
import { walk } from "./walk.ts";

/** Under the longest text that Node can hold. */
export const MAX_SOURCE_BYTES = 400 << 20;

export const isMarkdown = (file: string): boolean => /\.(md|markdown)$/i.test(file);

/** A kind of store that `import` knows. */
export interface Reader {
  kind: string;
  /** Whether a folder is such a store. */
  recognises(source: Source): boolean;
  /** Where that tool keeps it. */
  usualPlace?(store: Store): string | undefined;
  read(source: Source): void;
}

/** A folder that is being imported, and what has been found in it. Nothing in it is ever written. */
export class Source {
  readonly items: Item[] = [];
  /** Sections for files.ini. */
  readonly fileNotes: string[] = [];
  readonly root: string;
  readonly store: Store;
  readonly report: Report;
  /** Which project to take from a store that has several. */
  project: string | undefined;
  codePage: TextDecoder | undefined;
  onFile: (done: number, total: number) => void = () => undefined;

  constructor(root: string, store: Store, report: Report) {
    this.root = realPath(root);
    this.store = store;
    this.report = report;
  }

  has(file: string): boolean {
    return statOf(join(this.root, file)) !== undefined;
  }

  /** Reads every file below a folder. One that cannot be read is listed, and the others still come in. */
  eachIn(folder: string, read: (file: string) => void): void {
    const { files, passed } = walk(this.root, folder);
    this.report.skipped.push(...passed);
    files.forEach((file, at) => {
      this.onFile(at, files.length);
      this.attempt(file, () => read(file));
    });
  }

  ifPresent(file: string, read: (file: string) => void): void {
    if (this.has(file)) this.attempt(file, () => read(file));
  }

  attempt(from: string, read: () => void): void {
    try {
      read();
    } catch (error) {
      this.report.skipped.push({ from, reason: explain(error), isFault: true });
    }
  }

  skip(from: string, reason: string): void {
    this.report.skipped.push({ from, reason });
  }

  warn(from: string, reason: string): void {
    this.report.warnings.push({ from, reason });
  }

  text(file: string): string {
    const path = realPath(join(this.root, file));
    if (!pathInside(this.root, path)) throw new DaybookError("it is a link out of the source. Import its target.");
    const stat = statOf(path);
    if (!stat?.isFile()) throw new DaybookError("it is not an ordinary file.");
    const limit = isMarkdown(file) ? MAX_NOTE_BYTES : MAX_SOURCE_BYTES;
    if (stat.size > limit) throw new DaybookError(`it is over ${limit >> 20} MB. Split it.`);
    const bytes = readBytes(path) ?? Buffer.alloc(0);
    if (bytes.toString("latin1", 0, 9) === "#!PFM-ENC") throw new DaybookError("it is encrypted. Use `pfm decrypt`.");
    return decodeImported(bytes, this.codePage, (reason) => this.warn(file, reason));
  }

  /** Without pasted colour codes. Redacted as a whole, since a private span may run over several entries. */
  prose(file: string): string {
    const text = stripVTControlCharacters(this.text(file));
    const clean = redact(text);
    if (clean !== text) this.warn(file, REDACTED);
    return clean;
  }

  /** An entry's date or, failing that, its file's. */
  dated(written: string | undefined, from: string, file: string): Pick<Item, "day" | "isDayGuessed"> {
    const day = this.day(written, from);
    return day ? { day } : { day: this.dayOfFile(file), isDayGuessed: true };
  }

  /** The day that a file's name gives, or else the day on which it was last written. */
  dayOfFile(file: string): Day {
    const named = /(?:^|\/)(\d{4}-\d\d-\d\d)[^/]*$/.exec(file)?.[1] ?? "";
    return isDay(named) ? named : localDay(statOf(join(this.root, file))?.mtime ?? this.store.now());
  }

  /** A written date, or seconds or milliseconds since 1970. One that could mean two days is reported, not guessed. */
  day(written: string | undefined, from: string): Day | undefined {
    if (!written) return undefined;
    if (/^\d{9,13}(\.\d+)?$/.test(written))
      return localDay(new Date(Number(written) * (Number(written) < 1e11 ? 1000 : 1)));
    const day = parseDay(written);
    if (!day) this.warn(from, `"${written}" is not a date, or could be more than one. Write it as YYYY-MM-DD.`);
    return day;
  }
}
