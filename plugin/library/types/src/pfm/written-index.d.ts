import { type Layout } from "./scan.ts";
export type Outline = Pick<Layout, "kind" | "finalized" | "meta" | "entries" | "trailingChecksum">;
/**
 * What a file says of itself, read from its two ends. Undefined unless it is laid out as a writer leaves it, with an
 * index that accounts for every byte. The sections themselves have not been looked at yet.
 */
export declare function readOutline(file: number, size: number): Outline | undefined;
export declare function textAt(file: number, offset: number, length: number): string;
