import { isContent, type Token } from "./tokens.ts";

const LEAD_IN = /^(?:no|yes|ok|okay|important|note|reminder|remember|rule|fyi|seriously|again|warning|critical)$/;
const EMPHASIS = /^(?:important|critical|crucial|essential|serious|seriously|period|thanks|negotiable|non|matters)$/;
/** Words by which a remark narrows the statement instead of explaining it. */
const LIMIT = /^(?:but|however|although|though|except|unless|only|until|instead|appli|exempt|optional|allow|fine|ok)$/;

/** Separates what a text states from the reasons it gives, and drops "Important:" and the like. */
export function splitAsides(tokens: Token[]): { statement: Token[]; reason: Token[] } {
  const statement: Token[] = [];
  const reason: Token[] = [];
  let isExplaining = false;
  let isAdvice = false;
  for (const part of partsOf(withoutLeadIn(tokens))) {
    const said = part.filter(isContent);
    const isAside = statement.length > 0 && !part.some((token) => LIMIT.test(token.term));
    if (isAside && said.length > 0 && said.every((token) => EMPHASIS.test(token.word))) continue;
    if (isAside && (isExplaining || explains(part, isAdvice))) {
      isExplaining = said.length === 1 && /^(?:why|reason)$/.test(said[0]?.word ?? "");
      if (!isExplaining) for (const token of part) reason.push(token);
    } else {
      isExplaining = false;
      isAdvice ||= advises(part);
      for (const token of part) statement.push(token);
    }
  }
  return { statement, reason };
}

function withoutLeadIn(tokens: Token[]): Token[] {
  const [first, second] = tokens;
  const isSetOff = second?.kind === "comma" || second?.kind === "stop";
  return first && isSetOff && tokens.length > 2 && LEAD_IN.test(first.word) ? tokens.slice(2) : tokens;
}

/** Cuts after each stop and before each word that can open a reason. */
function partsOf(tokens: Token[]): Token[][] {
  const parts: Token[][] = [];
  for (const [at, token] of tokens.entries()) {
    const previous = tokens[at - 1];
    const followsComma = previous?.kind === "comma" && /^(?:it|they|as|since|so)$/.test(token.word);
    const opens = token.kind === "reason" || followsComma || opensReason(token, tokens[at + 1]);
    if (!previous || previous.kind === "stop" || opens) parts.push([]);
    parts.at(-1)?.push(token);
  }
  return parts;
}

/** "since it is faster" gives a reason; "since March" gives a date. */
function opensReason(token: Token, next: Token | undefined): boolean {
  return /^(?:since|as|so)$/.test(token.word) && /^(?:it|they|we|i|you|nobody|there)$/.test(next?.word ?? "");
}

function advises(part: Token[]): boolean {
  if (part.some(({ term }) => /^(?:use|must|should|always|never)$/.test(term))) return true;
  const [first, second] = part;
  if (first?.kind === "not" || second?.kind === "not") return true;
  // An article in second place follows an imperative: "run the linter".
  return isContent(first) && /^(?:the|a|an|all)$/.test(second?.word ?? "");
}

function explains(part: Token[], followsAdvice: boolean): boolean {
  const [first, second] = part;
  if (!first || first.exact) return false;
  if (first.kind === "reason" || opensReason(first, second)) return true;
  if (/^(?:since|as)$/.test(first.word)) return second?.word === "the" || second?.word === "that";
  if (/^(?:why|reason)$/.test(first.word)) return second?.word === ":";
  // After a plain fact, a further sentence is a further fact.
  if (!followsAdvice) return false;
  if (first.word === "we") return /^(?:got|had|lost|\w+[^e]ed)$/.test(second?.word ?? "");
  // "It must be version 2" goes on with the statement; "it is faster" comments on it.
  const addsFact = part.some((token) => token.kind === "value" || token.exact || /^(?:must|should)$/.test(token.word));
  return /^(?:it|they)$/.test(first.word) && !addsFact;
}
