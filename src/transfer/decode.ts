import { isUtf8 } from "node:buffer";
import type { TextDecoder } from "node:util";
import { decodeText, strayByteLine } from "../disk/encoding.ts";
import { DaybookError } from "../errors.ts";

const MOST_STRAY_BYTES = 2;

/** A folder can mix encodings, so a file that shows itself to be Unicode is read as that. */
function isIn({ encoding }: TextDecoder, bytes: Buffer): boolean {
  if (encoding === "utf-8" || /^(?:fffe|feff|efbbbf)/.test(bytes.toString("hex", 0, 3))) return false;
  return bytes.includes(0) ? encoding.startsWith("utf-16") : !isUtf8(bytes);
}

function decodeAs(codePage: TextDecoder, bytes: Buffer): string {
  if (codePage.encoding !== "windows-1252") return codePage.decode(bytes);
  // Some Node versions decode this code page as Latin-1.
  return bytes.toString("latin1").replace(/[\x80-\x9f]/g, (byte) => decodeText(Buffer.from(byte, "latin1")).text);
}

/** A file's text. `codePage` is for files that are not Unicode, since those do not say what they are. */
export function decodeImported(
  bytes: Buffer,
  codePage: TextDecoder | undefined,
  warn: (reason: string) => void,
): string {
  if (codePage && isIn(codePage, bytes)) return decodeText(Buffer.from(decodeAs(codePage, bytes))).text;
  if (isUtf8(bytes) || bytes.includes(0)) return decodeText(bytes).text;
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
