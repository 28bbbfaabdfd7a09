import { join } from "node:path";
import { uniqueToken, writeAtomic } from "../../disk/files.ts";
import { isDay } from "../../text/calendar.ts";
import { scanTokens } from "../../text/tokenize.ts";
import type { Doc } from "../types.ts";
import { BlobWriter, hashText } from "./blobs.ts";
import {
  type Column,
  type DictionaryBlock,
  dayNumber,
  dayTerm,
  facetTerm,
  monthTerm,
  PIECE_LENGTH,
  type SegmentInfo,
  type StoredDoc,
  TEXT_START,
  termOf,
} from "./layout.ts";
import { Occurrences } from "./occurrences.ts";

export const SEGMENT_SUFFIX = ".segment";

const BLOCK_TERMS = 128;
const STOP_WORD = -1;
// These bound the memory of a build, and the time to rewrite one segment.
const MOST_STORED_BYTES = 14_000_000;
const MOST_OCCURRENCES = 1_500_000;
const MOST_TERMS = 200_000;

/** Builds one segment in memory. */
export class SegmentWriter {
  private readonly name = uniqueToken() + SEGMENT_SUFFIX;
  private readonly blobs = new BlobWriter(hashText(this.name));
  private readonly occurrences = new Occurrences();
  private readonly termIdOfToken = new Map<string, number>();
  private readonly columns: Record<Column, number[]> = { lengths: [], standing: [], keyHashes: [], records: [] };

  get docCount(): number {
    return this.columns.records.length;
  }

  get isFull(): boolean {
    const { count, termCount } = this.occurrences;
    return this.blobs.size > MOST_STORED_BYTES || count > MOST_OCCURRENCES || termCount > MOST_TERMS;
  }

  add(doc: Doc<unknown>): void {
    const dates = doc.dates.filter(isDay).sort();
    const labels = [...doc.facets.map(facetTerm), ...dates.map(dayTerm), ...dates.map(monthTerm)];
    for (const label of new Set(labels)) this.occurrences.add(this.occurrences.idOf(label), this.docCount, 0);
    // Half the room stays empty, so that no passage reaches from the heading into the text.
    const heading = [doc.title, ...(doc.keywords ?? [])].join("\n").slice(0, TEXT_START / 2);
    const newest = dates.at(-1);
    const prior = Math.round(255 * Math.min(1, Math.max(0, doc.prior || 0)));
    this.columns.lengths.push(this.addWords(heading, 0) + this.addWords(doc.text, TEXT_START));
    this.columns.standing.push((newest ? dayNumber(newest) : 0) * 256 + prior);
    this.columns.keyHashes.push(hashText(doc.key));
    this.columns.records.push(this.store(doc));
  }

  write(folder: string): SegmentInfo {
    const column = (name: Column): number => this.blobs.addNumbers(Uint32Array.from(this.columns[name]));
    const blobs = {
      dictionary: this.addDictionary(),
      lengths: column("lengths"),
      standing: column("standing"),
      keyHashes: column("keyHashes"),
      records: column("records"),
    };
    writeAtomic(join(folder, this.name), this.blobs.bytes(), { durable: false });
    const liveWords = this.columns.lengths.reduce((sum, length) => sum + length, 0);
    return { name: this.name, bytes: this.blobs.size, docCount: this.docCount, liveWords, deleted: [], blobs };
  }

  /** Returns the number of words. */
  private addWords(text: string, start: number): number {
    const doc = this.docCount;
    let count = 0;
    scanTokens(text, (token, offset, kind) => {
      const id = this.termIdOfToken.get(token) ?? this.learn(token);
      if (id === STOP_WORD) return;
      this.occurrences.add(id, doc, start + offset);
      if (kind === "word") count++;
    });
    return count;
  }

  private learn(token: string): number {
    const term = termOf(token);
    const id = term === undefined ? STOP_WORD : this.occurrences.idOf(term);
    this.termIdOfToken.set(token, id);
    return id;
  }

  private store({ key, title, text, keywords, dates, facets, prior, data }: Doc<unknown>): number {
    const stored: StoredDoc = { key, title, keywords, dates, facets, prior, data, pieces: [] };
    for (let at = 0; at < text.length; at += PIECE_LENGTH) {
      stored.pieces.push(this.blobs.addJson(text.slice(at, at + PIECE_LENGTH)));
    }
    return this.blobs.addJson(stored);
  }

  private addDictionary(): number {
    const [terms, offsets]: DictionaryBlock = [[], []];
    for (const [term, postings] of this.occurrences.byTerm()) {
      terms.push(term);
      offsets.push(this.blobs.addNumbers(postings));
    }
    const top: DictionaryBlock = [[], []];
    for (let at = 0; at < terms.length; at += BLOCK_TERMS) {
      top[0].push(terms[at] as string);
      top[1].push(this.blobs.addJson([terms.slice(at, at + BLOCK_TERMS), offsets.slice(at, at + BLOCK_TERMS)]));
    }
    return this.blobs.addJson(top);
  }
}
