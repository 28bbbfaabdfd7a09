import { type Clue, total } from "./clues.ts";
import { isTextbookWord } from "./english/textbook-words.ts";

const BASE_BAR = 1.7;
const BAR_PER_LOG_DOCS = 1.25;
/** Added to the count, so that the bar of a tiny collection is not near zero. */
const FEWEST_DOCS = 20;
const BAR_PER_LOG_LENGTH = 3;
const SHORT_PROMPT_WEIGHT = 35;
const JARGON_CREDIT = 0.5;
const MOST_JARGON = 4;
/** What a prompt made wholly of generic words adds. */
const GENERIC_PENALTY = 3;

/**
 * The evidence that chance alone seldom reaches. More docs and more words give chance more tries. A prompt in the
 * collection's own jargon is more likely to be about something in it, and one that could be typed in any project less.
 */
export function bar(clues: Clue[], docCount: number): number {
  const typed = clues.filter(({ source }) => !source.isPasted);
  const generic = typed.filter(isGeneric);
  const jargon = typed.filter(
    (clue) => clue.source.familiarity === "specific" && clue.forms.length > 0 && !generic.includes(clue),
  );
  const asked = weightOf(typed);
  return (
    BASE_BAR +
    BAR_PER_LOG_DOCS * Math.log(docCount + FEWEST_DOCS) +
    BAR_PER_LOG_LENGTH * Math.log(Math.max(1, asked / SHORT_PROMPT_WEIGHT)) +
    (GENERIC_PENALTY * weightOf(generic)) / Math.max(1, asked) -
    JARGON_CREDIT * Math.min(MOST_JARGON, jargon.length)
  );
}

function isGeneric({ source: { term, familiarity } }: Clue): boolean {
  return familiarity === "programming" || (familiarity === "specific" && isTextbookWord(term));
}

function weightOf(clues: Clue[]): number {
  return total(
    clues,
    clues.map(({ weight }) => weight),
  );
}
