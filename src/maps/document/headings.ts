import { markedLines } from "../../text/markdown.ts";

/** A heading's line and all below it, exactly as written. */
export interface Block {
  /** Empty for the text above the first heading. */
  line: string;
  body: string;
}

/** Splits at headings of one level. Unlike `sectionsOf`, joining the blocks gives the same text back. */
export function blocksOf(text: string, level: number): [Block, ...Block[]] {
  const heading = new RegExp(`^ {0,3}#{${level}}\\s+\\S`);
  let current: Block = { line: "", body: "" };
  const blocks: [Block, ...Block[]] = [current];
  for (const [line, isCode] of text ? markedLines(text.replace(/\n$/, "")) : []) {
    if (!isCode && heading.test(line)) {
      current = { line, body: "" };
      blocks.push(current);
    } else current.body += `${line}\n`;
  }
  return blocks;
}

export const titleOf = ({ line }: Block): string => line.replace(/^\s*#+\s+|\s+#+\s*$/g, "").trim();

export function textOfBlocks(blocks: Block[]): string {
  const texts = blocks.map(({ line, body }) => (line ? `${line}\n${body}` : body));
  return `${texts.join("").trimEnd()}\n`;
}

/** Puts a block among others, with blank lines around it. */
export function insertBlock(blocks: Block[], at: number, block: Block): void {
  for (const one of [blocks[at - 1], block]) {
    if (one && (one.line || one.body.trim())) one.body = one.body.trim() ? `${one.body.trimEnd()}\n\n` : "\n";
  }
  blocks.splice(at, 0, block);
}

export const withoutComments = (text: string): string => text.replace(/<!--[\s\S]*?-->\n?/g, "");
