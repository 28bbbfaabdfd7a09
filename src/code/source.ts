import { isUtf8 } from "node:buffer";
import { closeSync, fstatSync, lstatSync, openSync, type Stats } from "node:fs";
import { decoderFor, decodeText } from "../disk/encoding.ts";
import { readAt } from "../disk/files.ts";
import { DaybookError } from "../errors.ts";

const HEAD_BYTES = 64 << 10;

export const isHuge = (bytes: number): boolean => bytes > 1 << 20;

/** The change time catches an edit by a tool that puts the modification time back. */
export const stampFrom = (stat: Stats | undefined): string =>
  stat ? `${stat.mtimeMs}:${stat.ctimeMs}:${stat.size}` : "";

/** Undefined also for a path that runs through a loop of links or a closed folder. */
export function linkStat(path: string): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** A source file's text. Of a huge file it is the start, where the imports are. */
export function readSource(path: string): string {
  const file = openSync(path, "r");
  try {
    const { size } = fstatSync(file);
    return decodeSource(readAt(file, 0, isHuge(size) ? HEAD_BYTES : size));
  } finally {
    closeSync(file);
  }
}

/** Python's way to name a file's encoding, on its first or second line. */
const CODING = /^(?:.*\r?\n)?[ \t]*#.*?coding[:=][ \t]*([\w.-]+)/;

/** In any code page the syntax is ASCII, so misreading the rest loses no import. */
export function decodeSource(bytes: Buffer): string {
  try {
    const named = isUtf8(bytes) ? undefined : CODING.exec(bytes.toString("latin1", 0, 500))?.[1];
    // Western text is read right without a name, and Node does not know all of Python's names for it.
    const isOther = named && !/^(?:latin|iso.?8859.1$|cp1252|windows.1252)/i.test(named);
    return decodeText(isOther ? Buffer.from(decoderFor(named).decode(bytes)) : bytes).text;
  } catch (error) {
    const zeros = bytes.subarray(0, 4096).filter((byte) => byte === 0).length;
    // A stray zero byte in a string does not make a file binary.
    if (!(error instanceof DaybookError) || zeros > 4) throw error;
    return bytes.toString().replace(/\r\n?/g, "\n").replaceAll("\0", " ");
  }
}
