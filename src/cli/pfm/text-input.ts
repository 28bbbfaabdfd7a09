import { DaybookError, UsageError } from "../../errors.ts";
import { sourceText } from "../../pfm/convert/decode.ts";
import { quote } from "../../pfm/document.ts";

export interface EncodingFlag {
  encoding?: string;
}

/** The encoding is detected unless it is named: most code pages cannot be told apart. */
export function decodeInput(bytes: Buffer, encoding: string | undefined): string {
  const decoder = encoding === undefined ? undefined : decoderFor(encoding);
  try {
    // Without `stream`, some Node versions read Windows-1252 as Latin-1.
    return sourceText(decoder ? decoder.decode(bytes, { stream: true }) + decoder.decode() : bytes);
  } catch (error) {
    if (decoder) throw new DaybookError(`it is not ${decoder.encoding} text. Name its encoding with --encoding.`);
    if (!(error instanceof DaybookError)) throw error;
    throw new DaybookError(`${error.message} Or name its encoding with --encoding.`);
  }
}

function decoderFor(encoding: string): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new UsageError(`${quote(encoding)} is not a known encoding. Use a name such as windows-1251 or shift_jis.`);
  }
}
