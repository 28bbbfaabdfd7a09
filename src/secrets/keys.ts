import { type Detector, endOf, matchFrom } from "./secret.ts";

const KEY_OPENING = /BEGIN (?:[A-Z0-9]{1,12} ){0,3}PRIVATE KEY(?: BLOCK)? ?-{4,5}|Private-Lines: \d{1,3}/g;
// Line breaks, real or escaped, and what a diff, a quotation, a numbered listing or joined strings put around lines.
const GAP = /(?:[\s"'`,>#*|→.-]|\\{1,4}[nrt"]?|&#x?\w{1,2};|\+(?=[\s"'])|\d{1,6}(?=[\t→:|])[\t→:|]){0,200}/y;
const ARMOR_HEADER = /(?:Proc-Type|DEK-Info|Version|Comment|Charset|Hash): [^\n\\]{0,100}?(?=\r?\n|\\| [\w+/]{40})/y;
const BASE64_LINE = /[A-Za-z0-9+/=]+(?:\\\/[A-Za-z0-9+/=]*){0,500}/y;
const KEY_CLOSING = /END (?:[A-Z0-9]{1,12} ){0,3}PRIVATE KEY(?: BLOCK)?(?: ?-{4,5})?/y;
const LINE_END = /[ \t]{0,8}(?:[\r\n\\"'`…]|\.\.\.|$)/y;
const FULL_LINE = 16;

/** PEM, OpenSSH, PGP and PuTTY keys. A header with no key after it, as in code that parses keys, is left. */
export const privateKeys: Detector = {
  clue: /PRIVATE KEY|Private-Lines/,
  *find(text) {
    let position = 0;
    for (let opening = matchFrom(KEY_OPENING, text, 0); opening; opening = matchFrom(KEY_OPENING, text, position)) {
      position = endOf(opening);
      const end = endOfKey(text, position);
      if (end === undefined) continue;
      let start = opening.index;
      while (text[start - 1] === "-" && opening.index - start < 5) start--;
      yield { kind: "private-key", start, end };
      position = end;
    }
  },
};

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
