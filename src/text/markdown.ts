import { oneLine } from "./prose.ts";

export interface Section {
  /** Empty for the text above the first heading. */
  heading: string;
  text: string;
}

/** The lines of a text, each with whether it belongs to a code fence. Returns the fence that is left open, if any. */
export function* markedLines(text: string): Generator<[line: string, isCode: boolean], string> {
  let fence = "";
  for (const line of text.split("\n")) {
    const mark = /^\s{0,3}(`{3,}(?=[^`]*$)|~{3,})/.exec(line)?.[1];
    yield [line, Boolean(fence || mark)];
    if (mark && !fence) fence = mark;
    else if (mark?.startsWith(fence)) fence = "";
  }
  return fence;
}

/** Below a fence that was never closed, a new heading would be code. */
function withFenceClosed(text: string): string {
  const lines = markedLines(text);
  let step = lines.next();
  while (!step.done) step = lines.next();
  return step.value ? `${text}\n${step.value}` : text;
}

/** Splits at `## ` headings. */
export function sectionsOf(body: string): Section[] {
  let current: Section = { heading: "", text: "" };
  const sections = [current];
  for (const [line, isCode] of markedLines(body)) {
    if (!isCode && line.startsWith("## ") && line.slice(3).trim()) {
      current = { heading: line.slice(3).trim(), text: "" };
      sections.push(current);
    } else current.text += `${line}\n`;
  }
  return sections;
}

const isNamed = (heading: string) => (section: Section) => section.heading.toLowerCase() === heading.toLowerCase();

export function sectionText(body: string, heading: string): string {
  return sectionsOf(body).find(isNamed(heading))?.text.trim() ?? "";
}

/** Replaces a section's text, adds the section at the end, or, given no text, removes it. The others stay. */
export function withSection(body: string, heading: string, text: string): string {
  let sections = sectionsOf(body);
  const existing = sections.find(isNamed(heading));
  if (!existing && !text) return body;
  if (!existing) return `${body.trim() ? `${withFenceClosed(body.trimEnd())}\n\n` : ""}## ${heading}\n\n${text}\n`;
  if (text) existing.text = `\n${text}\n\n`;
  else sections = sections.filter((section) => section !== existing);
  const whole = sections.map((section) => (section.heading ? `## ${section.heading}\n` : "") + section.text).join("");
  return `${whole.trimEnd()}\n`;
}

/** Adds the items that a section does not have yet, below whatever it holds. */
export function withItems(body: string, heading: string, items: string[]): string {
  const text = sectionText(body, heading);
  const present = new Set(itemsOf(text).map((item) => item.toLowerCase()));
  const added = items.map((item) => oneLine(item)).filter((item) => item && !present.has(item.toLowerCase()));
  return added.length > 0 ? withSection(body, heading, `${text}\n${bullets([...new Set(added)])}`.trim()) : body;
}

/** A section's bullets and paragraphs, one line each. */
export function itemsOf(text: string): string[] {
  return text
    .split(/\n(?=[-*+] |\d+\. )|\n\n/)
    .map((item) => oneLine(item).replace(/^(?:[-*+]|\d+\.) /, ""))
    .filter(Boolean);
}

export function bullets(items: string[]): string {
  return items.map((item) => `- ${oneLine(item)}`).join("\n");
}

/** Users' text as one paragraph that cannot open a heading or a fence. */
export function paragraph(text: string): string {
  return oneLine(text).replace(/^(?=#+ |```|~~~)/, "\\");
}

/** Text as a code block, in a fence longer than any that it holds. */
export function fenced(text: string, language = ""): string {
  const longest = (text.match(/`{3,}/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}${language}\n${text.trimEnd()}\n${fence}`;
}

/** The first bullets of a list, and how many more there are. */
export function someBullets(items: string[], limit = 60): string {
  return bullets(items.length > limit ? [...items.slice(0, limit), `and ${items.length - limit} more`] : items);
}
