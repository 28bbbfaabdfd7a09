import { isUtf8 } from "node:buffer";
import type { TextDecoder } from "node:util";
import { decodeText, strayByteLine } from "../disk/encoding.ts";
import { DaybookError } from "../errors.ts";

const MOST_STRAY_BYTES = 2;

/** A file's text. `codePage` is for files that are not Unicode, since those do not say what they are. */
export function decodeImported(
  bytes: Buffer,
  codePage: TextDecoder | undefined,
  warn: (reason: string) => void,
): string {
  if (isUtf8(bytes) || bytes.includes(0)) return decodeText(bytes).text;
  if (codePage && codePage.encoding !== "windows-1252") return decodeText(Buffer.from(codePage.decode(bytes))).text;
  const line = strayByteLine(bytes);
  const lossy = bytes.toString();
  if (line && lossy.split("\ufffd").length - 1 <= MOST_STRAY_BYTES) {
    warn(`line ${line} has a byte that is not UTF-8.`);
    return decodeText(Buffer.from(lossy)).text;
  }
  try {
    return decodeText(bytes).text;
  } catch {
    throw new DaybookError("it is not UTF-8, UTF-16 or Windows-1252. Name its code page with --encoding.");
  }
}
