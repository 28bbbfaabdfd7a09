import type { ParsedPfm } from "./document.ts";
import { type IndexEntry, type Layout } from "./scan.ts";
/** Reads an inline file or a stream, even one that was cut or never closed. It does not check the checksum. */
export declare function parsePfm(bytes: Uint8Array): ParsedPfm;
export declare function documentOf(layout: Layout): ParsedPfm;
export declare function escapedContent(bytes: Buffer, { offset, length }: IndexEntry): Buffer;
/** A section that was cut may lack it. */
export declare function withoutAddedLf(section: Buffer): Buffer;
