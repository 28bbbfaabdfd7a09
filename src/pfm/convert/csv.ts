import { CsvError, parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import { type PfmDocument, PfmError, quote } from "../document.ts";
import { illegalName, isSectionName } from "../syntax.ts";

const COLUMNS = ["type", "key", "value"];
const DELIMITERS = [",", ";", "\t", "|"];
// Room for a title and notes above the header.
const HEADER_ROWS = 20;
const REMEDY = "Give it the columns type, key and value, with rows of type meta or section.";

interface Table {
  delimiter: string;
  /** A space follows each delimiter, and is no part of the cell. */
  isSpaced: boolean;
  /** How many rows come before the data. */
  skipped: number;
  /** Where each of COLUMNS is. */
  places: number[];
}

export function toCsv({ meta, sections }: PfmDocument): string {
  const rows = [
    COLUMNS,
    ...[...meta].map(([key, value]) => ["meta", key, value]),
    ...sections.map(({ name, content }) => ["section", name, content]),
  ];
  const guarded = rows.map((row) => row.map((cell) => (/^\s*[=+\-@;]/.test(cell) ? `'${cell}` : cell)));
  return stringify(guarded, { record_delimiter: "\r\n", quoted_match: /[\r\n]/ });
}

export function fromCsv(text: string): PfmDocument {
  const { delimiter, isSpaced, skipped, places } = findTable(text);
  const rows = readRows(text, isSpaced ? [`${delimiter} `, delimiter] : [delimiter]);
  const width = skipped > 0 ? (rows[skipped - 1]?.length ?? 0) : COLUMNS.length;
  const document: PfmDocument = { meta: new Map(), sections: [] };
  for (const [at, row] of rows.entries()) {
    if (at < skipped || row.every(isBlank) || columnsIn(row)) continue;
    const [type = "", key = "", value = ""] = places.map((place) => row[place]);
    const fault = (cause: string): PfmError => new PfmError(`row ${at + 1} ${cause}`);
    if (!row.slice(width).every(isBlank))
      throw fault(`has too many cells. Put quotes around a value with ${quote(delimiter)}.`);
    if (label(type) === "meta") {
      if (!document.meta.has(key.trim())) document.meta.set(key.trim(), value);
    } else if (label(type) === "section") {
      // A name such as -a was written with the guard against formulas, which no name can keep.
      const name = label(key).replace(/^'/, "");
      if (!isSectionName(name)) throw fault(`is wrong: ${illegalName(key).message}`);
      document.sections.push({ name, content: value });
    } else throw fault(`has the type ${quote(type)}. Use meta or section, or remove the row.`);
  }
  return document;
}

const label = (cell: string): string => cell.trim().toLowerCase();
const isBlank = (cell: string): boolean => cell.trim() === "";

function columnsIn(row: string[]): number[] | undefined {
  const places = COLUMNS.map((column) => row.findIndex((cell) => label(cell) === column));
  return places.includes(-1) ? undefined : places;
}

/** Spreadsheets choose the delimiter by locale, and people add titles and move columns. */
function findTable(text: string): Table {
  for (const delimiter of DELIMITERS) {
    for (const [at, row] of firstRows(text, delimiter).entries()) {
      const isSpaced = row.slice(1, COLUMNS.length).every((cell) => cell.startsWith(" "));
      const places = columnsIn(row);
      if (places) return { delimiter, isSpaced, skipped: at + 1, places };
      const isData = row.length >= COLUMNS.length && /^(meta|section)$/.test(label(row[0] ?? ""));
      if (isData) return { delimiter, isSpaced, skipped: 0, places: [0, 1, 2] };
    }
  }
  throw new PfmError(`it has no header row of type, key and value. ${REMEDY} Convert any other table from txt.`);
}

const OPTIONS = { relax_column_count: true, relax_quotes: true, record_delimiter: "\n" };

function firstRows(text: string, delimiter: string): string[][] {
  return parse(text.slice(0, 1 << 16), { ...OPTIONS, delimiter, to: HEADER_ROWS, skip_records_with_error: true });
}

function readRows(text: string, delimiter: string[]): string[][] {
  try {
    return parse(text, { ...OPTIONS, delimiter });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new PfmError(`it is not valid CSV (${error.message}). Check its quotes, and that it is not cut short.`);
  }
}
