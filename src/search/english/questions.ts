import { stem } from "../../text/stem.ts";

/** Words that frame a question and are seldom in its answer, as in "what kind of". */
const FRAMING =
  /\b(?:(?:kinds?|types?|sorts?) of|according|many times|mention(?:s|ed)?|describe[sd]?|likes?|likely|recent(?:ly)?|things?)\b/gi;

const ASKS_FOR_TIME = /^\W*(?:when|how long|(?:what|which) (?:year|month|week|day|date|time))\b/i;
const TIME = /\b(?:ago|last|next|recently|tomorrow|tonight|\w*days?|week(?:end)?s?|months?|years?|(?:19|20)\d\d)\b/i;
const ASKS_FOR_NAME = /^\W*(?:where|who|which)\b|\bnames?\b/i;
const NAME = /(?<=[a-z] "?)[A-Z][a-z]+/g;

export function withoutFraming(query: string): string {
  return /^\W*(?:wh(?:at|ich|o|en|ere|y)|how)\b|\?\s*$/i.test(query) ? query.replace(FRAMING, " ") : query;
}

/** For a question that asks for a time or a name, a test of whether a passage holds one. */
export function answerTest(query: string, terms: string[]): ((passage: string) => boolean) | undefined {
  if (ASKS_FOR_TIME.test(query)) return (passage) => TIME.test(passage);
  if (!ASKS_FOR_NAME.test(query)) return undefined;
  return (passage) => (passage.match(NAME) ?? []).some((name) => !terms.includes(stem(name.toLowerCase())));
}
