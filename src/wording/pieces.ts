import { lazy } from "./lazy.ts";
import { UNSPACED_NOT } from "./vocabulary.ts";

/** A word, literal or mark. The search tokenizer will not do here: it splits "1.2" and "a/b" and drops "<". */
export interface Piece {
  /** In lower case. */
  word: string;
  /** Set for code, paths and names, which are compared as spelled and are never grammar. */
  exact?: string;
}

const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}`;
const LETTER = String.raw`(?:(?![${UNSPACED}])[\p{L}\p{M}\p{N}_])`;
const pattern = lazy(
  () =>
    new RegExp(
      [
        "`(?<code>[^`\\n]{1,200})`",
        `(?<not>${UNSPACED_NOT})`,
        `[${UNSPACED}]`,
        String.raw`(?<run>(?:--?|[.~*]{0,2}/|\*?\.|[#@])?${LETTER}(?:${LETTER}|[-.:/'@*]{1,3}(?=${LETTER})|(?<=\d),(?=\d{3}))*[+#/]{0,2})`,
        String.raw`[<>!=]=|[-=]>|[^\s"'*()[\]\x60«»“”「」]`,
      ].join("|"),
      "gu",
    ),
);
const hasSymbol = lazy(() => /[^\p{L}\p{M}'-]|^-/u);
const UNITS = "s:second m:minute min:minute h:hour d:day";

export function piecesOf(text: string): Piece[] {
  const pieces: Piece[] = [];
  for (const match of text.replace(/[’‘]/g, "'").replaceAll(" (", ", ").matchAll(pattern())) {
    const { code, not, run } = match.groups ?? {};
    if (code) pieces.push(...code.split(" ").filter(Boolean).map(literal));
    else if (not) pieces.push({ word: "nicht" });
    else if (run) for (const piece of splitRun(run)) pieces.push(piece);
    else pieces.push({ word: match[0] });
  }
  return pieces.map((piece, at) => inContext(piece, pieces[at - 1], pieces[at + 1]));
}

const literal = (exact: string): Piece => ({ word: exact.toLowerCase(), exact });
const plain = (words: string): Piece[] => words.split(" ").map((word) => ({ word }));

function splitRun(run: string): Piece[] {
  const lower = run.toLowerCase();
  if (/^[A-Za-z][a-z]+$/.test(run) && !/no?t$/.test(run)) return [{ word: lower }];
  const [, amount, unit = ""] = /^(\d[\d.]{0,20})-?([a-z]{1,12})$/.exec(lower) ?? [];
  if (amount && /^(?:st|nd|rd|th)$/.test(unit)) return plain(amount);
  if (amount) return plain(`${amount} ${new RegExp(`\\b${unit}:(\\w+)`).exec(UNITS)?.[1] ?? unit}`);
  if (/^\d{1,3}(?:,\d{3})+$/.test(run)) return plain(run.replaceAll(",", ""));
  if (/^(?:k8s|e2e|node\.js|v?\d[\d.:-]*)$/.test(lower)) return plain(lower);
  if (hasSymbol().test(run) || /^[a-z]+[A-Z]/.test(run)) return [literal(run)];
  if (/^(?:US|IT|A|GET|PUT|DELETE|ERASE)$/.test(run)) return [literal(run)];
  // Only Latin accents are folded: "não" is often typed "nao", but "й" is not "и".
  const word = lower
    .normalize("NFD")
    .replace(/(?<=[a-z])[\u0300-\u036f]+/g, "")
    .normalize("NFC");
  if (word.includes("-")) return word.split("-").filter(Boolean).map(compoundPart);
  return plain(expandContraction(word));
}

/** The "in" of "opt-in" and the "no" of "no-cache" are part of a name. */
function compoundPart(word: string): Piece {
  return /^(?:a|i|in|on|off|no|non|not|all|any|only|us|it)$/.test(word) ? literal(word) : { word };
}

function expandContraction(word: string): string {
  if (/^(?:can'?t|cannot)$/.test(word)) return "can not";
  if (/^(?:won'?t|shan't)$/.test(word)) return "not";
  const auxiliary = /^(do|does|did|is|are|was|were|has|have|should|must|need|would|could)n'?t$/.exec(word)?.[1];
  if (auxiliary) return `${auxiliary} not`;
  if (word.startsWith("n'")) return `ne ${word.slice(2)}`;
  if (word === "let's") return "we";
  return word.replace(/^(it|that|there)'s$/, "$1 is").replace(/'(?:s|re|ve|ll|d|m)$/, "");
}

/** Settles the words that only their neighbours can explain. */
function inContext(piece: Piece, previous: Piece | undefined, next: Piece | undefined): Piece {
  const before = previous?.word ?? ".";
  const after = next?.word ?? ".";
  const endsClause = /^[.,;!]$/.test(after);
  if (piece.word === "a") {
    const isName = endsClause || /^(?:is|has|and|or|to|not|must|should|can|before|after|\w*[^su]s)$/.test(after);
    return isName || (piece.exact && !/^[.:!]$/.test(before)) ? literal("a") : { word: "a" };
  }
  if (piece.exact) return piece;
  if (piece.word === "min") return { word: /^\d|^(?:one|two|three|five|ten)$/.test(before) ? "minute" : "minimum" };
  if (piece.word === "on" && before !== "now" && (endsClause || /^(?:in|for|by)$/.test(after)))
    return { word: "enable" };
  const isPhrasal = /^(?:log|sign|opt|check)(?:s|g?ed|g?ing)?$/.test(before) && /^(?:with|to|for)$/.test(after);
  if (piece.word === "in" && (endsClause || isPhrasal)) return literal("in");
  // "Never use any in tests" is about a keyword.
  const isObject = /^(?:use|using|avoid|no)$/.test(before) && (endsClause || /^(?:in|for|as|inside|or)$/.test(after));
  if (isObject && /^(?:any|this|all)$/.test(piece.word)) return literal(piece.word);
  if (piece.word === "stop" && /^(?!running|staging|\w*thing)\w{2,20}ing$/.test(after)) return { word: "not" };
  if (piece.word === "used" && after === "to" && !/^(?:is|are|be|was|were)$/.test(before)) return { word: "formerly" };
  if (piece.word === "may" && (/^(?:in|of|by|until|\d+)$/.test(before) || /^\d/.test(after))) return literal("may");
  return piece;
}
