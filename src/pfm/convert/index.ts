import { createPfm, withIdentity } from "../create.ts";
import { type PfmDocument, PfmError, quote } from "../document.ts";
import { TEXT_FORMATS, type TextFormat } from "../formats.ts";
import { normalizeMeta } from "../meta.ts";
import { fromCsv, toCsv } from "./csv.ts";
import { sourceText } from "./decode.ts";
import { fromJson, toJson } from "./json.ts";
import { fromMarkdown, toMarkdown } from "./markdown.ts";
import { fromTxt, toTxt } from "./txt.ts";

interface Converter {
  write(document: PfmDocument): string;
  read(text: string): PfmDocument;
}

const CONVERTERS: Record<TextFormat, Converter> = {
  json: { write: toJson, read: fromJson },
  csv: { write: toCsv, read: fromCsv },
  txt: { write: toTxt, read: fromTxt },
  md: { write: toMarkdown, read: fromMarkdown },
};

/** Only JSON holds every document exactly. */
export function convertTo({ meta, sections }: PfmDocument, format: TextFormat): string {
  return converterFor(format).write({ meta: normalizeMeta(meta), sections });
}

/** Bytes may be UTF-8, UTF-16 or Windows-1252. Line ends become LF. A missing id or time of creation is supplied. */
export function convertFrom(input: string | Uint8Array, format: TextFormat): PfmDocument {
  const { meta, sections } = converterFor(format).read(sourceText(input));
  // Anything added would break the signature.
  if (meta.has("signature")) return { meta: normalizeMeta(meta), sections };
  if (!meta.has("checksum")) return createPfm(meta, sections);
  return { meta: withIdentity(meta), sections };
}

function converterFor(format: TextFormat): Converter {
  if (TEXT_FORMATS.includes(format)) return CONVERTERS[format];
  throw new PfmError(`${quote(format)} is not a format that PFM converts. Use one of ${TEXT_FORMATS.join(", ")}.`);
}
