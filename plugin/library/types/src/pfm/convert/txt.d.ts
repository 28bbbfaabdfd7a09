import type { PfmDocument } from "../document.ts";
export declare function toTxt({ meta, sections }: PfmDocument): string;
export declare function fromTxt(text: string): PfmDocument;
