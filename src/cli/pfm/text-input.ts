import { decoderFor } from "../../disk/encoding.ts";
import { DaybookError } from "../../errors.ts";
import { sourceText } from "../../pfm/convert/decode.ts";

export interface EncodingFlag {
  encoding?: string;
}

/** The encoding is detected unless it is named: most code pages cannot be told apart. */
export function decodeInput(bytes: Buffer, encoding: string | undefined): string {
  const decoder = encoding === undefined ? undefined : decoderFor(encoding, true);
  try {
    // Without `stream`, some Node versions read Windows-1252 as Latin-1.
    return sourceText(decoder ? decoder.decode(bytes, { stream: true }) + decoder.decode() : bytes);
  } catch (error) {
    if (decoder) throw new DaybookError(`it is not ${decoder.encoding} text. Name its encoding with --encoding.`);
    if (!(error instanceof DaybookError)) throw error;
    throw new DaybookError(`${error.message} Or name its encoding with --encoding.`);
  }
}
