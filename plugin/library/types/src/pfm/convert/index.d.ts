import { type PfmDocument } from "../document.ts";
import { type TextFormat } from "../formats.ts";
/** Only JSON holds every document exactly. */
export declare function convertTo({ meta, sections }: PfmDocument, format: TextFormat): string;
/** Bytes may be UTF-8, UTF-16 or Windows-1252. Line ends become LF. A missing id or time of creation is supplied. */
export declare function convertFrom(input: string | Uint8Array, format: TextFormat): PfmDocument;
