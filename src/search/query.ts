import { scanTokens } from "../text/tokenize.ts";
import { termOf } from "./storage/layout.ts";

export interface QueryTerm {
  term: string;
  /** As it was first written, before stemming. */
  word: string;
  /** Its place among the words. A whole identifier has none. */
  order: number;
  /** Where it first stands in the text. */
  offset: number;
}

const NO_ORDER = -2;

/** The start and the end of a long text: what is pasted tends to lie between them. */
export function shorten(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length / 2)}\n${text.slice(-length / 2)}`;
}

/** Each term once, in the order of first use. */
export function queryTerms(text: string): QueryTerm[] {
  const found = new Map<string, QueryTerm>();
  let order = 0;
  scanTokens(text, (token, offset, kind) => {
    const term = kind === "character" ? undefined : termOf(token);
    if (term === undefined || found.has(term)) return;
    found.set(term, { term, word: token, order: kind === "compound" ? NO_ORDER : order++, offset });
  });
  return [...found.values()];
}
