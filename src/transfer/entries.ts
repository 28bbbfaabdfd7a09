import { markedLines } from "../text/markdown.ts";

export interface Entry {
  heading: string;
  text: string;
  line: number;
}

/** A file's lines, with those of code fences marked and those of comments blank: both hold the stock samples. */
export function linesWithoutSamples(text: string): [line: string, isCode: boolean][] {
  const uncommented = text.replace(/^[ \t]*<!--[\s\S]*?-->/gm, (comment) => comment.replace(/[^\n]/g, ""));
  return [...markedLines(uncommented)].map(([line, isCode]) => [line.replaceAll("\u00a0", " ").trimEnd(), isCode]);
}

/** The `###` entries. Any heading above that level ends one. */
export function entriesOf(lines: [string, boolean][]): Entry[] {
  const entries: Entry[] = [];
  let open: Entry | undefined;
  lines.forEach(([line, isCode], at) => {
    const [, marks, heading = ""] = (!isCode && /^ {0,3}(#{1,3})\s+(.*)/.exec(line)) || [];
    if (marks) open = marks === "###" ? { heading, text: "", line: at + 1 } : undefined;
    if (marks && open) entries.push(open);
    else if (open && (isCode || !/^-{3,}$/.test(line))) open.text += `${line}\n`;
  });
  return entries.map((entry) => ({ ...entry, text: entry.text.trim() }));
}

/** The text after `**Label:**`, up to the next such label, and the entry without it. */
export function takeLabel(text: string, label: string): { value: string | undefined; rest: string } {
  const start = (name: string): string => String.raw`^[ \t]*(?:[-*] )?\*\*${name}(?::\*\*|\*\*:)`;
  const pattern = new RegExp(
    String.raw`${start(label)}([\s\S]*?)(?=${start(String.raw`[^*\n]{1,40}?`)}|(?![\s\S]))`,
    "im",
  );
  return { value: pattern.exec(text)?.[1]?.trim(), rest: text.replace(pattern, "").trim() };
}

export const labelLine = (text: string, label: string): string | undefined =>
  takeLabel(text, label)
    .value?.split(/\n| \| /)[0]
    ?.trim();

export interface Bullet {
  text: string;
  /** The heading that it stands under. */
  heading: string;
  line: number;
  isBullet: boolean;
  isCode: boolean;
}

/** A file's bullets, paragraphs and code blocks, each with the lines that continue it. */
export function bulletsOf(text: string): Bullet[] {
  const found: Bullet[] = [];
  let [heading, isOpen] = ["", false];
  linesWithoutSamples(text).forEach(([line, isCode], at) => {
    const last = found.at(-1);
    const mark = isCode ? undefined : /^ ?(?:[-*+•]|\d+\.)\s+/.exec(line)?.[0];
    const title = isCode ? undefined : /^ {0,3}#+\s+(.*)/.exec(line)?.[1];
    const isBreak = !isCode && (title !== undefined || /^\s*(-{3,})?$/.test(line));
    const continues = last?.heading === heading && last.isCode === isCode && (isOpen || /^\s\s/.test(line));
    if (isBreak) heading = title ?? heading;
    else if (last && continues && !mark) last.text += `\n${line}`;
    else found.push({ text: line.slice(mark?.length).trim(), heading, line: at + 1, isBullet: !!mark, isCode });
    isOpen = !isBreak;
  });
  return found;
}
