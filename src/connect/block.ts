import { isUtf8 } from "node:buffer";
import { decodeText } from "../disk/encoding.ts";
import { DaybookError } from "../errors.ts";

export const BEGIN = "<!-- daybook:begin (made by `daybook connect`; write outside this block) -->";
export const END = "<!-- daybook:end -->";

const MARKER = /^\s*<!--\s*daybook:(begin|end)\b(?:(?!-->).)*-->\s*$/i;
/** What is left of a marker that was cut or mistyped. */
const REMNANT = /^\s*(?:<\S{0,3}\s*daybook\s*:\s*(?:beg|end)|[!-]*\s*daybook:(?:begin|end)\b.*>\s*$)/i;
const LINE_END = /\r*\n|\r/;
const LAST_LINE_END = /(?:\r?\n|\r)$/;

type Width = "narrow" | "utf-16le" | "utf-16be";

/** Someone else's file, cut at our block. Its text is held unit for unit, so joining the parts gives the same bytes. */
export class MarkedFile {
  readonly width: Width;
  private readonly bom: string;
  private readonly before: string;
  /** From the first marker to the end of the second's line; empty if there is none. */
  private readonly block: string;
  private readonly after: string;

  constructor(bytes: Buffer) {
    this.width = widthOf(bytes);
    const whole = this.unitsOf(bytes);
    this.bom = (this.width === "narrow" ? /^(?:\xef\xbb\xbf)*/ : /^\ufeff*/).exec(whole)?.[0] ?? "";
    const lines = whole.slice(this.bom.length).match(/[^\r\n]*(?:\r*\n|\r)|[^\r\n]+/g) ?? [];
    const [first, last] = findMarkers(lines) ?? [lines.length, lines.length];
    this.before = lines.slice(0, first).join("");
    this.block = lines.slice(first, last + 1).join("");
    this.after = lines.slice(last + 1).join("");
  }

  /** The lines between the markers; undefined if there is no block. */
  get content(): string | undefined {
    if (!this.block) return undefined;
    const text = this.width === "narrow" ? Buffer.from(this.block, "latin1").toString() : this.block;
    return text.trimEnd().split(LINE_END).slice(1, -1).join("\n");
  }

  /** The file with this content in its block. A new block goes at the end. */
  withBlock(content: string): Buffer {
    const newline = /\r?\n|\r/.exec(this.block || this.before)?.[0] ?? "\n";
    const block = this.encoded([BEGIN, "", content, "", END].join("\n").replaceAll("\n", newline));
    if (this.block) return this.join(this.before, block, LAST_LINE_END.exec(this.block)?.[0] ?? "", this.after);
    // A file with no final line end stays so, which is how removing the block knows what was added.
    if (LAST_LINE_END.test(this.before)) return this.join(this.before, block, newline);
    return this.join(this.before, this.before && newline, block);
  }

  withoutBlock(): Buffer {
    const isUnended = this.block !== "" && !LAST_LINE_END.test(this.block);
    return this.join(isUnended ? this.before.replace(LAST_LINE_END, "") : this.before, this.after);
  }

  /** Whether the file is just what `newFile` made, whatever its block holds now. */
  isOnlyOurs(preamble: string): boolean {
    return this.before.replaceAll("\r", "") === preamble && this.after === "" && LAST_LINE_END.test(this.block);
  }

  private encoded(text: string): string {
    if (this.width !== "narrow") return text;
    if (isUtf8(Buffer.from(this.before + this.after, "latin1"))) return Buffer.from(text).toString("latin1");
    // The file does not say which code page it is in, and all of them have ASCII.
    return text.replace(/[^\0-\x7f]/gu, (letter) => `&#${letter.codePointAt(0)};`);
  }

  private unitsOf(bytes: Buffer): string {
    if (this.width === "narrow") return bytes.toString("latin1");
    return (this.width === "utf-16be" ? Buffer.from(bytes).swap16() : bytes).toString("utf16le");
  }

  private join(...parts: string[]): Buffer {
    const bytes = Buffer.from(this.bom + parts.join(""), this.width === "narrow" ? "latin1" : "utf16le");
    return this.width === "utf-16be" ? bytes.swap16() : bytes;
  }
}

export function newFile(preamble: string, content: string): Buffer {
  return Buffer.from(`${preamble}${BEGIN}\n\n${content}\n\n${END}\n`);
}

function widthOf(bytes: Buffer): Width {
  const hasWideBom = /^(?:fffe|feff)/.test(bytes.toString("hex", 0, 2));
  if (!hasWideBom && !bytes.includes(0)) return "narrow";
  const { encoding } = decodeText(bytes).style;
  if (bytes.length % 2 === 1) throw new DaybookError("it ends in half a UTF-16 character. Save it again as UTF-8.");
  return encoding === "utf-16be" ? "utf-16be" : "utf-16le";
}

/** The indexes of the two marker lines. Anything but none, or one pair in order, is refused. */
function findMarkers(lines: string[]): [number, number] | undefined {
  const found = { begin: [] as number[], end: [] as number[] };
  for (const at of outsideFences(lines)) {
    const line = lines[at] ?? "";
    const word = MARKER.exec(line)?.[1]?.toLowerCase();
    if (word === "begin" || word === "end") found[word].push(at);
    else if (REMNANT.test(line)) throw damaged(`the marker on line ${at + 1} is damaged`);
  }
  for (const [word, places] of Object.entries(found)) {
    if (places.length > 1)
      throw damaged(`daybook:${word} is doubled, on lines ${places.map((at) => at + 1).join(", ")}`);
  }
  const [[begin], [end]] = [found.begin, found.end];
  if (begin !== undefined && end !== undefined && begin < end) return [begin, end];
  if (end !== undefined) throw damaged(`daybook:end on line ${end + 1} has no daybook:begin above it`);
  if (begin !== undefined) throw damaged(`daybook:begin on line ${begin + 1} has no daybook:end below it`);
  return undefined;
}

const damaged = (cause: string): DaybookError =>
  new DaybookError(`${cause}. Leave one "<!-- daybook:begin -->" line above one "${END}" line, or delete the block.`);

/** A marker in a code fence is an example. A fence that is never closed hides nothing, or each run would add a block. */
function outsideFences(lines: string[]): number[] {
  const outside: number[] = [];
  let open: { fence: string; from: number } | undefined;
  lines.forEach((line, at) => {
    outside.push(at);
    const [, fence, rest = ""] = /^ {0,3}(`{3,}(?!.*`)|~{3,})(.*)/.exec(line) ?? [];
    if (!fence) return;
    if (!open) open = { fence, from: outside.length };
    else if (fence.startsWith(open.fence) && !rest.trim()) {
      outside.length = open.from;
      open = undefined;
    }
  });
  return outside;
}
