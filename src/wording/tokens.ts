import {
  type GrammarKind,
  grammarKind,
  isMeasure,
  isNumberedThing,
  LONGEST_PHRASE,
  opensPhrase,
  readingOf,
  termOf,
} from "./lexicon.ts";
import { type Piece, piecesOf } from "./pieces.ts";
import { REVERSED } from "./vocabulary.ts";

/** A `value` is a number, version, date or unit: what two otherwise equal statements can disagree about. */
export type TokenKind = GrammarKind | "content" | "value" | "reversed" | "comma" | "stop";

export interface Token extends Piece {
  kind: TokenKind;
  term: string;
}

export const isContent = (token: Token | undefined): boolean => token?.kind === "content" || token?.kind === "value";

/** The words of a text, with synonyms and set phrases brought to one reading. */
export function tokensOf(text: string): Token[] {
  const written = piecesOf(text).map(classify);
  const tokens: Token[] = [];
  for (let at = 0; at < written.length; ) {
    const { length, read } = readPhrase(written.slice(at, at + LONGEST_PHRASE));
    tokens.push(...read);
    at += length;
  }
  return resolvePrepositions(tokens).map((token, at) =>
    token.kind === "value" && /^\d+$/.test(token.term) && namesThing(tokens[at - 1], tokens[at + 1])
      ? { ...token, kind: "content" }
      : token,
  );
}

function namesThing(previous: Token | undefined, next: Token | undefined): boolean {
  return previous !== undefined && isNumberedThing(previous.term) && next?.kind !== "value" && next?.term !== "time";
}

function classify(piece: Piece): Token {
  const { word, exact } = piece;
  const term = termOf(word);
  if (/^v?\d[\d.:/-]*$/.test(term)) return { word, term: term.replace(/^v(?=\d+\.)/, ""), kind: "value" };
  if (exact) return { word, exact, term, kind: "content" };
  if (/^[,、]$/.test(word)) return { word, term, kind: "comma" };
  if (/^[-.;:!。—–¡]$/.test(word)) return { word, term, kind: "stop" };
  if (word === "&") return { word, term: "and", kind: "and" };
  if (word === "was" || word === "were") return { word, term: "former", kind: "content" };
  return { word, term, kind: grammarKind(term) ?? (isMeasure(term) ? "value" : "content") };
}

function readPhrase(ahead: Token[]): { length: number; read: Token[] } {
  const longest = opensPhrase(ahead[0]?.term ?? "") ? ahead.length : 0;
  for (let length = longest; length > 0; length--) {
    const phrase = ahead.slice(0, length);
    if (phrase.some((token) => token.exact)) continue;
    const reading = readingOf(phrase.map((token) => token.term).join(" "));
    if (!reading) continue;
    // The written form is kept because it shows a participle: "are kept" is as passive as "are stored".
    const written = phrase[0]?.word ?? "";
    const read = reading.map((word): Token => {
      if (word === REVERSED) return { word, term: word, kind: "reversed" };
      return { ...classify({ word }), word: reading.includes("is") ? word : written };
    });
    return { length, read };
  }
  return { length: 1, read: ahead.slice(0, 1) };
}

/** Reads prepositions by their verb. "Prefer X over Y", "prefer X to Y" and a bare "X over Y" all say "use X instead of Y". */
function resolvePrepositions(tokens: Token[]): Token[] {
  let choosing: "prefer" | "use" | undefined;
  return tokens.map((token, at): Token => {
    if (token.kind === "stop") choosing = undefined;
    if (token.exact) return token;
    // "Exclude X from Y" denies "include X in Y".
    if (token.term === "from" && tokens.slice(Math.max(0, at - 5), at).some(({ term }) => term === "includ"))
      return classify({ word: "in" });
    if (token.term === "use") choosing ??= "use";
    if (token.term === "prefer") {
      choosing = "prefer";
      return { ...token, term: "use", kind: "link" };
    }
    const isOver = token.term === "over" && (choosing || at === 1) && tokens[at + 1]?.kind !== "value";
    const isTo = token.term === "to" && choosing === "prefer" && isContent(tokens[at - 1]);
    const endsSoon = tokens[at + 2] === undefined || tokens[at + 2]?.kind === "stop";
    return isOver || (isTo && endsSoon) ? { ...token, term: "instead", kind: "instead" } : token;
  });
}
