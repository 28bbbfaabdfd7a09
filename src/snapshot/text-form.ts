import { isUtf8 } from "node:buffer";
import { decodeText, encodeText } from "../disk/encoding.ts";
import { DaybookError } from "../errors.ts";
import { withLineFeeds } from "../pfm/syntax.ts";

export const TEXT_ENCODINGS = ["utf-8", "utf-16le", "utf-16be", "latin1"] as const;

/** A file as a string that gives back the same bytes: its BOM and line ends are still in it. */
export interface TextForm {
  text: string;
  /** `latin1` stands for every other code page, one character to a byte. */
  encoding: (typeof TEXT_ENCODINGS)[number];
}

const SAMPLE_BYTES = 8192;

/** Undefined for a binary file. */
export function textFormOf(bytes: Buffer): TextForm | undefined {
  const hasZero = bytes.includes(0);
  if (!hasZero && isUtf8(bytes)) return { text: bytes.toString(), encoding: "utf-8" };
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const encoding = bytes.length % 2 === 0 ? decoded(sample)?.style.encoding : undefined;
  if (encoding === "utf-16le") return { text: bytes.toString("utf16le"), encoding };
  if (encoding === "utf-16be") return { text: Buffer.from(bytes).swap16().toString("utf16le"), encoding };
  const controls = sample.filter((byte) => byte < 9 || (byte > 13 && byte < 27)).length;
  return hasZero || controls > sample.length / 100 ? undefined : { text: bytes.toString("latin1"), encoding: "latin1" };
}

export function bytesOf({ text, encoding }: TextForm): Buffer {
  return encoding === "latin1"
    ? Buffer.from(text, encoding)
    : encodeText(text, { encoding, bom: false, newline: "\n" });
}

/** For showing only: LF line ends and no BOM. Undefined for a binary file. */
export function readableText(bytes: Buffer): string | undefined {
  const form = textFormOf(bytes);
  if (!form) return undefined;
  const western = form.encoding === "latin1" ? decoded(bytes)?.text : undefined;
  return western ?? withLineFeeds(form.text.replace(/^\ufeff/, ""));
}

function decoded(bytes: Buffer): ReturnType<typeof decodeText> | undefined {
  try {
    return decodeText(bytes);
  } catch (error) {
    if (error instanceof DaybookError) return undefined;
    throw error;
  }
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it finds
export const INVISIBLE: RegExp = /[\x00-\x1f\x7f-\x9f\u200b\u2028-\u202e\u2066-\u2069\ufeff]/g;

export const codeOf = (character: string): string => `\\u{${character.codePointAt(0)?.toString(16)}}`;

/** A name on one line, with nothing in it that moves the cursor or turns the text round. */
export const printable = (name: string): string => name.replace(INVISIBLE, codeOf);
