import { type PfmKind } from "./document.ts";
/** Where a section's escaped bytes and their added LF lie: what a correct index says of it. */
export interface IndexEntry {
    name: string;
    offset: number;
    length: number;
}
export interface Layout {
    kind: PfmKind;
    finalized: boolean;
    /** The file without a BOM and with CRLF undone. Offsets count in these bytes. */
    bytes: Buffer;
    meta: Map<string, string>;
    entries: IndexEntry[];
    trailingChecksum: string | undefined;
    /** The lines of the index as the file has them, if it has one. */
    writtenIndex: string | undefined;
    /** Where the trailer or the end marker starts, or else the end of the bytes. */
    sectionsEnd: number;
    /** Something follows the end marker's line, such as a second file. No reader sees it. */
    hasSurplus: boolean;
}
/** Finds the parts of a file by its markers. A written index is never trusted: the reference writers get it wrong. */
export declare function scanPfm(input: Uint8Array): Layout;
export declare function hasBom(bytes: Uint8Array): boolean;
/** Needs only the first line. */
export declare function kindOf(file: Buffer): PfmKind;
export declare function splitTrailer(trailer: string): {
    index: string;
    checksum: string | undefined;
};
export declare function formatIndex(entries: readonly IndexEntry[], shift?: number): string;
