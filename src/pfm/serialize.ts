import { computeChecksum } from "./checksum.ts";
import { checkSectionCount, checkSize, type PfmDocument } from "./document.ts";
import { formatMeta, withChecksum } from "./meta.ts";
import { formatIndex, type IndexEntry } from "./scan.ts";
import { BACKSLASH, END_MARKER, INLINE_MAGIC, LF, sectionHeader, splitAtEscapes } from "./syntax.ts";

/** An inline file with a fresh checksum. Content is written exactly; see `portableText` for other readers' sake. */
export function serializePfm({ meta, sections }: PfmDocument): Buffer {
  checkSectionCount(sections.length);
  let bodyLength = 0;
  const blocks = sections.map(({ name, content }) => {
    const header = sectionHeader(name);
    // Written piece by piece, so that a large archive is not copied once more just to be escaped.
    const pieces = splitAtEscapes(content);
    const offset = bodyLength + header.length;
    const length = Buffer.byteLength(content) + (pieces.length - 1) + 1;
    bodyLength = offset + length;
    return { name, header, pieces, offset, length };
  });

  const head = `${INLINE_MAGIC}\n${formatMeta(withChecksum(meta, computeChecksum(sections)))}#@index\n`;
  const front = head + convergedIndex(blocks, Buffer.byteLength(head));
  const ending = `${END_MARKER}\n`;
  const size = Buffer.byteLength(front) + bodyLength + ending.length;
  checkSize(size);

  const file = Buffer.alloc(size);
  let written = file.write(front);
  for (const { header, pieces } of blocks) {
    written += file.write(header, written);
    for (const [index, piece] of pieces.entries()) {
      if (index > 0) file[written++] = BACKSLASH;
      written += file.write(piece, written);
    }
    file[written++] = LF;
  }
  file.write(ending, written);
  return file;
}

/** Offsets count the index itself. It only grows from pass to pass, and its digits are bounded, so this ends. */
function convergedIndex(entriesInBody: readonly IndexEntry[], indexStart: number): string {
  for (let assumedLength = 0; ; ) {
    const index = formatIndex(entriesInBody, indexStart + assumedLength);
    if (index.length === assumedLength) return index;
    assumedLength = index.length;
  }
}
