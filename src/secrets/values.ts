import { endOf, matchFrom } from "./secret.ts";

export interface Value {
  text: string;
  start: number;
  end: number;
  quoted: boolean;
}

// JSON inside a JSON string has its quotes escaped, once more at each depth.
const OPENING_QUOTE = /(?:[brfu@$](?=["']))?(?:"""|'''|(\\{7}|\\{3}|\\?)(["'`“]))/y;
const LONGEST_QUOTED = 8192;
// Also ends at an escaped line break or quote, a closing tag, and the next field of a query or connection string.
const BARE_END = /[\s"`“]|'(?![A-Za-z0-9])|\\[nr"']|<\/|(?:&amp;|[&;,])[\w.-]{1,30}(?: \w{1,12})?=|$/g;
const MARKER = /\[(?:redacted|private)/y;

/** The string literal or bare word at `position`, without its quotes or the punctuation after it. */
export function readValue(text: string, position: number): Value {
  const opening = matchFrom(OPENING_QUOTE, text, position);
  if (!opening) return readBare(text, position);
  const start = endOf(opening);
  const [, escapes = "", quote = text.charAt(start - 1)] = opening;
  const end = findClosing(text, start, quote === "“" ? "”" : quote, escapes.length);
  return end === undefined ? readBare(text, start) : { text: text.slice(start, end), start, end, quoted: true };
}

function findClosing(text: string, start: number, quote: string, escapes: number): number | undefined {
  const limit = Math.min(text.length, start + LONGEST_QUOTED);
  let backslashes = 0;
  for (let at = start; at < limit && text[at] !== "\n"; at++) {
    if (text[at] === quote) {
      if (backslashes % (2 * escapes + 2) === escapes) return at - escapes;
      // The string around this one has ended.
      if (backslashes < escapes) break;
    }
    if (text[at] === "“" && quote === "”") break;
    backslashes = text[at] === "\\" ? backslashes + 1 : 0;
  }
  return undefined;
}

function readBare(text: string, start: number): Value {
  let end = matchFrom(MARKER, text, start) ? start : (matchFrom(BARE_END, text, start)?.index ?? start);
  while (end > start && ".,;:)]}\\".includes(text.charAt(end - 1))) end--;
  return { text: text.slice(start, end), start, end, quoted: false };
}

/** Where to search on after turning a value down. Skipping a long one keeps `a=a=a=...` linear. */
export function resumeAfter(value: Value): number {
  return value.quoted || value.text.length < 64 ? value.start : value.end;
}
