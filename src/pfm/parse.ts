import type { ParsedPfm, Section } from "./document.ts";
import { type IndexEntry, type Layout, scanPfm } from "./scan.ts";
import { LF, unescapeContent } from "./syntax.ts";

/** Reads an inline file or a stream, even one that was cut or never closed. It does not check the checksum. */
export function parsePfm(bytes: Uint8Array): ParsedPfm {
  return documentOf(scanPfm(bytes));
}

export function documentOf(layout: Layout): ParsedPfm {
  const { kind, finalized, meta, trailingChecksum } = layout;
  const storedChecksum = meta.get("checksum") || trailingChecksum;
  return { kind, finalized, meta, sections: sectionsOf(layout), storedChecksum };
}

function sectionsOf({ bytes, entries }: Layout): Section[] {
  return entries.map((entry) => ({ name: entry.name, content: unescapeContent(escapedContent(bytes, entry)) }));
}

export function escapedContent(bytes: Buffer, { offset, length }: IndexEntry): Buffer {
  return withoutAddedLf(bytes.subarray(offset, offset + length));
}

/** A section that was cut may lack it. */
export function withoutAddedLf(section: Buffer): Buffer {
  return section.at(-1) === LF ? section.subarray(0, -1) : section;
}
