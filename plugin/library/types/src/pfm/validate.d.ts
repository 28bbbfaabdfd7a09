import { type Layout } from "./scan.ts";
export type Validity = {
    valid: true;
} | {
    valid: false;
    reason: string;
};
export declare const NEVER_CLOSED = "the stream was never closed. If its writer has stopped, close it with `daybook pfm recover`.";
/** Valid means readable, with the right magic bytes and a checksum that matches. Signatures are judged apart. */
export declare function validatePfm(bytes: Uint8Array): Validity;
export declare function validityOf(fault: () => string | undefined): Validity;
export declare function findFault(layout: Layout, bom: boolean): string | undefined;
/** What shows that the sections are not the ones that were written. */
export declare function findDamage(layout: Layout): string | undefined;
export declare function hasWrongIndex({ writtenIndex, entries }: Layout): boolean;
export declare function storedChecksums(file: Pick<Layout, "meta" | "trailingChecksum">): string[];
/** Goes some lines at a time, so that a large file is not held twice. */
export declare function checksumOf({ bytes, entries }: Layout): string;
