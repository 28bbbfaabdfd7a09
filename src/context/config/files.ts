import { join } from "node:path";
import { listFolder, statOf } from "../../disk/files.ts";
import { realPath } from "../../disk/paths.ts";
import { FieldReader } from "../../store/fields.ts";
import { parseFields, splitFrontmatter } from "../../store/frontmatter.ts";

/** Frontmatter as Claude Code reads it: where it is not valid YAML, values such as `**` are tried in quotes. */
export function frontmatterOf(text: string): FieldReader {
  const { yaml = "" } = splitFrontmatter(text);
  try {
    return new FieldReader(parseFields(yaml));
  } catch {
    const quoted = yaml.replace(/^([\w-]+: +)([^"'|>\n].*)$/gm, (_, key, value) => key + JSON.stringify(value));
    return new FieldReader(parseFields(quoted));
  }
}

/** The Markdown files in a folder and below it, through links, each folder once. */
export function markdownUnder(folder: string, seen = new Set<string>()): string[] {
  if (!statOf(folder)?.isDirectory() || seen.has(realPath(folder))) return [];
  seen.add(realPath(folder));
  const paths = listFolder(folder).map((name) => join(folder, name));
  return paths.sort().flatMap((path) => (path.endsWith(".md") ? path : markdownUnder(path, seen)));
}
