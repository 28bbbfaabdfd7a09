import { type PfmDocument } from "./document.ts";
/** A copy whose meta has a fresh checksum and signature. It still verifies once saved and read again. */
export declare function signPfm({ meta, sections }: PfmDocument, key: string): PfmDocument;
/** False for a wrong key, for any change to the meta or the sections, and for a document that is not signed. */
export declare function verifyPfm(document: PfmDocument, key: string): boolean;
