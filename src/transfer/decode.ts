import { isUtf8 } from "node:buffer";
import { TextDecoder } from "node:util";
import { decodeText } from "../disk/encoding.ts";
import { DaybookError, UsageError } from "../errors.ts";

/** Windows' names for code pages that the Encoding Standard calls otherwise. */
const LABELS: Record<string, string> = { cp932: "shift_jis", cp936: "gbk", cp949: "euc-kr", cp950: "big5" };

export function decoderFor(name: string): TextDecoder {
  try {
    return new TextDecoder(LABELS[name.toLowerCase()] ?? name);
  } catch {
    throw new UsageError(`there is no encoding "${name}". Give one such as windows-1251, gbk or shift_jis.`);
  }
}

/** A file's text. `codePage` is for files that are not Unicode, since those do not say what they are. */
export function decodeImported(
  bytes: Buffer,
  codePage: TextDecoder | undefined,
  warn: (reason: string) => void,
): string {
  if (isUtf8(bytes) || bytes.includes(0)) return decodeText(bytes).text;
  if (codePage && codePage.encoding !== "windows-1252") return decodeText(Buffer.from(codePage.decode(bytes))).text;
  const lossy = bytes.toString();
  const broken = lossy.split("\ufffd").length - 1;
  // Read as a code page, UTF-8 with a stray byte would have every other accent spoiled.
  if (broken <= 2 && (lossy.match(/[^\0-\x7f\ufffd]/gu)?.length ?? 0) > broken) {
    warn(`line ${lossy.slice(0, lossy.indexOf("\ufffd")).split("\n").length} has a byte that is not UTF-8.`);
    return decodeText(Buffer.from(lossy)).text;
  }
  try {
    return decodeText(bytes).text;
  } catch {
    throw new DaybookError("it is not UTF-8, UTF-16 or Windows-1252. Name its code page with --encoding.");
  }
}
