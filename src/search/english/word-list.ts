import { stem } from "../../text/stem.ts";

/**
 * The places in `list` of the words with this stem. Each word there follows a space. A stem differs from the start
 * of its word in the last letter at most, so only a few words are stemmed, and a list needs no setting up.
 */
export function findStem(list: string, term: string): number[] {
  const start = ` ${term.length > 2 ? term.slice(0, -1) : term}`;
  const places: number[] = [];
  for (let at = list.indexOf(start); at >= 0; at = list.indexOf(start, at + 1)) {
    const word = /^\w*/.exec(list.slice(at + 1, at + 32))?.[0] ?? "";
    if (word === term || (word.length <= term.length + 7 && stem(word) === term)) places.push(at);
  }
  return places;
}
