import { type PfmDocument } from "./document.ts";
import { type ExportFormat } from "./formats.ts";
/** A document's conversation as training examples, in JSON Lines. Empty if it has none. */
export declare function exportPfm(document: PfmDocument, format?: ExportFormat): string;
