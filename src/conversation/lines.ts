import { readSync } from "node:fs";

const CHUNK = 1 << 20;
/** A longer line is read with its strings cut, so that memory stays flat whatever the transcript holds. */
const LONG_LINE = 2 << 20;
const LONG_STRING = 256 << 10;
/** What is kept of each further string once half the room is used. */
const LATE_STRING = 16 << 10;
const MAX_SHRUNK = 2 << 20;
/** Parsed, a value takes up to 30 times its bytes. */
const MAX_VALUES = 200_000;
const CUT_MARK = Buffer.from(" [cut: too long to archive]");
const [LF, QUOTE, COMMA, BRACKET, BACKSLASH, LETTER_U, BRACE] = [0x0a, 0x22, 0x2c, 0x5b, 0x5c, 0x75, 0x7b];

export interface Line {
  /** Empty if the line is too large. */
  bytes: Buffer;
  /** It cannot be parsed in little memory, even with its strings cut. */
  isTooLarge: boolean;
  /** The offset after it. */
  end: number;
  /** False for a last line with no newline, which may be half written. */
  isEnded: boolean;
}

/** The lines of an open file between two offsets. A line's bytes hold only until the next is read. */
export function* linesOf(file: number, from: number, to: number): Generator<Line> {
  let pieces: Buffer[] = [];
  let length = 0;
  let shrinker: Shrinker | undefined;
  const take = (piece: Buffer): void => {
    length += piece.length;
    if (length > LONG_LINE && !shrinker) {
      shrinker = new Shrinker();
      for (const earlier of pieces.splice(0)) shrinker.add(earlier);
    }
    if (shrinker) shrinker.add(piece);
    else pieces.push(piece);
  };
  const finish = (end: number, isEnded: boolean): Line => {
    const bytes = shrinker?.result() ?? (pieces.length === 1 && pieces[0] ? pieces[0] : Buffer.concat(pieces));
    const isCut = shrinker !== undefined && bytes.length === MAX_SHRUNK;
    const isTooLarge = isCut || (bytes.length > MAX_VALUES && valuesIn(bytes) > MAX_VALUES);
    [pieces, length, shrinker] = [[], 0, undefined];
    return { bytes: isTooLarge ? Buffer.alloc(0) : bytes, isTooLarge, end, isEnded };
  };

  // One buffer serves every read: the collector is slow to free new ones.
  const buffer = Buffer.allocUnsafe(Math.max(0, Math.min(CHUNK, to - from)));
  let offset = from;
  while (offset < to) {
    const chunk = buffer.subarray(0, readSync(file, buffer, 0, Math.min(CHUNK, to - offset), offset));
    if (chunk.length === 0) break;
    let start = 0;
    for (let end = chunk.indexOf(LF); end >= 0; end = chunk.indexOf(LF, start)) {
      take(chunk.subarray(start, end));
      start = end + 1;
      yield finish(offset + start, true);
    }
    if (start < chunk.length) take(shrinker ? chunk.subarray(start) : Buffer.from(chunk.subarray(start)));
    offset += chunk.length;
  }
  if (length > 0) yield finish(offset, false);
}

/** About how many values parsing would make. */
function valuesIn(json: Buffer): number {
  let values = 0;
  let inString = false;
  for (let at = 0; at < json.length; at++) {
    const byte = json[at];
    if (byte === QUOTE) inString = !inString;
    else if (byte === BACKSLASH) at++;
    else if (!inString && (byte === COMMA || byte === BRACKET || byte === BRACE)) values++;
  }
  return values;
}

/** Copies JSON, keeping only the start of each very long string. What it gives is still JSON. */
class Shrinker {
  private readonly kept = Buffer.allocUnsafe(MAX_SHRUNK);
  private size = 0;
  private inString = false;
  private stringLength = 0;
  private isDropping = false;
  /** Bytes left of an escape; -1 just after its backslash. */
  private escape = 0;

  add(piece: Buffer): void {
    for (let at = 0; at < piece.length; at++) {
      const byte = piece[at] as number;
      if (!this.inString) {
        this.inString = byte === QUOTE;
        this.stringLength = 0;
      } else if (this.escape !== 0) {
        this.escape = this.escape > 0 ? this.escape - 1 : byte === LETTER_U ? 4 : 0;
      } else if (byte === QUOTE) {
        if (this.isDropping) this.size += CUT_MARK.copy(this.kept, this.size);
        this.inString = false;
        this.isDropping = false;
      } else {
        if (++this.stringLength > (this.size < MAX_SHRUNK / 2 ? LONG_STRING : LATE_STRING)) this.isDropping = true;
        if (byte === BACKSLASH) this.escape = -1;
      }
      if (!this.isDropping && this.size < MAX_SHRUNK) this.kept[this.size++] = byte;
    }
  }

  result(): Buffer {
    return this.kept.subarray(0, this.size);
  }
}
