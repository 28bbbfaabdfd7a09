import type { PfmDocument } from "./document.ts";
/** Rewrites a stream, cut or not, as a valid inline file. An inline file is left alone, and a failure changes nothing. */
export declare function sealStream(path: string, revise?: (document: PfmDocument) => PfmDocument): void;
