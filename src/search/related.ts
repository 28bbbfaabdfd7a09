import { type Clue, findClues } from "./clues.ts";
import { withCollection } from "./collection.ts";
import { allowedDocs } from "./filter.ts";
import { toHit } from "./hit.ts";
import { bestPassage, findMentions, pairScore } from "./passage.ts";
import { promptTerms } from "./prompt.ts";
import { roughScores } from "./rough-scores.ts";
import { byScore, type Candidate, nudge, shortlist } from "./shortlist.ts";
import { dayNumber, TEXT_START } from "./storage/layout.ts";
import type { Hit, SearchOptions } from "./types.ts";

const SHORTLIST = 20;
const PASSAGE_WIDTH = 400;
const HEADING_FACTOR = 1.4;
const PAIR_WEIGHT = 0.2;
const SIBLING_SHARE = 0.3;
const SHORT_DOC_WORDS = 16;
/** Once one doc has passed, others need only this share of its evidence. */
const RUNNER_UP_SHARE = 0.55;

const BASE_BAR = 0.9;
const BAR_PER_LOG_DOCS = 1.25;
/** Added to the count, so that the bar of a tiny collection is not near zero. */
const FEWEST_DOCS = 20;
const BAR_PER_LOG_LENGTH = 3;
const SHORT_PROMPT_WEIGHT = 35;
const JARGON_CREDIT = 0.5;
const MOST_JARGON = 4;

/** The few docs that clearly bear on a prompt, and usually none. */
export function related<Data>(folders: string[], prompt: string, options: SearchOptions): Hit<Data>[] {
  const { limit, filter } = options;
  const terms = promptTerms(prompt);
  if (!(limit >= 1) || terms.every(({ familiarity }) => familiarity === "everyday")) return [];
  return withCollection(folders, (collection) => {
    const today = dayNumber(options.today);
    const clues = findClues(collection, terms);
    const scores = roughScores(collection, clues);
    const candidates = shortlist(
      collection,
      scores,
      allowedDocs(collection, filter),
      Math.max(SHORTLIST, limit),
      today,
    );
    for (const candidate of candidates) candidate.score = evidence(clues, candidate);
    const strongest = candidates.reduce((most, { score }) => Math.max(most, score), 0);
    if (strongest < bar(clues, collection.docCount)) return [];
    return candidates
      .filter(({ score }) => score >= RUNNER_UP_SHARE * strongest)
      .map((candidate) => ({ ...candidate, score: candidate.score * nudge(candidate.part, candidate.doc, today) }))
      .sort(byScore)
      .slice(0, limit)
      .map((candidate) => toHit(candidate, clues));
  });
}

/**
 * The evidence that chance alone seldom reaches. More docs and more words give chance more tries. A prompt in the
 * collection's own jargon is more likely to be about something in it.
 */
function bar(clues: Clue[], docCount: number): number {
  const typed = clues.filter(({ source }) => !source.isPasted);
  const asked = total(
    typed,
    typed.map(({ weight }) => weight),
  );
  const jargon = typed.filter(({ source, forms }) => source.familiarity === "specific" && forms.length > 0).length;
  return (
    BASE_BAR +
    BAR_PER_LOG_DOCS * Math.log(docCount + FEWEST_DOCS) +
    BAR_PER_LOG_LENGTH * Math.log(Math.max(1, asked / SHORT_PROMPT_WEIGHT)) -
    JARGON_CREDIT * Math.min(MOST_JARGON, jargon)
  );
}

/** What the heading and one passage share with the prompt. A long doc pays for having many passages to choose from. */
function evidence(clues: Clue[], candidate: Candidate): number {
  const everywhere = findMentions(clues, candidate);
  const { first, last } = bestPassage(clues, everywhere, PASSAGE_WIDTH);
  const mentions = everywhere.filter(
    ({ position }) => position < TEXT_START || (position >= TEXT_START + first && position <= TEXT_START + last),
  );
  if (mentions.every(({ concept }) => clues[concept]?.source.familiarity === "everyday")) return 0;
  const values = clues.map(() => 0);
  for (const { concept, share, position } of mentions) {
    const value = (clues[concept] as Clue).weight * share * (position < TEXT_START ? HEADING_FACTOR : 1);
    values[concept] = Math.max(values[concept] as number, value);
  }
  const length = candidate.part.segment.column("lengths")[candidate.doc] as number;
  return (
    total(clues, values) + PAIR_WEIGHT * pairScore(clues, mentions) - Math.log(Math.max(1, length / SHORT_DOC_WORDS))
  );
}

/** The parts of one path or identifier come together, so only the strongest of them counts in full. */
function total(clues: Clue[], values: number[]): number {
  const strongest = new Map<number, number>();
  let sum = 0;
  clues.forEach(({ source: { origin } }, at) => {
    const value = values[at] as number;
    strongest.set(origin, Math.max(value, strongest.get(origin) ?? 0));
    sum += SIBLING_SHARE * value;
  });
  for (const value of strongest.values()) sum += (1 - SIBLING_SHARE) * value;
  return sum;
}
