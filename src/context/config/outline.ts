import { markedLines } from "../../text/markdown.ts";

export interface Line {
  /** From 1. */
  number: number;
  text: string;
  /** Claude Code sends neither frontmatter nor a comment that has lines of its own. */
  kind: "prose" | "code" | "unsent";
  /** It is in the block that `connect` writes from the notes, or is one of that block's markers. */
  isConnected?: true;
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
const MARKERS = [/^\s*<!--\s*daybook:begin\b/i, /^\s*<!--\s*daybook:end\b/i];

export function linesIn(text: string): Line[] {
  const frontmatter = /^---[ \t]*\n(?:.*\n)*?---[ \t]*(?=\n|$)/.exec(text)?.[0].split("\n").length ?? 0;
  let [inComment, inList, inIndented, wasBlank] = [false, false, false, true];
  const lines = [...markedLines(text)].map(([line, isFenced], at): Line => {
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
  const [begin = -1, end = -1] = MARKERS.map((marker) =>
    lines.findIndex(({ text, kind }) => kind === "unsent" && marker.test(text)),
  );
  for (const line of begin < 0 ? [] : lines.slice(begin, end + 1)) line.isConnected = true;
  return lines;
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

function headingAt(lines: Line[], at: number): Omit<Section, "lines"> | undefined {
  const { text = "", kind } = lines[at] ?? {};
  if (kind !== "prose") return undefined;
  const [, marks, heading] = /^ {0,3}(#{1,6})[ \t]+(.+)/.exec(text) ?? [];
  if (marks && heading) return { level: marks.length, heading: heading.trim().replace(/\s#+$/, "") };
  const underline = /^(=|-)\1{2,}\s*$/.exec(lines[at + 1]?.text ?? "")?.[1];
  const standsAlone = /^[^\s*+>|-]/.test(text) && !lines[at - 1]?.text.trim();
  return underline && standsAlone ? { level: underline === "=" ? 1 : 2, heading: text.trim() } : undefined;
}

/** The block that `connect` writes is in no section, so that no move takes one of its markers along. */
export function sectionsIn(lines: Line[]): Section[] {
  const sections: Section[] = [];
  let open: Section[] = [];
  lines.forEach((line, at) => {
    const heading = headingAt(lines, at);
    if (line.isConnected) open = [];
    else if (heading) {
      const section = { ...heading, lines: [] };
      sections.push(section);
      open = [...open.filter(({ level }) => level < heading.level), section];
    }
    for (const section of open) section.lines.push(line);
  });
  return sections;
}
