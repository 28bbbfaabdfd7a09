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
export declare class PfmError extends DaybookError {
}
/** The file is not the open stream that the caller left there. Nothing was changed. */
export declare class StreamGone extends PfmError {
}
export declare const PFM_LIMITS: {
    readonly fileBytes: number;
    readonly sections: 10000;
    readonly customKeys: 100;
    readonly nameLength: 64;
};
export declare function checkSize(bytes: number): void;
export declare function checkSectionCount(count: number, limit?: number): void;
/** A piece of untrusted text, short and printable enough for a message. */
export declare function quote(text: string): string;
