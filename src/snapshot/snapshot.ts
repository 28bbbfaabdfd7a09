import type { About, LeftOut, Selection } from "./format/about.ts";

export type { About, LeftOut, Selection };

export interface SnapshotFile {
  /** From the snapshot's root, with forward slashes. */
  path: string;
  /** For a symbolic link, its target. */
  bytes: Buffer;
  kind: "file" | "executable" | "link";
  /** How many secrets were taken out of `bytes`. */
  redacted: number;
}

export interface Snapshot {
  about: About;
  files: SnapshotFile[];
}

export const sum = (amounts: number[]): number => amounts.reduce((total, amount) => total + amount, 0);

export const FORMATS = ["pfm", "md", "pdf"] as const;
export type Format = (typeof FORMATS)[number];

export const DEFAULT_BUDGET = 50_000;
