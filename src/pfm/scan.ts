import { intactLength } from "./cut.ts";
import { checkSectionCount, checkSize, PFM_LIMITS, PfmError, type PfmKind, quote } from "./document.ts";
import { readMeta } from "./meta.ts";
import {
  END_MARKER,
  findLine,
  HEADER_PREFIX,
  INLINE_MAGIC,
  illegalName,
  isReservedName,
  isWellFormedName,
  LF,
  MAGIC_PREFIX,
  STREAM_MAGIC,
} from "./syntax.ts";

/** Where a section's escaped bytes and their added LF lie: what a correct index says of it. */
export interface IndexEntry {
  name: string;
  offset: number;
  length: number;
}

export interface Layout {
  kind: PfmKind;
  finalized: boolean;
  /** The file without a BOM and with CRLF undone. Offsets count in these bytes. */
  bytes: Buffer;
  meta: Map<string, string>;
  entries: IndexEntry[];
  trailingChecksum: string | undefined;
  /** The lines of the index as the file has them, if it has one. */
  writtenIndex: string | undefined;
  /** Where the trailer or the end marker starts, or else the end of the bytes. */
  sectionsEnd: number;
  /** Something follows the end marker's line, such as a second file. No reader sees it. */
  hasSurplus: boolean;
}

// Appending does not count sections, so an open stream may pass the format's limit and be regrouped when sealed.
const OPEN_STREAM_SECTIONS = 1_000_000;

/** Finds the parts of a file by its markers. A written index is never trusted: the reference writers get it wrong. */
export function scanPfm(input: Uint8Array): Layout {
  checkSize(input.length);
  const file = asUtf8(Buffer.from(input.buffer, input.byteOffset, input.length));
  const kind = kindOf(file);
  const whole = file[file.indexOf(LF) - 1] === 0x0d ? undoCrlf(file) : file;
  const endMarker = findLine(whole, END_MARKER);
  const finalized = endMarker >= 0;
  const open = kind === "stream" && !finalized;
  const bytes = whole.subarray(0, finalized ? endMarker : open ? intactLength(whole) : whole.length);

  const layout: Layout = {
    kind,
    finalized,
    bytes,
    meta: new Map(),
    entries: [],
    trailingChecksum: undefined,
    writtenIndex: undefined,
    sectionsEnd: bytes.length,
    hasSurplus: finalized && hasTextAfterLine(whole, endMarker),
  };
  for (const block of blocksOf(bytes, open)) {
    if (block.name === "meta") readMeta(wholeLines(bytes, block), layout.meta);
    if (block.name === "index") layout.writtenIndex = wholeLines(bytes, block);
    if (block.name === "index-trailing") {
      const trailer = splitTrailer(wholeLines(bytes, block));
      layout.writtenIndex = trailer.index;
      layout.trailingChecksum = trailer.checksum;
      layout.sectionsEnd = bytes.lastIndexOf(HEADER_PREFIX, block.offset - HEADER_PREFIX.length);
    }
    if (isReservedName(block.name)) continue;
    layout.sectionsEnd = block.offset + block.length;
    checkSectionCount(layout.entries.push(block), open ? OPEN_STREAM_SECTIONS : PFM_LIMITS.sections);
  }
  return layout;
}

export function hasBom(bytes: Uint8Array): boolean {
  return /^(efbbbf|fffe|feff)/.test(Buffer.from(bytes.subarray(0, 3)).toString("hex"));
}

/** Needs only the first line. */
export function kindOf(file: Buffer): PfmKind {
  const [magic = ""] = asUtf8(file.subarray(0, 80)).toString("utf8", 0, 40).split(/\r?\n/);
  if (magic === INLINE_MAGIC) return "inline";
  if (magic === STREAM_MAGIC) return "stream";
  if (magic.startsWith(`${MAGIC_PREFIX}-ENC/`)) throw new PfmError("the PFM file is encrypted. Decrypt it first.");
  if (magic.startsWith(`${MAGIC_PREFIX}/`)) {
    throw new PfmError(`the PFM version in ${quote(magic)} is not supported. Save the file as version 1.0.`);
  }
  throw new PfmError(`not a PFM file: it does not start with ${INLINE_MAGIC}. Check the path, or convert the file.`);
}

function* blocksOf(bytes: Buffer, tolerant: boolean): Generator<IndexEntry> {
  let block: { name: string; offset: number } | undefined;
  for (let found = findLine(bytes, HEADER_PREFIX); found >= 0; found = findLine(bytes, HEADER_PREFIX, found + 1)) {
    const lineEnd = bytes.indexOf(LF, found + 1);
    const nameEnd = lineEnd < 0 ? bytes.length : lineEnd;
    const name = bytes.toString("utf8", found + HEADER_PREFIX.length, nameEnd);
    if (!isWellFormedName(name)) {
      // One header damaged by a crash should not cost the whole stream, so it stays as text.
      if (tolerant) continue;
      throw illegalName(name);
    }
    if (block) yield { name: block.name, offset: block.offset, length: found - block.offset };
    block = { name, offset: Math.min(nameEnd + 1, bytes.length) };
  }
  if (block) yield { name: block.name, offset: block.offset, length: bytes.length - block.offset };
}

function hasTextAfterLine(bytes: Buffer, line: number): boolean {
  const lineEnd = bytes.indexOf(LF, line);
  return lineEnd >= 0 && bytes.subarray(lineEnd).some((byte) => byte > 0x20);
}

function wholeLines(bytes: Buffer, { offset, length }: IndexEntry): string {
  const text = bytes.toString("utf8", offset, offset + length);
  return text.slice(0, text.lastIndexOf("\n") + 1);
}

export function splitTrailer(trailer: string): { index: string; checksum: string | undefined } {
  // The index line of a section named "checksum" has two numbers, and so does not match.
  const line = /^checksum ([^ \n]+)\n/m.exec(trailer);
  return { index: trailer.slice(0, line?.index), checksum: line?.[1] };
}

export function formatIndex(entries: readonly IndexEntry[], shift = 0): string {
  return entries.map(({ name, offset, length }) => `${name} ${offset + shift} ${length}\n`).join("");
}

// PowerShell's redirection saves a file again as UTF-16.
function asUtf8(file: Buffer): Buffer {
  if (!hasBom(file)) return file;
  if (file[0] === 0xef) return file.subarray(3);
  return Buffer.from(new TextDecoder(file[0] === 0xff ? "utf-16le" : "utf-16be").decode(file));
}

function undoCrlf(file: Buffer): Buffer {
  return Buffer.from(file.toString("latin1").replaceAll("\r\n", "\n"), "latin1");
}
