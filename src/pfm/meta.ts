import { PFM_LIMITS, PfmError, quote } from "./document.ts";

const RESERVED_KEYS = ["id", "agent", "model", "created", "checksum", "parent", "tags", "version"];

/** The meta as a reader will see it once written: cleaned, trimmed and in the format's order. Sign this form. */
export function normalizeMeta(meta: Map<string, string>): Map<string, string> {
  const cleaned = new Map<string, string>();
  for (const [givenKey, value] of meta) {
    const key = clean(givenKey);
    if (key === "" || key.includes(": ") || /^#[@!]/.test(key)) {
      throw new PfmError(
        `${quote(givenKey)} cannot be a PFM meta key. Use one that is not blank, has no ": " and starts with neither #@ nor #!.`,
      );
    }
    if (!cleaned.has(key)) cleaned.set(key, clean(value));
  }
  checkKeyCount(cleaned);
  const reserved = RESERVED_KEYS.filter((key) => cleaned.get(key));
  const custom = [...cleaned.keys()].filter((key) => !RESERVED_KEYS.includes(key));
  return new Map([...reserved, ...custom].map((key) => [key, cleaned.get(key) ?? ""]));
}

export function withChecksum(meta: Map<string, string>, checksum: string): Map<string, string> {
  const result = normalizeMeta(new Map(meta).set("checksum", checksum));
  // Python writes a new file's checksum last, and such a file should rewrite to the same bytes.
  // The reference validators see only the first 100 keys, so in a longer list it stays near the top.
  if ([...meta.keys()].at(-1) === "checksum" && result.size <= PFM_LIMITS.customKeys) result.delete("checksum");
  return result.set("checksum", checksum);
}

export function formatMeta(meta: Map<string, string>): string {
  return `#@meta\n${[...meta].map(([key, value]) => `${key}: ${value}\n`).join("")}`;
}

/** Adds the entries of a meta block to `meta`. The first of two equal keys wins. */
export function readMeta(block: string, meta: Map<string, string>): void {
  for (const [line] of block.matchAll(/[^\n]+/g)) {
    const split = line.indexOf(": ");
    const key = split < 0 ? "" : line.slice(0, split).trim();
    if (key === "" || meta.has(key)) continue;
    meta.set(key, line.slice(split + 2).trim());
    checkKeyCount(meta);
  }
}

function checkKeyCount(meta: Map<string, string>): void {
  if (meta.size - RESERVED_KEYS.filter((key) => meta.has(key)).length <= PFM_LIMITS.customKeys) return;
  throw new PfmError(`PFM meta holds at most ${PFM_LIMITS.customKeys} custom keys. Move the rest into a section.`);
}

function clean(text: string): string {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: the format has writers delete exactly these
  const printable = text.replace(/[\x00-\x1f\x7f]/g, "");
  // Python's reader trims U+0085 too, and a signature must cover what every reader sees.
  const spaced = printable.replaceAll("\x85", " ");
  return printable.slice(spaced.length - spaced.trimStart().length, spaced.trimEnd().length);
}
