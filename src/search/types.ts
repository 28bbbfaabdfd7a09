import type { Day } from "../text/calendar.ts";

export interface Doc<Data> {
  key: string;
  title: string;
  text: string;
  /** Tags and aliases. They weigh like the title. */
  keywords?: string[];
  dates: Day[];
  /** Opaque labels for filters, such as "type:rule". */
  facets: string[];
  /** Importance, from 0 to 1. It only breaks near ties. */
  prior: number;
  /** Small JSON, returned with a hit. */
  data: Data;
}

export interface Change<Data> {
  version: string;
  /** Each doc replaces any earlier one with its key, and wins over `remove`. Consumed lazily. */
  put: Iterable<Doc<Data>>;
  remove: Iterable<string>;
  /** Start from an empty index. */
  reset?: boolean;
  /** Leave no byte of a removed or replaced doc on disk. */
  scrub?: boolean;
}

export interface Filter {
  /** A doc needs at least one facet of each inner list. */
  all?: string[][];
  none?: string[];
  /** A doc needs one date from `since` to `until`, both included. */
  since?: Day;
  until?: Day;
}

export interface SearchOptions {
  limit: number;
  today: Day;
  filter?: Filter;
}

export interface Hit<Data> {
  /** The position of the doc's index in `folders`. */
  source: number;
  key: string;
  title: string;
  /** The best passage, on one line. */
  snippet: string;
  /** Where that passage starts in the doc's text. */
  offset: number;
  score: number;
  data: Data;
}

/** The index cannot be trusted. Build it again with `reset`. */
export class IndexDamaged extends Error {}
