import { markedLines } from "../../text/markdown.ts";

export interface Line {
  /** From 1. */
  number: number;
  text: string;
  /** Claude Code sends neither frontmatter nor a comment that has lines of its own. */
  kind: "prose" | "code" | "unsent";
}

export interface Section {
  heading: string;
  level: number;
  /** With its heading and its subsections. */
  lines: Line[];
}

export const IMPORT = /(?<=^|\s|(?:^|\s)(?:\*{1,2}|_{1,2}|\[))@((?:\\ |[^\s\\*\]])+)/g;
export const LINK = /(?<=\]\()(?:<([^>\n]+)>|((?:[^\s()]|\([^\s()]*\))+))(?=(?:\s+"[^"\n]*")?\))/g;
export const CODE_SPAN = /(`+)([^`]+)\1/g;

export function linesIn(text: string): Line[] {
  const frontmatter = /^---[ \t]*\n(?:.*\n)*?---[ \t]*(?=\n|$)/.exec(text)?.[0].split("\n").length ?? 0;
  let [inComment, inList, inIndented, wasBlank] = [false, false, false, true];
  return [...markedLines(text)].map(([line, isFenced], at): Line => {
    const isIndented = /^(?: {4}|\t)/.test(line);
    if (line.trim() && !isFenced) {
      inIndented = isIndented && !inList && (wasBlank || inIndented);
      if (!/^\s/.test(line)) inList = /^(?:[-*+]|\d+[.)])\s/.test(line);
    }
    wasBlank = !line.trim();
    const isCode = isFenced || (inIndented && isIndented);
    const isComment = inComment || (!isCode && /^ {0,3}<!--/.test(line));
    if (isComment) inComment = !line.includes("-->");
    const isUnsent = at < frontmatter || (isComment && !/-->\s*\S/.test(line));
    return { number: at + 1, text: line, kind: isUnsent ? "unsent" : isCode ? "code" : "prose" };
  });
}

export const textOf = (lines: Line[]): string => lines.map(({ text }) => text).join("\n");
export const sentText = (lines: Line[]): string => textOf(lines.filter(({ kind }) => kind !== "unsent")).trim();

/** Replaces what matches outside a line's code spans. */
export function outsideCode(line: string, replace: (prose: string) => string): string {
  return line
    .split(/(`+[^`]+`+)/)
    .map((part, at) => (at % 2 === 0 ? replace(part) : part))
    .join("");
}

/** The file that `@written` names: without a fragment, or the punctuation of its sentence. */
export const importedName = (written: string): string =>
  written
    .replaceAll("\\ ", " ")
    .replace(/#.*/, "")
    .replace(/[.,;:!?)]+$/, "");

export function importsIn(lines: Line[]): { line: number; name: string }[] {
  return lines
    .filter(({ kind }) => kind === "prose")
    .flatMap(({ number, text }) =>
      [...text.replace(CODE_SPAN, "code").matchAll(IMPORT)].map(([, name = ""]) => ({
        line: number,
        name: importedName(name),
      })),
    );
}

export function sectionsIn(lines: Line[]): Section[] {
  const headings = lines.flatMap(({ text, kind }, at) => {
    if (kind !== "prose") return [];
    const [, marks, heading] = /^ {0,3}(#{1,6})[ \t]+(.+)/.exec(text) ?? [];
    if (marks && heading) return { at, level: marks.length, heading: heading.trim().replace(/\s#+$/, "") };
    const underline = /^(=|-)\1{2,}\s*$/.exec(lines[at + 1]?.text ?? "")?.[1];
    const standsAlone = /^[^\s*+>|-]/.test(text) && !lines[at - 1]?.text.trim();
    return underline && standsAlone ? { at, level: underline === "=" ? 1 : 2, heading: text.trim() } : [];
  });
  return headings.map(({ at, level, heading }, index) => {
    const next = headings.find((other, later) => later > index && other.level <= level);
    return { heading, level, lines: lines.slice(at, next?.at) };
  });
}
