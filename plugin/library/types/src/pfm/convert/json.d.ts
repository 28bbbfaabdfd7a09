import { type PfmDocument } from "../document.ts";
export declare function toJson({ meta, sections }: PfmDocument): string;
export declare function fromJson(text: string): PfmDocument;
