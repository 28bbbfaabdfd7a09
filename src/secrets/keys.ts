import { type Detector, endOf, matchFrom } from "./secret.ts";

const KEY_EDGE = /(?:BEGIN|(END)) (?:[A-Z0-9]{1,12} ){0,3}PRIVATE KEY(?: BLOCK)? ?-{4,5}|Private-Lines: \d{1,3}/g;
// Line breaks, real or escaped, and what a diff, a quotation, a numbered listing or joined strings put around lines.
const GAP = /(?:[\s"'`,>#*|→.-]|\\{1,4}[nrt"]?|&#x?\w{1,2};|\+(?=[\s"'])|\d{1,6}(?=[\t→:|])[\t→:|]){0,200}/y;
const ARMOR_HEADER = /(?:Proc-Type|DEK-Info|Version|Comment|Charset|Hash): [^\n\\]{0,100}?(?=\r?\n|\\| [\w+/]{40})/y;
const BASE64_LINE = /[A-Za-z0-9+/=]+(?:\\\/[A-Za-z0-9+/=]*){0,500}/y;
const KEY_CLOSING = /END (?:[A-Z0-9]{1,12} ){0,3}PRIVATE KEY(?: BLOCK)?(?: ?-{4,5})?/y;
const LINE_END = /[ \t]{0,8}(?:[\r\n\\"'`…]|\.\.\.|$)/y;
const FULL_LINE = 16;
const LONGEST_KEY = 20_000;

/** PEM, OpenSSH, PGP and PuTTY keys. A header with no key after it, as in code that parses keys, is left. */
export const privateKeys: Detector = {
  clue: /PRIVATE KEY|Private-Lines/,
  *find(text) {
    const edges = [...text.matchAll(KEY_EDGE)];
    let position = 0;
    for (const [index, edge] of edges.entries()) {
      if (edge.index < position) continue;
      const closing = edge[1] !== undefined;
      const start = closing ? startOfKey(text, position, edge.index) : withDashes(text, edge.index);
      const end = closing ? endOf(edge) : (closedEnd(text, edge, edges[index + 1]) ?? endOfKey(text, endOf(edge)));
      if (start !== undefined && end !== undefined) yield { kind: "private-key", start, end };
      position = end ?? endOf(edge);
    }
  },
};

function withDashes(text: string, edgeStart: number): number {
  let start = edgeStart;
  while (text[start - 1] === "-" && edgeStart - start < 5) start--;
  return start;
}

/** With both edges in sight, whatever a log or grep put before each line goes too. */
function closedEnd(text: string, opening: RegExpExecArray, next: RegExpExecArray | undefined): number | undefined {
  if (!next?.[1] || next.index - opening.index > LONGEST_KEY) return undefined;
  return /[A-Za-z0-9+/]{60}/.test(text.slice(opening.index, next.index)) ? endOf(next) : undefined;
}

/** For a key whose first lines were cut off, as by `tail`. */
function startOfKey(text: string, earliest: number, closingStart: number): number | undefined {
  const from = Math.max(earliest, withDashes(text, closingStart) - LONGEST_KEY);
  const lines = text.slice(from, withDashes(text, closingStart)).split(/(?<=\n|\\n)/);
  let start: number | undefined;
  let position = from + lines.join("").length;
  for (const [fromEnd, line] of lines.reverse().entries()) {
    position -= line.length;
    const base64 = /^[A-Za-z0-9+/=]*(?=(?:\r?\n|\\n)?$)/.exec(line.trimStart())?.[0];
    if (base64 === undefined || (base64.length < FULL_LINE && fromEnd > 1)) break;
    if (base64.length >= FULL_LINE) start = position;
  }
  return start;
}

/** Follows the lines of a key to its closing line or, if it was cut off, to the last that looks like one. */
function endOfKey(text: string, bodyStart: number): number | undefined {
  let end: number | undefined;
  let shortLines = 0;
  for (let position = bodyStart; ; ) {
    position += matchFrom(GAP, text, position)?.[0].length ?? 0;
    const closing = matchFrom(KEY_CLOSING, text, position);
    if (closing) return end === undefined ? undefined : endOf(closing);
    const header = end === undefined && position - bodyStart < 500 && matchFrom(ARMOR_HEADER, text, position);
    const line = header || matchFrom(BASE64_LINE, text, position);
    if (!line) return end;
    position = endOf(line);
    if (header) continue;
    // A key ends in one short line, and PGP adds a short checksum.
    shortLines = line[0].length >= FULL_LINE ? 0 : shortLines + 1;
    if (shortLines > 2) return end;
    const lastOfKey = shortLines === 1 && (end !== undefined || /^(?:MI|MH|b3B)/.test(line[0]));
    if (shortLines === 0 || (lastOfKey && matchFrom(LINE_END, text, position))) end = position;
  }
}

// Every part is optional so that a near miss is read once; the shape is checked afterwards.
const DOTTED_BASE64 = /eyJ[\w-]*(?:\.[\w-]+){0,2}(?:\.\.[\w-]+)?(?:\.[\w-]{16}[\w-]*){0,2}/g;

/** JSON Web Tokens, signed or encrypted. */
export const webTokens: Detector = {
  clue: /eyJ/,
  *find(text) {
    for (const match of text.matchAll(DOTTED_BASE64)) {
      const [header = "", ...parts] = match[0].split(".");
      const hasBody = parts[0]?.startsWith("eyJ") || (parts.length >= 2 && parts.join("").length >= 20);
      if (header.length >= 10 && hasBody) yield { kind: "jwt", start: match.index, end: endOf(match) };
    }
  },
};
