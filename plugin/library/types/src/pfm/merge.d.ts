import type { PfmDocument } from "./document.ts";
/** A new document that names its parents. The agent and the model are the first document's unless given. */
export declare function mergePfm(documents: PfmDocument[], author?: {
    agent?: string;
    model?: string;
}): PfmDocument;
