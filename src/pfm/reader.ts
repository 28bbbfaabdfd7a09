import { closeSync, fstatSync, openSync, readFileSync } from "node:fs";
import { readAt } from "../disk/files.ts";
import { startChecksum } from "./checksum.ts";
import { checkSize, PfmError, type PfmKind } from "./document.ts";
import { visitSections, WINDOW_BYTES } from "./indexed-sections.ts";
import { outlineOpenStream } from "./open-stream.ts";
import { escapedContent, withoutAddedLf } from "./parse.ts";
import { hasBom, type IndexEntry, type Layout, scanPfm } from "./scan.ts";
import { unescapeContent } from "./syntax.ts";
import { findFault, hasWrongIndex, NEVER_CLOSED, storedChecksums, type Validity, validityOf } from "./validate.ts";
import { type Outline, readOutline } from "./written-index.ts";

/**
 * Reads single sections by their offsets, without loading the file. An unclosed stream is searched for its headers.
 * Any other file whose index is missing or proves wrong is loaded and scanned once. Close it when done.
 */
export class PfmReader {
  #file: number | undefined;
  #outline: Outline;
  #scanned: { layout: Layout; bom: boolean } | undefined;
  readonly #window = Buffer.allocUnsafe(WINDOW_BYTES);

  constructor(path: string) {
    this.#file = openSync(path, "r");
    try {
      const stats = fstatSync(this.#file);
      checkSize(stats.size);
      this.#outline = (stats.isFile() && this.#outlineOf(this.#file, stats.size)) || this.#scan().layout;
    } catch (error) {
      this.close();
      throw error;
    }
  }

  get kind(): PfmKind {
    return this.#outline.kind;
  }

  /** True if the file has its end marker. */
  get finalized(): boolean {
    return this.#outline.finalized;
  }

  get meta(): ReadonlyMap<string, string> {
    return this.#outline.meta;
  }

  /** The sections' names and places, in file order. */
  get entries(): readonly IndexEntry[] {
    return this.#outline.entries;
  }

  /** True once the written index has been found to disagree with the sections. */
  get hasWrongIndex(): boolean {
    return this.#scanned !== undefined && hasWrongIndex(this.#scanned.layout);
  }

  /** The content of the first section of that name, or of a later one, counted from 0. The checksum is not checked. */
  read(name: string, occurrence = 0): string | undefined {
    const file = this.#opened();
    const find = (): IndexEntry | undefined => this.entries.filter((entry) => entry.name === name)[occurrence];
    const indexed = find();
    if (this.#isOpenStream) {
      return indexed && unescapeContent(withoutAddedLf(readAt(file, indexed.offset, indexed.length)));
    }
    let content = "";
    if (indexed && this.#visit([indexed], (piece) => (content += piece.toString()))) return content;
    const { bytes } = this.#scan().layout;
    const scanned = find();
    return scanned && unescapeContent(escapedContent(bytes, scanned));
  }

  /** The same verdict as `validatePfm`. A sound file is checked in constant memory. */
  validate(): Validity {
    this.#opened();
    if (this.#isOpenStream) return { valid: false, reason: NEVER_CLOSED };
    const hash = startChecksum();
    const isSound = this.#visit(this.entries, (piece) => hash.update(piece));
    if (isSound && storedChecksums(this.#outline).includes(hash.digest("hex"))) return { valid: true };
    return validityOf(() => {
      const { layout, bom } = this.#scan();
      return findFault(layout, bom);
    });
  }

  close(): void {
    if (this.#file !== undefined) closeSync(this.#file);
    this.#file = undefined;
  }

  #outlineOf(file: number, size: number): Outline | undefined {
    return readOutline(file, size) ?? outlineOpenStream(file, size, this.#window);
  }

  /** The outline was found by its markers, so it needs no checking as a written index does. */
  get #isOpenStream(): boolean {
    return !this.#scanned && !this.finalized;
  }

  #visit(entries: readonly IndexEntry[], visit: (piece: Buffer) => void): boolean {
    return !this.#scanned && visitSections(this.#opened(), entries, this.#window, visit);
  }

  #scan(): { layout: Layout; bom: boolean } {
    if (this.#scanned) return this.#scanned;
    const file = this.#opened();
    const stats = fstatSync(file);
    const bytes = stats.isFile() ? readAt(file, 0, stats.size) : readFileSync(file);
    this.#scanned = { layout: scanPfm(bytes), bom: hasBom(bytes) };
    this.#outline = this.#scanned.layout;
    return this.#scanned;
  }

  #opened(): number {
    if (this.#file === undefined) throw new PfmError("the PFM reader is closed. Open a new one.");
    return this.#file;
  }
}
