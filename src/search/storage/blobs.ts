// A segment file is a row of blobs: byte length, checksum, bytes, padding to a multiple of four.
// A blob is known by its offset, and nothing in it is used before its checksum holds.
import { readAt } from "../../disk/files.ts";
import { IndexDamaged } from "../types.ts";

const HEADER = 8;
const READ_AHEAD = 4096;

const padded = (length: number): number => Math.ceil(length / 4) * 4;

/** Each step can be undone, so a change to any one word always changes the result. */
function checksum(words: Int32Array, seed: number): number {
  let sum = seed | 0;
  for (let at = 0; at < words.length; at++) {
    sum = Math.imul(sum ^ (words[at] as number), 0x2c1b3c6d);
    sum ^= sum >>> 15;
  }
  return sum;
}

export function hashText(text: string): number {
  let hash = text.length;
  for (let at = 0; at < text.length; at++) {
    hash = Math.imul(hash ^ text.charCodeAt(at), 0x2c1b3c6d);
    hash ^= hash >>> 15;
  }
  return hash >>> 0;
}

/** The salt differs for each file, so bytes from another segment or another offset never pass. */
function blobChecksum(bytes: Buffer, start: number, length: number, seed: number): number {
  return checksum(new Int32Array(bytes.buffer, bytes.byteOffset + start + HEADER, padded(length) / 4), seed ^ ~length);
}

export class BlobWriter {
  private buffer = Buffer.alloc(1 << 16);
  private readonly salt: number;
  size = 0;

  constructor(salt: number) {
    this.salt = salt;
  }

  addJson(value: unknown): number {
    return this.add(Buffer.from(JSON.stringify(value)));
  }

  addNumbers(numbers: Uint32Array): number {
    return this.add(new Uint8Array(numbers.buffer, numbers.byteOffset, numbers.byteLength));
  }

  bytes(): Buffer {
    return this.buffer.subarray(0, this.size);
  }

  private add(bytes: Uint8Array): number {
    const offset = this.size;
    this.size += HEADER + padded(bytes.length);
    if (this.size > this.buffer.length) {
      const larger = Buffer.alloc(this.size * 2);
      this.buffer.copy(larger, 0, 0, offset);
      this.buffer = larger;
    }
    this.buffer.set(bytes, offset + HEADER);
    this.buffer.writeUInt32LE(bytes.length, offset);
    this.buffer.writeInt32LE(blobChecksum(this.buffer, offset, bytes.length, this.salt + offset), offset + 4);
    return offset;
  }
}

export class BlobReader {
  private readonly file: number;
  private readonly size: number;
  private readonly salt: number;

  constructor(file: number, size: number, salt: number) {
    this.file = file;
    this.size = size;
    this.salt = salt;
  }

  json<T>(offset: number): T {
    return JSON.parse(this.read(offset).toString());
  }

  numbers(offset: number): Uint32Array {
    const bytes = this.read(offset);
    return new Uint32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
  }

  private read(offset: number): Buffer {
    let bytes = readAt(this.file, offset, READ_AHEAD);
    const length = bytes.length < HEADER ? this.size : bytes.readUInt32LE(0);
    const total = HEADER + padded(length);
    if (total > bytes.length && offset + total <= this.size) bytes = readAt(this.file, offset, total);
    if (total > bytes.length || blobChecksum(bytes, 0, length, this.salt + offset) !== bytes.readInt32LE(4)) {
      throw new IndexDamaged(`the search index has a damaged block at byte ${offset}`);
    }
    return bytes.subarray(HEADER, HEADER + length);
  }
}
