import { isUtf8 } from "node:buffer";
import { DaybookError, UsageError } from "../errors.ts";

type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

/** How a file was saved, so that an edit can save it the same way. */
export interface TextStyle {
  encoding: Encoding;
  bom: boolean;
  newline: string;
}

export const PLAIN_STYLE: TextStyle = { encoding: "utf-8", bom: false, newline: "\n" };

// Bytes 80 to 9F. Some Node versions decode this code page as Latin-1, so TextDecoder will not do.
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** The one place where users' bytes become text: any common encoding, with LF line ends and no BOM. */
export function decodeText(bytes: Buffer): { text: string; style: TextStyle } {
  const encoding = detect(bytes);
  const raw = decode(bytes, encoding);
  if (raw.includes("\0")) throw new DaybookError("it is binary, or has a zero byte. Save it as UTF-8 text.");
  const bom = raw.startsWith("\ufeff");
  const text = bom ? raw.replace(/^\ufeff+/, "") : raw;
  if (!text.includes("\r")) return { text, style: { encoding, bom, newline: "\n" } };
  const unified = text.replace(/\r+\n?/g, (run) => (run.endsWith("\n") ? "\n" : "\n".repeat(run.length)));
  return { text: unified, style: { encoding, bom, newline: /\r?\n/.exec(text)?.[0] ?? "\n" } };
}

export function encodeText(text: string, { encoding, bom, newline }: TextStyle): Buffer {
  const whole = (bom ? "\ufeff" : "") + text.replaceAll("\n", newline);
  if (encoding === "utf-16le") return Buffer.from(whole, "utf16le");
  if (encoding === "utf-16be") return Buffer.from(whole, "utf16le").swap16();
  if (encoding === "windows-1252") {
    const narrow = whole.replace(/[\u0100-\uffff]/g, (letter) =>
      WINDOWS_1252.includes(letter) ? String.fromCharCode(0x80 + WINDOWS_1252.indexOf(letter)) : letter,
    );
    if (!/[\u0100-\uffff]/.test(narrow)) return Buffer.from(narrow, "latin1");
  }
  return Buffer.from(whole);
}

function detect(bytes: Buffer): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (bytes.includes(0)) {
    // Without a BOM, UTF-16 shows as zero bytes on one side of each pair.
    const zeros = (side: number): number =>
      bytes.subarray(0, 4096).filter((byte, at) => !byte && at % 2 === side).length;
    const often = Math.min(bytes.length, 4096) / 8;
    if (zeros(1) > often && zeros(0) < zeros(1) / 8) return "utf-16le";
    if (zeros(0) > often && zeros(1) < zeros(0) / 8) return "utf-16be";
    return "utf-8";
  }
  return isUtf8(bytes) ? "utf-8" : "windows-1252";
}

function decode(bytes: Buffer, encoding: Encoding): string {
  if (encoding === "utf-8") return bytes.toString();
  const pairs = bytes.subarray(0, bytes.length - (bytes.length % 2));
  if (encoding === "utf-16le") return pairs.toString("utf16le");
  if (encoding === "utf-16be") return Buffer.from(pairs).swap16().toString("utf16le");
  const line = strayByteLine(bytes);
  if (line) throw new DaybookError(`it looks like UTF-8, but line ${line} has a byte that is not. Mend that line.`);
  const latin = bytes.toString("latin1");
  // Western text has its accents one or two at a time. Longer runs are another code page, which we would misread.
  if (/[\x80-\x9f\xa1-\xff]{5}/.test(latin)) {
    throw new DaybookError("its encoding is not UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.");
  }
  return latin.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
}

/** Where UTF-8 has a stray byte. Read as Windows-1252, such a file would have every other accent garbled. */
export function strayByteLine(bytes: Buffer): number | undefined {
  const text = bytes.toString();
  const matches = (pattern: RegExp): number => text.length - text.replace(pattern, "").length;
  const broken = matches(/\ufffd/g);
  if (broken === 0 || matches(/[\u0080-\ufffc]/g) < broken) return undefined;
  return text.slice(0, text.indexOf("\ufffd")).split("\n").length;
}

/** Windows' names for code pages that the Encoding Standard calls otherwise. */
const LABELS: Record<string, string> = { cp932: "shift_jis", cp936: "gbk", cp949: "euc-kr", cp950: "big5" };

/** For a code page that the user names, since a file does not say which it is in. */
export function decoderFor(name: string, fatal = false): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(LABELS[name.toLowerCase()] ?? name, { fatal });
  } catch {
    throw new UsageError(`"${name}" is not a known encoding. Give one such as windows-1251, gbk or shift_jis.`);
  }
}
