import { type Section, StreamGone } from "./document.ts";
/** Starts a stream, replacing any file at `path`. Returns its length. */
export declare function createStream(path: string, meta: Map<string, string>, sections?: Section[]): number;
/**
 * Adds sections durably and returns the new length. `at` is the length that the caller last recorded: bytes past it
 * are a crashed append that is being repeated, and are cut. There is no lock, so writers must take turns.
 */
export declare function appendToStream(path: string, sections: Section[], at?: number): number;
export declare function gone(path: string, state: string): StreamGone;
