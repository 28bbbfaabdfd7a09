import { closeSync, fstatSync, openSync, readFileSync } from "node:fs";
import { readAt, writeAtomic } from "../../disk/files.ts";
import { errorCode } from "../../errors.ts";
import { Hash, shortHash } from "../../text/hash.ts";

/*
 * A file of JSON values, any one of which is read by its key in three small reads.
 *
 *   head     the format's name (12 bytes) and the number of slots (4)
 *   slots    a hash table with linear probing: the key's hash, and the record's offset and length (4 bytes each)
 *   records  a checksum (12 characters), then `[key, value]` and a line break
 */
const NAME = 12;
const HEAD = NAME + 4;
const SLOT = 12;
const CHECKSUM = 12;

class TableDamaged extends Error {}

const hashOf = (key: string): number => Number.parseInt(shortHash(key, 6), 36);
const checksumOf = (text: string): string => new Hash().add(text).toString();

/** What `readTable` gave is never changed or given another key, so it is written back as the bytes that it came from. */
const recordsRead = new WeakMap<object, Buffer>();

function recordOf(key: string, value: object): Buffer {
  const json = JSON.stringify([key, value]);
  return Buffer.from(`${checksumOf(json)}${json}\n`);
}

export function writeTable(path: string, format: string, values: Map<string, object>): void {
  const slots = values.size * 2 + 1;
  const head = Buffer.alloc(HEAD + slots * SLOT);
  head.write(checksumOf(format));
  head.writeUInt32LE(slots, NAME);
  const parts: Buffer[] = [head];
  let offset = head.length;
  for (const [key, value] of values) {
    const record = recordsRead.get(value) ?? recordOf(key, value);
    const hash = hashOf(key);
    let slot = hash % slots;
    while (head.readUInt32LE(HEAD + slot * SLOT + 8) !== 0) slot = (slot + 1) % slots;
    for (const [at, number] of [hash, offset, record.length].entries()) {
      head.writeUInt32LE(number, HEAD + slot * SLOT + at * 4);
    }
    parts.push(record);
    offset += record.length;
  }
  writeAtomic(path, Buffer.concat(parts), { durable: false });
}

type Read = (offset: number, length: number) => Buffer;

function slotsIn(read: Read, size: number, format: string): number {
  const head = read(0, HEAD);
  const slots =
    head.length === HEAD && head.toString("latin1", 0, NAME) === checksumOf(format) && head.readUInt32LE(NAME);
  if (!slots || HEAD + slots * SLOT > size) throw new TableDamaged();
  return slots;
}

function checked(read: Read, size: number, slot: Buffer): string {
  const [offset, length] = [slot.readUInt32LE(4), slot.readUInt32LE(8)];
  const record = offset + length > size ? "" : read(offset, length).toString();
  const json = record.slice(CHECKSUM, -1);
  if (record.slice(0, CHECKSUM) !== checksumOf(json)) throw new TableDamaged();
  return json;
}

export type Lookup = <Value>(key: string) => Value | undefined;

/** Gives `use` one version of the table, even if a writer replaces it meanwhile. Undefined if missing or damaged. */
export function withTable<T>(path: string, format: string, use: (get: Lookup) => T): T | undefined {
  return unlessDamaged(() => {
    const file = openSync(path, "r");
    try {
      const read: Read = (offset, length) => readAt(file, offset, length);
      const { size } = fstatSync(file);
      const slots = slotsIn(read, size, format);
      return use((key) => {
        const hash = hashOf(key);
        for (let probe = 0; probe < slots; probe++) {
          const slot = read(HEAD + ((hash + probe) % slots) * SLOT, SLOT);
          if (slot.readUInt32LE(8) === 0) break;
          if (slot.readUInt32LE(0) !== hash) continue;
          const [found, value] = JSON.parse(checked(read, size, slot));
          if (found === key) return value;
        }
        return undefined;
      });
    } finally {
      closeSync(file);
    }
  });
}

/** Every value. Undefined if the table is missing, or damaged anywhere. */
export function readTable<Value extends object>(path: string, format: string): Map<string, Value> | undefined {
  return unlessDamaged(() => {
    const bytes = readFileSync(path);
    const read: Read = (offset, length) => bytes.subarray(offset, offset + length);
    const slots = slotsIn(read, bytes.length, format);
    const values = new Map<string, Value>();
    for (let at = 0; at < slots; at++) {
      const slot = read(HEAD + at * SLOT, SLOT);
      if (slot.readUInt32LE(8) === 0) continue;
      const [key, value] = JSON.parse(checked(read, bytes.length, slot));
      if (hashOf(key) !== slot.readUInt32LE(0)) throw new TableDamaged();
      values.set(key, value);
      recordsRead.set(value, read(slot.readUInt32LE(4), slot.readUInt32LE(8)));
    }
    if (values.size * 2 + 1 !== slots) throw new TableDamaged();
    return values;
  });
}

function unlessDamaged<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof TableDamaged || errorCode(error)) return undefined;
    throw error;
  }
}
