import type { ComponentChild, VNode } from "preact";
import { stem } from "../../../text/stem.ts";
import { scanTokens, terms, words } from "../../../text/tokenize.ts";

/** Marks the words that the index takes for the query's, and those that the word being typed begins. */
export function Highlighted({ text, query }: { text: string; query: string }): VNode {
  const wanted = new Set(terms(query));
  const begun = /\S$/.test(query) ? words(query).at(-1) : undefined;
  const pieces: ComponentChild[] = [];
  let end = 0;
  scanTokens(text, (token, offset, kind) => {
    const isWanted = wanted.has(stem(token)) || (begun !== undefined && token.startsWith(begun));
    // The pairs of an unspaced script overlap.
    const [from, to] = [Math.max(offset, end), offset + token.length];
    if (kind !== "word" || !isWanted || to <= from) return;
    pieces.push(text.slice(end, from), <mark>{text.slice(from, to)}</mark>);
    end = to;
  });
  return <>{[...pieces, text.slice(end)]}</>;
}
