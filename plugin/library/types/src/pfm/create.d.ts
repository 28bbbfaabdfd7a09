import type { PfmDocument, Section } from "./document.ts";
export type MetaInput = Record<string, string> | ReadonlyMap<string, string>;
/** A new document. It gets an id and a time of creation unless `meta` has them. */
export declare function createPfm(meta?: MetaInput, sections?: Section[]): PfmDocument;
export declare function withIdentity(given: MetaInput): Map<string, string>;
