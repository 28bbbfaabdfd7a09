import { intactLength } from "./cut.ts";
import { checkSectionCount, checkSize, PFM_LIMITS, PfmError, type PfmKind, quote } from "./document.ts";
import { readMeta } from "./meta.ts";
import {
  END_MARKER,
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
}

// Appending does not count sections, so an open stream may pass the format's limit and be regrouped when sealed.
const OPEN_STREAM_SECTIONS = 1_000_000;

/** Finds the parts of a file by its markers. A written index is never trusted: the reference writers get it wrong. */
export function scanPfm(input: Uint8Array): Layout {
  checkSize(input.length);
  const file = withoutBom(Buffer.from(input.buffer, input.byteOffset, input.length));
  const kind = kindOf(file);
  const whole = file[file.indexOf(LF) - 1] === 0x0d ? undoCrlf(file) : file;
  const endMarker = whole.indexOf(`\n${END_MARKER}`);
  const finalized = endMarker >= 0;
  const open = kind === "stream" && !finalized;
  const bytes = whole.subarray(0, finalized ? endMarker + 1 : open ? intactLength(whole) : whole.length);

  const layout: Layout = { kind, finalized, bytes, meta: new Map(), entries: [], trailingChecksum: undefined };
  for (const block of blocksOf(bytes, open)) {
    if (block.name === "meta") readMeta(wholeLines(bytes, block), layout.meta);
    if (block.name === "index-trailing") layout.trailingChecksum = checksumLine(wholeLines(bytes, block));
    if (isReservedName(block.name)) continue;
    checkSectionCount(layout.entries.push(block), open ? OPEN_STREAM_SECTIONS : PFM_LIMITS.sections);
  }
  return layout;
}

export function hasBom(bytes: Uint8Array): boolean {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
}

/** Needs only the first line. */
export function kindOf(file: Buffer): PfmKind {
  const [magic = ""] = withoutBom(file).toString("utf8", 0, 40).split(/\r?\n/);
  if (magic === INLINE_MAGIC) return "inline";
  if (magic === STREAM_MAGIC) return "stream";
  if (magic.startsWith(`${MAGIC_PREFIX}-ENC/`)) throw new PfmError("the PFM file is encrypted. Decrypt it first.");
  if (magic.startsWith(`${MAGIC_PREFIX}/`)) {
    throw new PfmError(`the PFM version in ${quote(magic)} is not supported. Save the file as version 1.0.`);
  }
  throw new PfmError(`not a PFM file: it does not start with ${INLINE_MAGIC}. Check the path, or convert the file.`);
}

function* blocksOf(bytes: Buffer, tolerant: boolean): Generator<IndexEntry> {
  const marker = Buffer.from(`\n${HEADER_PREFIX}`);
  let block: { name: string; offset: number } | undefined;
  for (let found = bytes.indexOf(marker); found >= 0; found = bytes.indexOf(marker, found + 1)) {
    const lineEnd = bytes.indexOf(LF, found + 1);
    const nameEnd = lineEnd < 0 ? bytes.length : lineEnd;
    const name = bytes.toString("utf8", found + marker.length, nameEnd);
    if (!isWellFormedName(name)) {
      // One header damaged by a crash should not cost the whole stream, so it stays as text.
      if (tolerant) continue;
      throw illegalName(name);
    }
    if (block) yield { name: block.name, offset: block.offset, length: found + 1 - block.offset };
    block = { name, offset: Math.min(nameEnd + 1, bytes.length) };
  }
  if (block) yield { name: block.name, offset: block.offset, length: bytes.length - block.offset };
}

function wholeLines(bytes: Buffer, { offset, length }: IndexEntry): string {
  const text = bytes.toString("utf8", offset, offset + length);
  return text.slice(0, text.lastIndexOf("\n") + 1);
}

// The index line of a section named "checksum" has two numbers, and so does not match.
function checksumLine(trailer: string): string | undefined {
  return /(?:^|\n)checksum ([^ \n]+)\n/.exec(trailer)?.[1];
}

function withoutBom(file: Buffer): Buffer {
  return hasBom(file) ? file.subarray(3) : file;
}

function undoCrlf(file: Buffer): Buffer {
  return Buffer.from(file.toString("latin1").replaceAll("\r\n", "\n"), "latin1");
}
