import { PfmError } from "./document.ts";
export declare const MAGIC_PREFIX = "#!PFM";
export declare const INLINE_MAGIC = "#!PFM/1.0";
export declare const STREAM_MAGIC = "#!PFM/1.0:STREAM";
export declare const HEADER_PREFIX = "#@";
export declare const END_MARKER = "#!END";
export declare const TRAILER_HEADER = "#@index-trailing\n";
export declare const LF = 10;
export declare const BACKSLASH = 92;
export declare function isReservedName(name: string): boolean;
export declare function isWellFormedName(name: string): boolean;
export declare function illegalName(name: string): PfmError;
export declare function isSectionName(name: string): boolean;
export declare function sectionHeader(name: string): string;
/** With its LF. */
export declare const headerLength: (name: string) => number;
/** Splits before each line that needs a backslash. Only LF ends a line: CR and U+2028 do not. */
export declare function splitAtEscapes(content: string): string[];
export declare function escapeContent(content: string): string;
/** The result lies in `room` if that is given, which may be `escaped` itself. */
export declare function unescapeBytes(escaped: Buffer, room?: Buffer): Buffer;
/** Works on bytes, so that the text is built only once. */
export declare function unescapeContent(escaped: Buffer): string;
/** Where the next line that starts with `marker` begins, or -1. */
export declare function findLine(bytes: Buffer, marker: string, from?: number): number;
export declare function withLineFeeds(text: string): string;
/** Text that both reference readers give back unchanged: Python's rewrites CR, and JavaScript's drops a final LF. */
export declare function portableText(text: string): string;
