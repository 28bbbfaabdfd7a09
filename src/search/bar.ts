import { type Clue, IMAGINED_DOCS, total } from "./clues.ts";
import { isEnglish } from "./prompt.ts";

const BASE_BAR = -0.7;
const BAR_PER_LOG_DOCS = 1.4;
/** Added to the count, so that the bar of a tiny collection is not near zero. */
const FEWEST_DOCS = 35;
const BAR_PER_LOG_LENGTH = 3;
const SHORT_PROMPT_WEIGHT = 35;
/** What a prompt made wholly of generic words adds. */
const GENERIC_PENALTY = 5.5;
/** What a prompt made wholly of words in no doc adds, in a collection large enough for that to mean something. */
const UNKNOWN_PENALTY = 5;
/** In place of those two, which need the English word lists. */
const FOREIGN_PENALTY = 0.8;

/**
 * The evidence that chance alone seldom reaches. More docs and more words give chance more tries. A prompt is less
 * likely to be about a doc if it could be typed in any project, or if the docs lack many of its words.
 */
export function bar(clues: Clue[], docCount: number): number {
  const typed = clues.filter(({ isPasted }) => !isPasted);
  const asked = weightOf(typed);
  const byChance =
    BASE_BAR +
    BAR_PER_LOG_DOCS * Math.log(docCount + FEWEST_DOCS) +
    BAR_PER_LOG_LENGTH * Math.log(Math.max(1, asked / SHORT_PROMPT_WEIGHT));
  if (!isEnglish(clues)) return byChance + FOREIGN_PENALTY;
  const generic = weightOf(typed.filter(({ kind }) => kind === "programming" || kind === "textbook")) / asked;
  const unknown = weightOf(typed.filter(({ kind, forms }) => kind !== "everyday" && forms.length === 0)) / asked;
  return byChance + GENERIC_PENALTY * generic + (UNKNOWN_PENALTY * unknown * docCount) / (docCount + IMAGINED_DOCS);
}

function weightOf(clues: Clue[]): number {
  return total(
    clues,
    clues.map(({ weight }) => weight),
  );
}
