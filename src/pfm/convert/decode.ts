import { decodeText } from "../../disk/encoding.ts";
import { DaybookError } from "../../errors.ts";
import { PfmError } from "../document.ts";

export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

/** Text with LF line ends and no BOM, from a string or from bytes in a common encoding. */
export function sourceText(input: string | Uint8Array): string {
  if (typeof input === "string") return withLineFeeds(input.replace(/^\ufeff/, ""));
  const bytes = Buffer.from(input.buffer, input.byteOffset, input.length);
  try {
    const { text, style } = decodeText(bytes);
    if (style.encoding === "windows-1252") refuseMixed(bytes.toString());
    return text;
  } catch (error) {
    throw error instanceof DaybookError ? new PfmError(error.message) : error;
  }
}

/** One stray byte in UTF-8 makes the whole look like Windows-1252, which would garble every other accent. */
function refuseMixed(asUtf8: string): void {
  const matches = (pattern: RegExp): number => asUtf8.length - asUtf8.replace(pattern, "").length;
  if (matches(/[\u0080-\ufffc]/g) < matches(/\ufffd/g)) return;
  const line = asUtf8.slice(0, asUtf8.indexOf("\ufffd")).split("\n").length;
  throw new PfmError(`it looks like UTF-8, but line ${line} has a byte that is not. Mend that line.`);
}
