import { DaybookError } from "../errors.ts";
import { isObject } from "../json.ts";
import { redact } from "../secrets/index.ts";
import { load } from "../self.ts";
import { FieldReader } from "../store/fields.ts";
import type { Source } from "./source.ts";

const folded = (key: string): string => key.toLowerCase().replace(/[\s_-]/g, "");

/** An object from another tool's JSON or YAML. Keys are asked for in lower case with no separators. */
export class Row extends FieldReader {
  private readonly values: Map<string, unknown>;

  constructor(object: unknown) {
    const entries = Object.entries(isObject(object) ? object : {}).map(([key, value]) => [folded(key), value] as const);
    super(new Map(entries.map(([key, value]) => [key, Array.isArray(value) ? value.map(asWords) : asWords(value)])));
    this.values = new Map(entries);
  }

  /** Redacted before it is made into a tag or a name, in which a secret would no longer look like one. */
  override list(key: string): string[] {
    return super.list(key).map((value) => redact(value));
  }

  raw(key: string): unknown {
    return this.values.get(key);
  }

  rows(key: string): Row[] {
    return rowsOf(this.raw(key));
  }

  /** All of a value, be it text, a list or an object. */
  whole(...keys: string[]): string | undefined {
    return keys.map((key) => this.list(key).join("\n")).find(Boolean);
  }
}

/** A list's objects. One object is a list of one, and a bare value is an object with that name. */
export function rowsOf(value: unknown): Row[] {
  return [value ?? []].flat().map((item) => new Row(isObject(item) ? item : { name: item }));
}

function asWords(value: unknown): string {
  if (Array.isArray(value)) return value.map(asWords).join(", ");
  if (!isObject(value)) return String(value ?? "");
  return Object.entries(value)
    .map(([key, item]) => `${key}: ${asWords(item)}`)
    .join("; ");
}

/** Data that was copied from a chat still has its code fence. Lines keep their numbers. */
const unfenced = (text: string): string => (/^\s*```/.test(text) ? text.replace(/^```\w*[ \t]*$/gm, "") : text);

/** JSON as people leave it, with comments and trailing commas. */
export function parseJson(written: string): unknown {
  const text = unfenced(written);
  try {
    return JSON.parse(text);
  } catch {
    const { parse, printParseErrorCode } = load<typeof import("jsonc-parser")>("jsonc-parser");
    const errors: import("jsonc-parser").ParseError[] = [];
    const value = parse(text, errors, { allowTrailingComma: true });
    const [first] = errors;
    if (!first) return value;
    const line = text.includes("\n") ? ` on line ${text.slice(0, first.offset).split("\n").length}` : "";
    throw new DaybookError(`it is not valid JSON (${printParseErrorCode(first.error)}${line}). Correct it.`);
  }
}

export function parseYaml(text: string): Row {
  const { parse } = load<typeof import("yaml")>("yaml");
  try {
    const value = parse(unfenced(text), { schema: "failsafe", merge: true, maxAliasCount: 10_000, logLevel: "error" });
    if (isObject(value)) return new Row(value);
    throw new Error("expected lines of `key: value`");
  } catch (error) {
    const cause = error instanceof Error ? error.message.split("\n")[0]?.replace(/:$/, "") : error;
    throw new DaybookError(`it is not valid YAML (${cause}). Correct it.`);
  }
}

/** The objects of a file with one a line. A line that is broken is listed, and the others are read. */
export function jsonLines(source: Source, file: string): { row: Row; from: string }[] {
  const text = unfenced(source.text(file));
  if (/^\s*\[/.test(text)) return rowsOf(parseJson(text)).map((row, at) => ({ row, from: `${file}#${at + 1}` }));
  const rows: { row: Row; from: string }[] = [];
  for (const [at, line] of text.split("\n").entries()) {
    const from = `${file}:${at + 1}`;
    if (!/^\s*(\/\/|#|$)/.test(line)) {
      source.attempt(from, () => rows.push({ row: new Row(parseJson(line.trim().replace(/,$/, ""))), from }));
    }
  }
  return rows;
}
