/** The meta as a reader will see it once written: cleaned, trimmed and in the format's order. Sign this form. */
export declare function normalizeMeta(meta: Map<string, string>): Map<string, string>;
export declare function withChecksum(meta: Map<string, string>, checksum: string): Map<string, string>;
export declare function formatMeta(meta: Map<string, string>): string;
/** Adds the entries of a meta block to `meta`. The first of two equal keys wins. */
export declare function readMeta(block: string, meta: Map<string, string>): void;
