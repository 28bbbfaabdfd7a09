import { PFM_LIMITS, type PfmDocument, type Section } from "../document.ts";
import { isReservedName } from "../syntax.ts";

export function toMarkdown({ meta, sections }: PfmDocument): string {
  const fields = [...meta].map(
    ([key, value]) => `${key.replace(/[^\p{L}\p{N}_-]/gu, "_")}: ${value.replaceAll("---", "\\---")}`,
  );
  const front = fields.length > 0 ? ["---", ...fields, "---", ""] : [];
  return [...front, ...sections.flatMap(({ name, content }) => [`## ${name}`, "", content, ""])].join("\n");
}

export function fromMarkdown(text: string): PfmDocument {
  const [front = "", fields = ""] = /^\s*---[ \t]*\n((?:[^\n]*\n){0,1000}?)---[ \t]*(?:\n|$)/.exec(text) ?? [];
  const meta = readFields(fields);
  const [leading = "", ...parts] = `\n${meta ? text.slice(front.length) : text}`.split("\n## ");
  const opening = leading.trim() ? [{ name: "content", content: leading.trim() }] : [];
  return { meta: meta ?? new Map(), sections: [...opening, ...parts.map(sectionOf)] };
}

/**
 * Not YAML: the format writes values bare, whatever they hold. A list or an indented line continues the key above.
 * Undefined if the lines are prose between two rules.
 */
function readFields(lines: string): Map<string, string> | undefined {
  const fields: { key: string; parts: string[] }[] = [];
  for (const line of lines.split("\n")) {
    if (line.trim() === "" || line.startsWith("#")) continue;
    const [, key, value = ""] = /^(?!- )([^\s:][^:]*):(?:\s(.*))?$/s.exec(line) ?? [];
    const above = fields.at(-1);
    if (key !== undefined) fields.push({ key: key.trim(), parts: [value.trim()] });
    else if (above && /^(\s|- )/.test(line)) above.parts.push(line.trim().replace(/^- /, ""));
    else return undefined;
  }
  if (fields.length === 0 && lines.trim()) return undefined;
  const meta = new Map<string, string>();
  for (const { key, parts } of fields) if (!meta.has(key)) meta.set(key, parts.filter(Boolean).join(", "));
  return meta;
}

function sectionOf(part: string): Section {
  const [heading = ""] = part.split("\n", 1);
  const legal = heading
    .trim()
    .toLowerCase()
    .replaceAll(" ", "-")
    .replace(/[^a-z0-9_-]/g, "");
  // A heading in another script leaves no name, and so stays in the text.
  if (/^-*$/.test(legal) && legal !== heading.trim()) return { name: "content", content: `## ${part}`.trim() };
  // Python's reader skips a section named checksum.
  const name = isReservedName(legal) || legal === "checksum" ? `${legal}-section` : legal || "content";
  return { name: name.slice(0, PFM_LIMITS.nameLength), content: part.slice(heading.length).trim() };
}
