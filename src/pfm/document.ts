import { DaybookError } from "../errors.ts";

export interface Section {
  name: string;
  content: string;
}

export interface PfmDocument {
  meta: Map<string, string>;
  sections: Section[];
}

export type PfmKind = "inline" | "stream";

export interface ParsedPfm extends PfmDocument {
  kind: PfmKind;
  /** True if the file has its end marker. */
  finalized: boolean;
  /** From the meta, or else from a stream's trailer. */
  storedChecksum: string | undefined;
}

export class PfmError extends DaybookError {}

/** The file is not the open stream that the caller left there. Nothing was changed. */
export class StreamGone extends PfmError {}

export const PFM_LIMITS = {
  fileBytes: 100 * 1024 * 1024,
  sections: 10_000,
  customKeys: 100,
  nameLength: 64,
} as const;

export function checkSize(bytes: number): void {
  if (bytes <= PFM_LIMITS.fileBytes) return;
  throw new PfmError(`a PFM file holds at most 100 MiB, and this one takes ${bytes} bytes. Split it into several.`);
}

export function checkSectionCount(count: number, limit: number = PFM_LIMITS.sections): void {
  if (count <= limit) return;
  throw new PfmError(`the PFM file has more than ${limit} sections. Join some, or split it into several files.`);
}

/** A piece of untrusted text, short and printable enough for a message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 70 ? `${text.slice(0, 70)}...` : text);
}
