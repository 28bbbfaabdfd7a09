// What the segment writer and the segment reader agree on.
import type { Day } from "../../text/calendar.ts";
import { stem } from "../../text/stem.ts";
import { isStopWord } from "../../text/stop-words.ts";
import type { Doc } from "../types.ts";

/** Raise this with any change to the files, the tokenizer, the stemmer or the stop words. */
export const FORMAT = 2;

/** A position is a character offset. The title and keywords lie below this one, and the text starts at it. */
export const TEXT_START = 1 << 16;

/** Text is stored in pieces of this many characters, so a snippet never reads a whole doc. */
export const PIECE_LENGTH = 8192;

export interface SegmentInfo {
  name: string;
  bytes: number;
  docCount: number;
  /** The number of words in the docs that are not deleted. */
  liveWords: number;
  deleted: number[];
  /** The offsets of the blobs that lead to all others. */
  blobs: Record<Column | "dictionary", number>;
}

/** One number for each doc. `standing` holds its newest day above eight bits of prior. */
export type Column = "lengths" | "standing" | "keyHashes" | "records";

/** Sorted terms, each with the offset of its postings or, at the top level, of the block that it starts. */
export type DictionaryBlock = [terms: string[], offsets: number[]];

export type StoredDoc = Omit<Doc<unknown>, "text"> & { pieces: number[] };

export const termOf = (token: string): string | undefined => (isStopWord(token) ? undefined : stem(token));

// Facets and dates are terms too, under first characters that no word has.
export const facetTerm = (facet: string): string => `!${facet}`;
export const dayTerm = (day: Day): string => `$${day}`;
export const monthTerm = (day: Day): string => `%${day.slice(0, 7)}`;

/** Days since the year 0, which leaves 0 for "no date". */
export const dayNumber = (day: Day): number => Date.parse(day) / 86_400_000 + 719_529;
