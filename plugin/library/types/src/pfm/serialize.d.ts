import { type PfmDocument } from "./document.ts";
/** An inline file with a fresh checksum. Content is written exactly; see `portableText` for other readers' sake. */
export declare function serializePfm({ meta, sections }: PfmDocument): Buffer;
