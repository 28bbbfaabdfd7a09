import { type PfmDocument } from "../document.ts";
export declare function toCsv({ meta, sections }: PfmDocument): string;
export declare function fromCsv(text: string): PfmDocument;
