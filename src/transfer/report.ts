export const REDACTED = "secrets or private text in it were redacted.";

export interface Remark {
  /** A file of the source, with a line or an id where it holds many entries. */
  from: string;
  reason: string;
  /** It should have been readable. Without this, it was left out by design. */
  isFault?: true;
}

export interface Arrival {
  from: string;
  /** A note's kind, `file notes` or `file`. */
  kind: string;
  path: string;
}

/** What an import did, or would do. */
export class Report {
  readonly added: Arrival[] = [];
  /** What was here, and gained dates, entries or the source's newer text. */
  readonly updated: Arrival[] = [];
  /** How many things were here already. */
  known = 0;
  readonly skipped: Remark[] = [];
  /** What came in, but not quite as it was. */
  readonly warnings: Remark[] = [];
}
