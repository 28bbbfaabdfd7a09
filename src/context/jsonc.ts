import type { ParseError } from "jsonc-parser";
import { decodeText, PLAIN_STYLE, type TextStyle } from "../disk/encoding.ts";
import { readBytes } from "../disk/files.ts";
import { DaybookError, explain } from "../errors.ts";
import { isObject, type Json } from "../json.ts";
import { load } from "../self.ts";

/** A JSON file that people edit: any encoding, with or without comments and trailing commas. */
export interface JsonFile {
  path: string;
  text: string;
  style: TextStyle;
  value: Json;
}

const jsonc = (): typeof import("jsonc-parser") => load("jsonc-parser");

/** A file that is missing or empty is an empty object. */
export function readJsonFile(path: string): JsonFile {
  try {
    const bytes = readBytes(path);
    const { text, style } = bytes ? decodeText(bytes) : { text: "", style: PLAIN_STYLE };
    const errors: ParseError[] = [];
    const value: unknown = jsonc().parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true }) ?? {};
    if (errors[0]) {
      const line = text.slice(0, errors[0].offset).split("\n").length;
      throw new Error(`line ${line} is not valid JSON (${jsonc().printParseErrorCode(errors[0].error)}). Correct it.`);
    }
    if (!isObject(value)) throw new Error("it is not a JSON object. Put its keys between { and }.");
    return { path, text, style, value };
  } catch (error) {
    throw new DaybookError(`${path}: ${explain(error)}`);
  }
}

/** The text with one value set, and all else as it was. An index of -1 adds to a list. */
export function withValue(text: string, keys: (string | number)[], value: unknown): string {
  const { modify, applyEdits } = jsonc();
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? "  ";
  const formattingOptions = { insertSpaces: !indent.includes("\t"), tabSize: indent.length, eol: "\n" };
  const source = text.trim() ? text : "{}\n";
  return applyEdits(source, modify(source, keys, value, { formattingOptions }));
}
