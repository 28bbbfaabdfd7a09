/**
 * The flat YAML that Daybook writes and most people type: `key: value`, and lists of values.
 * Reading it needs no library, so hooks stay quick. Anything else is left to the `yaml` package.
 */
export type PlainValue = string | string[];

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'`;
const WHOLE_QUOTED = new RegExp(String.raw`^(${QUOTED})(?:\s+#.*)?$`);
const LIST_ITEM = new RegExp(String.raw`\s*(${QUOTED}|[^,"'[\]{}#:][^,[\]{}#:]*)\s*(?:,|$)`, "y");
export const KEY_LINE = /^([A-Za-z_][\w -]{0,80}?) *:(?:[ \t]+(.*))?$/;

export function parsePlain(source: string): Map<string, PlainValue> | undefined {
  const fields = new Map<string, PlainValue>();
  let open: { key: string; items: string[] } | undefined;
  for (const line of source.split("\n").map((text) => text.trimEnd())) {
    if (/^\s*(#|$)/.test(line)) continue;
    const item = /^\s*- +(.*)$/.exec(line)?.[1];
    if (item !== undefined) {
      const value = /: |:$/.test(item) && !/^["']/.test(item) ? undefined : scalar(item);
      if (!open || value === undefined) return undefined;
      open.items.push(value);
      fields.set(open.key, open.items);
      continue;
    }
    const [, key, text = ""] = KEY_LINE.exec(line) ?? [];
    if (key === undefined || fields.has(key)) return undefined;
    // To YAML `tags: #a #b` is a comment; to the person who typed it, two tags.
    const value = /^tags?$/i.test(key) && /^#\S/.test(text) ? text : (scalar(text) ?? list(text));
    if (value === undefined) return undefined;
    fields.set(key, value);
    open = /^(#|$)/.test(text) ? { key, items: [] } : undefined;
  }
  return fields;
}

/** Kinder than YAML to `title: Money: a summary` and `paths: *.sql`, whose meaning is clear. */
function scalar(text: string): string | undefined {
  if (/^\[\[[^[\]]+\]\]$/.test(text)) return text;
  if (/^(?:[[{&!|>%]|[-?](?: |$))/.test(text)) return undefined;
  if (!/^["']/.test(text)) return text.replace(/(?:^|[ \t])#.*/, "").trimEnd();
  const quoted = WHOLE_QUOTED.exec(text)?.[1];
  if (quoted?.startsWith("'")) return quoted.slice(1, -1).replaceAll("''", "'");
  try {
    return quoted && JSON.parse(quoted);
  } catch {
    return undefined;
  }
}

function list(text: string): string[] | undefined {
  const inner = /^\[(.*)\]$/.exec(text)?.[1]?.trim();
  if (inner === undefined) return undefined;
  const items: string[] = [];
  for (LIST_ITEM.lastIndex = 0; LIST_ITEM.lastIndex < inner.length; ) {
    const raw = LIST_ITEM.exec(inner)?.[1]?.trim();
    const value = raw ? scalar(raw) : undefined;
    if (value === undefined) return undefined;
    items.push(value);
  }
  return items;
}

export type Writable = string | number | boolean | string[];

function writeScalar(value: string | number | boolean): string {
  if (typeof value !== "string") return String(value);
  const isWords = /^[A-Za-z][\w ./()-]*$/.test(value) && !/ $|^(true|false|null|yes|no|on|off|y|n)$/i.test(value);
  if (isWords || /^\d{4}-\d\d-\d\d$/.test(value)) return value;
  const escaped = (letter: string): string => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value).replace(/[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g, escaped);
}

export function writeField(key: string, value: Writable): string {
  if (!Array.isArray(value)) return `${key}: ${writeScalar(value)}`;
  const items = value.map(writeScalar);
  if (items.every((item) => item.length <= 30)) return `${key}: [${items.join(", ")}]`;
  return `${key}:\n${items.map((item) => `  - ${item}`).join("\n")}`;
}
