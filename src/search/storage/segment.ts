import { closeSync, fstatSync, openSync } from "node:fs";
import { join } from "node:path";
import { errorCode } from "../../errors.ts";
import type { Doc } from "../types.ts";
import { BlobReader, hashText } from "./blobs.ts";
import { type Column, type DictionaryBlock, PIECE_LENGTH, type SegmentInfo, type StoredDoc } from "./layout.ts";
import { lastAtMost, type Postings, viewPostings } from "./postings.ts";

/** An open segment file. It stays readable when an update unlinks it. */
export class Segment {
  readonly info: SegmentInfo;
  private readonly file: number;
  private readonly blobs: BlobReader;
  private readonly blocks = new Map<number, DictionaryBlock>();
  private readonly columns: Partial<Record<Column, Uint32Array>> = {};

  private constructor(info: SegmentInfo, file: number) {
    this.info = info;
    this.file = file;
    this.blobs = new BlobReader(file, info.bytes, hashText(info.name));
  }

  /** Undefined if the file is gone or has the wrong size. */
  static open(folder: string, info: SegmentInfo): Segment | undefined {
    let file: number;
    try {
      file = openSync(join(folder, info.name), "r");
    } catch (error) {
      // Windows answers EPERM for a file that is deleted but still open elsewhere.
      if (errorCode(error) === "ENOENT" || errorCode(error) === "EPERM") return undefined;
      throw error;
    }
    if (fstatSync(file).size === info.bytes) return new Segment(info, file);
    closeSync(file);
    return undefined;
  }

  close(): void {
    closeSync(this.file);
  }

  column(name: Column): Uint32Array {
    this.columns[name] ??= this.blobs.numbers(this.info.blobs[name]);
    return this.columns[name];
  }

  postings(term: string): Postings | undefined {
    const [firstTerms, blockOffsets] = this.block(this.info.blobs.dictionary);
    const blockOffset = blockOffsets[lastAtMost(firstTerms, term)];
    if (blockOffset === undefined) return undefined;
    const [terms, offsets] = this.block(blockOffset);
    const offset = offsets[terms.indexOf(term)];
    return offset === undefined ? undefined : viewPostings(this.blobs.numbers(offset));
  }

  /** The terms from `first` to `last`, both included. Some may belong to deleted docs only. */
  termsBetween(first: string, last: string): string[] {
    const [firstTerms, blockOffsets] = this.block(this.info.blobs.dictionary);
    return blockOffsets
      .slice(Math.max(0, lastAtMost(firstTerms, first)), lastAtMost(firstTerms, last) + 1)
      .flatMap((offset) => this.block(offset)[0].filter((term) => term >= first && term <= last));
  }

  stored(doc: number): StoredDoc {
    return this.blobs.json(this.column("records")[doc] as number);
  }

  text(stored: StoredDoc, start: number, end: number): string {
    const firstPiece = Math.floor(start / PIECE_LENGTH);
    const skipped = firstPiece * PIECE_LENGTH;
    return stored.pieces
      .slice(firstPiece, Math.ceil(end / PIECE_LENGTH))
      .map((offset) => this.blobs.json<string>(offset))
      .join("")
      .slice(start - skipped, end - skipped);
  }

  *liveDocs(): Generator<Doc<unknown>> {
    const deleted = new Set(this.info.deleted);
    for (let doc = 0; doc < this.info.docCount; doc++) {
      if (deleted.has(doc)) continue;
      const stored = this.stored(doc);
      yield { ...stored, text: this.text(stored, 0, Number.POSITIVE_INFINITY) };
    }
  }

  private block(offset: number): DictionaryBlock {
    const block = this.blocks.get(offset) ?? this.blobs.json<DictionaryBlock>(offset);
    this.blocks.set(offset, block);
    return block;
  }
}
