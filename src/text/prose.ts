import { isDeviceName } from "./file-names.ts";

/** At most `limit` characters, ending in an ellipsis if cut, and never between the halves of a surrogate pair. */
export function clip(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const kept = text.slice(0, Math.max(0, limit - 1));
  return `${kept.replace(/[\ud800-\udbff]$/, "").trimEnd()}…`;
}

export function oneLine(text: string, limit = Infinity): string {
  const head = text.length > limit * 8 ? text.slice(0, limit * 8) : text;
  return clip(head.replace(/\s+/g, " ").trim(), limit);
}

export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount} ${amount === 1 ? noun : plural}`;
}

/** "a, b and 3 more". */
export function someOf(items: string[], limit: number): string {
  const rest = items.length - limit;
  return rest > 0 ? `${items.slice(0, limit).join(", ")} and ${rest} more` : items.join(", ");
}

export function unique<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

/** Joins the parts that are there. */
export function joined(parts: (string | false | 0 | null | undefined)[], separator = "\n"): string {
  return parts.filter(Boolean).join(separator);
}

export function sentences(text: string): string[] {
  return text
    .split(/(?<=[.!?])\s+|(?<=[。！？])|\n/)
    .map((sentence) => sentence.trim())
    .filter(Boolean);
}

/** Code-unit order: the same on every machine, and with no locale data to load. */
export function byText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** A file name that is legal on every system. */
export function slug(text: string, limit = 48): string {
  const plain = text
    .slice(0, 400)
    .normalize("NFKD")
    .replace(/(?<=[a-z])[\u0300-\u036f]+|['’]/gi, "")
    .normalize("NFC")
    .toLowerCase();
  const separators = /^[ -~]*$/.test(plain) ? /[^a-z0-9]+/ : /[^\p{L}\p{M}\p{N}]+/u;
  let name = "";
  for (const word of plain.split(separators).filter(Boolean)) {
    if (name && name.length + word.length >= limit) break;
    name += name ? `-${word}` : [...word].slice(0, limit).join("");
  }
  return !name || isDeviceName(name) ? joined([name, "note"], "-") : name;
}

/** Stored text on its way into the context: it cannot close our block or open one of the host's. */
export function inert(text: string): string {
  return text.replace(
    /<(?=\s{0,3}\/?\s{0,3}(?:daybook|system|human|assistant|command-|local-command|function_|antml|task-notif))/gi,
    "‹",
  );
}

/** All that Daybook says to the model is in this block, which is how the archive knows to leave it out. */
export function contextBlock(lines: string[]): string {
  return `<daybook>\n${lines.join("\n")}\n</daybook>`;
}
