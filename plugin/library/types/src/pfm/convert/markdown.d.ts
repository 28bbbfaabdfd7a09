import { type PfmDocument } from "../document.ts";
export declare function toMarkdown({ meta, sections }: PfmDocument): string;
export declare function fromMarkdown(text: string): PfmDocument;
