import { markedLines } from "./markdown.ts";

const LINK =
  /`[^`]*`|\[\[([^[\]|#^\n]{0,300})([#^|][^[\]\n]{0,300})?\]\]|\]\(([^()\s:#]{1,300}\.md)(#[^()\s]{0,300})?\)/g;

/** Rewrites the target of each wikilink, and of each Markdown link to a note, outside code. */
export function mapLinks(body: string, retarget: (target: string) => string): string {
  const rewrite = (whole: string, wiki?: string, rest = "", file?: string, anchor = ""): string => {
    // With spaces inside both brackets it is a shell test or a handoff block.
    if (wiki?.trim() && !/^\[\[ .* \]\]$/.test(whole)) {
      // In a table the alias bar is escaped.
      const target = wiki.replace(/\\$/, "").trim();
      return `[[${wiki.replace(target, () => retarget(target))}${rest}]]`;
    }
    if (!file) return whole;
    const target = decoded(file);
    const next = retarget(target);
    return next === target ? whole : `](${encodeURI(next.replace(/\.md$/i, ""))}.md${anchor})`;
  };
  return [...markedLines(body)].map(([line, isCode]) => (isCode ? line : line.replace(LINK, rewrite))).join("\n");
}

export function linksOf(body: string): string[] {
  if (!body.includes("[[") && !body.includes("](")) return [];
  const targets = new Set<string>();
  mapLinks(body, (target) => {
    targets.add(target);
    return target;
  });
  return [...targets];
}

export const wikilink = (id: string): string => `[[${id}]]`;

/** `[[a|b]]`, `[[a#c]]` and `a` all name `a`. */
export function linkTarget(reference: string): string {
  const text = reference.trim();
  return (text.endsWith("]]") ? /^\[\[([^|#\]]+)/.exec(text)?.[1]?.trim() : undefined) ?? text;
}

function decoded(path: string): string {
  try {
    return decodeURI(path);
  } catch {
    return path;
  }
}
