import { computeChecksum } from "./checksum.ts";
import { checkSectionCount, checkSize, type PfmDocument } from "./document.ts";
import { formatMeta, withChecksum } from "./meta.ts";
import type { IndexEntry } from "./scan.ts";
import { END_MARKER, escapeContent, INLINE_MAGIC, LF, sectionHeader } from "./syntax.ts";

/** An inline file with a fresh checksum. Content is written exactly; see `portableText` for other readers' sake. */
export function serializePfm({ meta, sections }: PfmDocument): Buffer {
  checkSectionCount(sections.length);
  let bodyLength = 0;
  const blocks = sections.map(({ name, content }) => {
    const header = sectionHeader(name);
    const escaped = escapeContent(content);
    const offset = bodyLength + header.length;
    const length = Buffer.byteLength(escaped) + 1;
    bodyLength = offset + length;
    return { name, header, escaped, offset, length };
  });

  const head = `${INLINE_MAGIC}\n${formatMeta(withChecksum(meta, computeChecksum(sections)))}#@index\n`;
  const front = head + convergedIndex(blocks, Buffer.byteLength(head));
  const ending = `${END_MARKER}\n`;
  const size = Buffer.byteLength(front) + bodyLength + ending.length;
  checkSize(size);

  const file = Buffer.alloc(size);
  let written = file.write(front);
  for (const { header, escaped, length } of blocks) {
    written += file.write(header, written);
    written += file.write(escaped, written, length - 1);
    file[written++] = LF;
  }
  file.write(ending, written);
  return file;
}

/** Offsets count the index itself. It only grows from pass to pass, and its digits are bounded, so this ends. */
function convergedIndex(entriesInBody: readonly IndexEntry[], indexStart: number): string {
  for (let assumedLength = 0; ; ) {
    const bodyStart = indexStart + assumedLength;
    const index = entriesInBody.map(({ name, offset, length }) => `${name} ${bodyStart + offset} ${length}\n`).join("");
    if (index.length === assumedLength) return index;
    assumedLength = index.length;
  }
}
