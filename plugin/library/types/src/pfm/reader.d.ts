import { type PfmKind } from "./document.ts";
import { type IndexEntry } from "./scan.ts";
import { type Validity } from "./validate.ts";
/**
 * Reads single sections by their offsets, without loading the file. An unclosed stream is searched for its headers.
 * Any other file whose index is missing or proves wrong is loaded and scanned once. Close it when done.
 */
export declare class PfmReader {
    #private;
    constructor(path: string);
    get kind(): PfmKind;
    /** True if the file has its end marker. */
    get finalized(): boolean;
    get meta(): ReadonlyMap<string, string>;
    /** The sections' names and places, in file order. */
    get entries(): readonly IndexEntry[];
    /** True once the written index has been found to disagree with the sections. */
    get hasWrongIndex(): boolean;
    /** The content of the first section of that name, or of a later one, counted from 0. The checksum is not checked. */
    read(name: string, occurrence?: number): string | undefined;
    /** The same verdict as `validatePfm`. A sound file is checked in constant memory. */
    validate(): Validity;
    close(): void;
}
