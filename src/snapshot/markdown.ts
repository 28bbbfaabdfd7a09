import { fenced } from "../text/markdown.ts";
import { languageOf } from "./languages.ts";
import { factsOf, leftOutLines, sizeText, titleOf, treeText } from "./outline.ts";
import { MARKDOWN_MARK } from "./recognise.ts";
import type { Snapshot, SnapshotFile } from "./snapshot.ts";
import { printable, readableText } from "./text-form.ts";

/** For reading and pasting. Every name and line of the user's stands in code marks, so none of it becomes markup. */
export function toMarkdown(snapshot: Snapshot): string {
  const { about, files } = snapshot;
  const facts = factsOf(snapshot).map(([label, value]) => `- ${label}: ${span(value)}`);
  const blocks = [
    `${MARKDOWN_MARK}\n# Snapshot of ${span(printable(about.project))}`,
    facts.join("\n"),
    `## Tree\n\n${fenced(treeText(files), "text")}`,
    ...(about.leftOut.length > 0 ? [`## Left out\n\n${fenced(leftOutLines(about).join("\n"), "text")}`] : []),
    "## Files",
    ...files.map((file) => `### ${span(titleOf(file))}\n\n${bodyOf(file)}`),
  ];
  return `${blocks.join("\n\n")}\n`;
}

function bodyOf({ path, bytes, kind }: SnapshotFile): string {
  const text = readableText(bytes);
  if (text === undefined) return `Binary, ${sizeText(bytes.length)}.`;
  return text ? fenced(text, (kind !== "link" && languageOf(path)) || "text") : "Empty.";
}

function span(line: string): string {
  const mark = "`".repeat((line.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0) + 1);
  return mark.length > 1 ? `${mark} ${line} ${mark}` : mark + line + mark;
}
