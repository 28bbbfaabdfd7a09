import { extname } from "node:path";
import { UsageError } from "../../errors.ts";
import { convertFrom, convertTo } from "../../pfm/convert/index.ts";
import { quote } from "../../pfm/document.ts";
import { TEXT_FORMATS, type TextFormat } from "../../pfm/formats.ts";
import { documentIn, naming, readInput, scanFile } from "./input.ts";
import { bytesOf, defaultOutput, type OutputFlag, refuseOntoInput, save } from "./output.ts";
import type { Report } from "./report.ts";
import { decodeInput, type EncodingFlag } from "./text-input.ts";

type Flags = OutputFlag & EncodingFlag;

const OTHER_NAMES = new Map(Object.entries({ markdown: "md", text: "txt", tsv: "csv" }));

/** The words after the direction are FORMAT FILE, or only FILE. */
export function convert(direction: string, first: string, second: string | undefined, flags: Flags): Report {
  const [named, path] = second === undefined ? [undefined, first] : [first, second];
  const format = formatOf(named, direction === "to" ? flags.output : path);
  return direction === "to" ? to(path, format, flags) : from(path, format, flags);
}

function formatOf(named: string | undefined, path = ""): TextFormat {
  const word = (named ?? extname(path).slice(1)).toLowerCase();
  const format = TEXT_FORMATS.find((known) => known === (OTHER_NAMES.get(word) ?? word));
  if (format) return format;
  const cause = named === undefined ? "no file extension tells the format" : `${quote(named)} is not a format`;
  throw new UsageError(`${cause}. Name one of ${TEXT_FORMATS.join(", ")}, as in \`convert to json FILE\`.`);
}

function to(path: string, format: TextFormat, { output }: Flags): Report {
  const document = documentIn(scanFile(path));
  const text = naming(path, () => convertTo(document, format));
  if (output === undefined) return { json: { format, text }, text };
  refuseOntoInput(path, output);
  return save(`Converted ${path} into`, output, text, { facts: { format } });
}

function from(path: string, format: TextFormat, { output = defaultOutput(path, ".pfm"), encoding }: Flags): Report {
  refuseOntoInput(path, output);
  const input = readInput(path);
  const bytes = naming(path, () => bytesOf(convertFrom(decodeInput(input, encoding), format)));
  return save(`Converted ${path} into`, output, bytes, { facts: { format } });
}
