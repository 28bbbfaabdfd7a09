import type { IndexEntry } from "./scan.ts";
export declare const WINDOW_BYTES: number;
type Visit = (piece: Buffer) => void;
/**
 * Hands the content of neighbouring sections to `visit` in pieces of whole characters, each of which lives in `window`
 * until the next. False, perhaps midway, if the bytes are not just these sections: the file must then be scanned.
 */
export declare function visitSections(file: number, entries: readonly IndexEntry[], window: Buffer, visit: Visit): boolean;
export {};
