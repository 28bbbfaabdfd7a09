import type { Stats } from "node:fs";
import { join } from "node:path";
import { listFolder, statOf } from "../../disk/files.ts";
import { realPath } from "../../disk/paths.ts";
import { FieldReader } from "../../store/fields.ts";
import { parseFields, splitFrontmatter } from "../../store/frontmatter.ts";

/** Any words may be taken for a path. One that is too long, loops or is barred is as good as missing to Claude Code. */
export function reachable(path: string): Stats | undefined {
  try {
    return statOf(path);
  } catch {
    return undefined;
  }
}

/** What a folder holds, as sorted paths. One that cannot be listed holds nothing. */
export function pathsUnder(folder: string): string[] {
  try {
    return listFolder(folder)
      .sort()
      .map((name) => join(folder, name));
  } catch {
    return [];
  }
}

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
  if (!reachable(folder)?.isDirectory() || seen.has(realPath(folder))) return [];
  seen.add(realPath(folder));
  return pathsUnder(folder).flatMap((path) => (path.endsWith(".md") ? path : markdownUnder(path, seen)));
}
