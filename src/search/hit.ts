import { bestPassage, type Concept, findMentions } from "./passage.ts";
import type { Candidate } from "./shortlist.ts";
import type { Hit } from "./types.ts";

const SNIPPET_LENGTH = 240;
const MATCH_WIDTH = 160;
const MOST_LEAD_IN = 100;
/** How far a cut may move to fall between words. */
const WORD_LENGTH = 24;

export function toHit<Data>(candidate: Candidate, concepts: Concept[]): Hit<Data> {
  const { part, doc, score } = candidate;
  const stored = part.segment.stored(doc);
  const { first, last } = bestPassage(concepts, findMentions(concepts, candidate), MATCH_WIDTH);
  const from = Math.max(0, first - Math.min(MOST_LEAD_IN, SNIPPET_LENGTH - 2 * WORD_LENGTH - (last - first)));
  const text = part.segment.text(stored, from, first + SNIPPET_LENGTH + 1);
  const start = passageStart(text.slice(0, first - from), from === 0);
  const snippet = cutAtWord(text.slice(start)).replace(/\s+/g, " ").trim();
  const { key, title, data } = stored;
  return { source: part.source, key, title, snippet, offset: from + start, score, data: data as Data };
}

/** The start of the match's line or sentence if that is in reach, or else of a word. */
function passageStart(leadIn: string, opensText: boolean): number {
  const sentence = /^.*(?:\n|[.!?] |[。！？])\s*/s.exec(leadIn);
  if (sentence) return sentence[0].length;
  if (opensText) return 0;
  return /^\S*\s+|^[\udc00-\udfff]/.exec(leadIn)?.[0].length ?? 0;
}

function cutAtWord(text: string): string {
  if (text.length <= SNIPPET_LENGTH) return text;
  const space = text.lastIndexOf(" ", SNIPPET_LENGTH);
  if (space > SNIPPET_LENGTH - WORD_LENGTH) return text.slice(0, space);
  return text.slice(0, SNIPPET_LENGTH).replace(/[\ud800-\udbff]$/, "");
}
