import { foldAccents, isUnspaced } from "./characters.ts";
import { stem } from "./stem.ts";
import { isStopWord } from "./stop-words.ts";

/**
 * Besides the words, a scan reports two other readings of the same text: a `compound` is a split identifier put
 * together again ("getusername"), and a `character` is one character of a script that is cut into bigrams.
 */
export type TokenKind = "word" | "compound" | "character";
export type TokenVisitor = (token: string, offset: number, kind: TokenKind) => void;

const LONGEST_WORD = 64;

/** Case and accents folded, identifiers and paths split, CJK as bigrams. Not stemmed; stop words are kept. */
export function words(text: string): string[] {
  const found: string[] = [];
  scanTokens(text, (token, _offset, kind) => {
    if (kind === "word") found.push(token);
  });
  return found;
}

/** The words that carry meaning, stemmed. */
export function terms(text: string): string[] {
  return words(text)
    .filter((word) => !isStopWord(word))
    .map(stem);
}

/** Offsets are exact, except inside a run of letters whose length folding changed. They never leave that run. */
export function scanTokens(text: string, visit: TokenVisitor): void {
  const runs = /[\w'’+#\u00c0-\u1fff\u2c00-\u2dff\u3005-\u3007\u3040-\uffff-]+/g;
  for (let match = runs.exec(text); match; match = runs.exec(text)) {
    const run = match[0];
    if (/^[A-Z]?[a-z0-9]*$/.test(run)) visit(run.slice(0, LONGEST_WORD).toLowerCase(), match.index, "word");
    else if (/^[ -~]+$/.test(run)) scanSpaced(run, match.index, visit);
    else {
      const last = runs.lastIndex - 1;
      scanMixed(foldAccents(run), match.index, (token, offset, kind) => visit(token, Math.min(offset, last), kind));
    }
  }
}

function scanMixed(run: string, offset: number, visit: TokenVisitor): void {
  let spacedFrom = 0;
  let at = 0;
  let previous = "";
  for (const character of run) {
    const next = at + character.length;
    if (isUnspaced(character.codePointAt(0) as number)) {
      if (spacedFrom < at) scanSpaced(run.slice(spacedFrom, at), offset + spacedFrom, visit);
      if (previous) visit(previous + character, offset + at - previous.length, "word");
      const isAlone = !previous && !isUnspaced(run.codePointAt(next) ?? 0);
      visit(character, offset + at, isAlone ? "word" : "character");
      previous = character;
      spacedFrom = next;
    } else previous = "";
    at = next;
  }
  if (spacedFrom < at) scanSpaced(run.slice(spacedFrom), offset + spacedFrom, visit);
}

function scanSpaced(run: string, offset: number, visit: TokenVisitor): void {
  // "it's" is "it", and "don't" is "dont". Padding keeps the offsets.
  const text = run.includes("'")
    ? run.replace(/\b'(?:s|d|m|ll|re|ve)\b/gi, (ending) => " ".repeat(ending.length)).replace(/(n)'(t)\b/gi, "$1$2 ")
    : run;
  const identifiers = /\b[cf](?:\+\+|#)|[\w\u0080-\uffff-]+/gi;
  for (let match = identifiers.exec(text); match; match = identifiers.exec(text)) {
    scanIdentifier(match[0], offset + match.index, visit);
  }
}

function scanIdentifier(identifier: string, offset: number, visit: TokenVisitor): void {
  let joined = "";
  let parts = 0;
  let start = 0;
  for (let at = 0; at <= identifier.length; at++) {
    const isJoiner = at === identifier.length || identifier[at] === "_" || identifier[at] === "-";
    if (!isJoiner && !startsHump(identifier, at)) continue;
    if (start < at) {
      const part = lowerCase(identifier.slice(start, Math.min(at, start + LONGEST_WORD)));
      visit(part, offset + start, "word");
      joined += part;
      parts++;
    }
    start = isJoiner ? at + 1 : at;
  }
  if (parts > 1 && joined.length <= LONGEST_WORD) visit(joined, offset, "compound");
}

/** True at the "N" of "userName" and the "S" of "HTTPServer", but not at the "L" of "URLs" or the "P" of "IPv6". */
function startsHump(identifier: string, at: number): boolean {
  if (at === 0 || !isBetween(identifier, at, "A", "Z")) return false;
  if (isBetween(identifier, at - 1, "a", "z")) return true;
  if (!isBetween(identifier, at + 1, "a", "z") || identifier.charAt(at - 1) > "\u007f") return false;
  return isBetween(identifier, at + 2, "a", "z") || !"sv".includes(identifier.charAt(at + 1));
}

function isBetween(text: string, at: number, first: string, last: string): boolean {
  const character = text.charAt(at);
  return character >= first && character <= last;
}

/** Lower-casing brings back the final sigma that folding removed. */
function lowerCase(word: string): string {
  return word.toLowerCase().replaceAll("ς", "σ");
}
