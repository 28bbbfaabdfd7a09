import { DaybookError, errorCode } from "../errors.ts";
import { installRemedy, load } from "../self.ts";
import { parsePlain, type Writable, writeField } from "./plain-yaml.ts";

/** Keys are lower case with underscores, however the file spells them. Every scalar is text. */
export type Fields = Map<string, unknown>;
/** An undefined value, or an empty list, removes the key. */
export type FieldChanges = Record<string, Writable | undefined>;

const MAX_FRONTMATTER = 64 << 10;
const MAX_NESTING = 32;
const MAX_ALIASES = 100;
const fieldName = (key: string): string =>
  key
    .trim()
    .toLowerCase()
    .replace(/[\s-]+/g, "_");
const KEY_START = /^["']?([^\s#"'-][^:"'\n]{0,80})["']?:(?:\s|$)/;

export interface Parts {
  /** The text between the dashes; undefined if the note has no frontmatter. */
  yaml: string | undefined;
  body: string;
}

export function splitFrontmatter(text: string): Parts {
  const opening = /^\s*---[ \t]*\n/.exec(text)?.[0];
  if (!opening) return { yaml: undefined, body: text };
  const rest = text.slice(opening.length);
  const closing = /^(?:---|\.\.\.)[ \t]*$\n?/m.exec(rest);
  const yaml = rest.slice(0, closing?.index);
  const first = yaml.split("\n", 50).find((line) => !/^\s*(#|$)/.test(line));
  // Dashes above prose are a horizontal rule.
  if (first !== undefined && !KEY_START.test(first.trim()) && !first.startsWith("{"))
    return { yaml: undefined, body: text };
  if (!closing && first === undefined) return { yaml: undefined, body: text };
  if (!closing) throw new DaybookError("its frontmatter has no closing `---` line. Add one.");
  return { yaml, body: rest.slice(closing.index + closing[0].length) };
}

export function parseFields(yaml: string): Fields {
  if (yaml.length > MAX_FRONTMATTER) throw new DaybookError("its frontmatter is over 64 KB. Move that text below it.");
  const entries = parsePlain(yaml) ?? Object.entries(parseWithLibrary(yaml));
  return new Map([...entries].map(([key, value]) => [fieldName(key), value]));
}

/** The note may be fine, so the catalog must not remember it as broken. */
export class YamlUnavailable extends DaybookError {}

function parseWithLibrary(source: string): object {
  try {
    const yaml = load<typeof import("yaml")>("yaml");
    checkSize(yaml, source);
    const value = yaml.parse(source, { schema: "failsafe", maxAliasCount: MAX_ALIASES, logLevel: "error" });
    if (typeof value === "object" && !Array.isArray(value)) return value ?? {};
    throw new Error("expected lines of `key: value`");
  } catch (error) {
    if (error instanceof DaybookError) throw error;
    if (errorCode(error) === "MODULE_NOT_FOUND") {
      throw new YamlUnavailable(`reading its frontmatter needs a library that is not installed. ${installRemedy()}`);
    }
    const cause = error instanceof Error ? error.message.split("\n")[0]?.replace(/:$/, "") : error;
    throw new DaybookError(`its frontmatter is not valid YAML (${cause}). Correct it, or put quotes round the value.`);
  }
}

/** The library recurses, and a stack that overflows while V8 compiles a pattern ends the process. */
function checkSize({ Lexer, Parser }: typeof import("yaml"), source: string): void {
  const parser = new Parser();
  let aliases = 0;
  for (const token of new Lexer().lex(source)) {
    Array.from(parser.next(token));
    // The document and the innermost value are on the stack too.
    if (parser.stack.length > MAX_NESTING + 2) {
      throw new DaybookError(`its frontmatter is nested over ${MAX_NESTING} deep. Flatten it, or close its brackets.`);
    }
    if (token.startsWith("*") && ++aliases > MAX_ALIASES) {
      throw new DaybookError(`its frontmatter has over ${MAX_ALIASES} aliases. Write the values out.`);
    }
  }
}

/** The comment that ends a line. A `#` before a quote may be inside a value. */
function commentOf(line: string): string | undefined {
  const unquoted = Math.max(line.lastIndexOf('"'), line.lastIndexOf("'")) + 1;
  return (unquoted > 0 ? /\s(# .*)/s : /(?:^|\s)(# .*)/s).exec(line.slice(unquoted))?.[1];
}

const isEmpty = (value: Writable | undefined): value is undefined =>
  value === undefined || value === "" || (Array.isArray(value) && value.length === 0);

/** Changes whole keys, line by line, so that every other key, comment and spelling stays as it was. */
export function changeFields(yaml: string, changes: FieldChanges): string {
  const lines = yaml ? yaml.replace(/\n$/, "").split("\n") : [];
  for (const [name, value] of Object.entries(changes)) {
    const start = lines.findIndex((line) => fieldName(KEY_START.exec(line)?.[1] ?? "") === name);
    if (start < 0) {
      if (!isEmpty(value)) lines.push(...writeField(name, value).split("\n"));
      continue;
    }
    let end = start + 1;
    for (let at = end; at < lines.length && !KEY_START.test(lines[at] ?? ""); at++) {
      if (!/^(#|\s*$)/.test(lines[at] ?? "")) end = at + 1;
    }
    const comments = lines.slice(start, end).flatMap((line) => commentOf(line) ?? []);
    const key = KEY_START.exec(lines[start] ?? "")?.[1] ?? name;
    lines.splice(start, end - start, ...comments, ...(isEmpty(value) ? [] : writeField(key, value).split("\n")));
  }
  return lines.map((line) => `${line}\n`).join("");
}

export function joinFrontmatter({ yaml, body }: Parts): string {
  return yaml === undefined ? body : `---\n${yaml}---\n${body}`;
}
