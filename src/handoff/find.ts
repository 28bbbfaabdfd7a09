/**
 * How a block opens. `[[I2|alias]]` and `[[ Q3 | plan ]]` are wikilinks, and `[[ E1 || $x ]]` is a shell test.
 * A code that is nearly right counts, so that it is answered and not passed over. Every repeat is bounded.
 */
const OPENING =
  /\[\[(?:\s{1,40}(?:[IE]\d{1,2}|[A-Za-z]_{1,3})\s{0,40}\|(?!\|)|[SR]__\s{0,40}\|(?!\|)|\s{1,40}[SR]__\s{1,40}(?:\]\]|@|[a-z]{1,20}:))/y;

/** The text of each block in a text, in one pass. One that is never closed runs to the next block, or to the end. */
export function findBlocks(text: string): string[] {
  const blocks: string[] = [];
  let start = -1;
  let depth = 0;
  for (const { 0: mark, index } of text.matchAll(/\[\[(?!\[)|\]\](?!\])/g)) {
    OPENING.lastIndex = index;
    if (mark === "[[" && OPENING.test(text)) {
      if (start >= 0) blocks.push(text.slice(start, index));
      [start, depth] = [index, 1];
    } else if (start >= 0) {
      // A tree may name `[[...slug]]`, and a command may hold a shell test.
      depth += mark === "[[" ? 1 : -1;
      if (depth > 0) continue;
      blocks.push(text.slice(start, index + 2));
      start = -1;
    }
  }
  return start < 0 ? blocks : [...blocks, text.slice(start)];
}
