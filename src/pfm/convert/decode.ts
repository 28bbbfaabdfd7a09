import { decodeText } from "../../disk/encoding.ts";
import { DaybookError } from "../../errors.ts";
import { PfmError } from "../document.ts";
import { withLineFeeds } from "../syntax.ts";

/** Text with LF line ends and no BOM, from a string or from bytes in a common encoding. */
export function sourceText(input: string | Uint8Array): string {
  if (typeof input === "string") return withLineFeeds(input.replace(/^\ufeff/, ""));
  const bytes = Buffer.from(input.buffer, input.byteOffset, input.length);
  try {
    return decodeText(bytes).text;
  } catch (error) {
    throw error instanceof DaybookError ? new PfmError(error.message) : error;
  }
}
