import { type Clue, total } from "./clues.ts";
import { bestPassage, findMentions, type Mention, pairScore } from "./passage.ts";
import { isEnglish } from "./prompt.ts";
import type { Candidate } from "./shortlist.ts";
import { TEXT_START } from "./storage/layout.ts";

const PASSAGE_WIDTH = 400;
const SUBJECT_BONUS = 0.4;
/** The bonus has halved this many characters into the text. */
const SUBJECT_LENGTH = 40;
const REPEAT_BONUS = 0.25;
const PAIR_WEIGHT = 0.2;
const SHORT_DOC_WORDS = 16;
const NAME_BONUS = 3;

/** What the heading and one passage share with the prompt. A long doc pays for having many passages to choose from. */
export function evidence(clues: Clue[], candidate: Candidate): number {
  const everywhere = findMentions(clues, candidate);
  const { first, last } = bestPassage(clues, everywhere, PASSAGE_WIDTH);
  const mentions = everywhere.filter(
    ({ position }) => position < TEXT_START || (position >= TEXT_START + first && position <= TEXT_START + last),
  );
  if (mentions.every(({ concept }) => clues[concept]?.kind === "everyday")) return 0;
  const values = clues.map(({ weight }, at) => weight * prominence(mentions.filter(({ concept }) => concept === at)));
  const length = candidate.part.segment.column("lengths")[candidate.doc] as number;
  return (
    total(clues, values) +
    PAIR_WEIGHT * pairScore(clues, mentions) +
    NAME_BONUS * sharedName(clues, mentions) -
    Math.log(Math.max(1, length / SHORT_DOC_WORDS))
  );
}

/**
 * 1 if the user typed a rare word, such as the name of a tool, that only this doc has. The docs that have it share
 * that, so a name that the project uses all the time counts for little.
 */
function sharedName(clues: Clue[], mentions: Mention[]): number {
  let best = 0;
  for (const { concept, share } of mentions) {
    const { kind, isPasted, forms } = clues[concept] as Clue;
    if (kind !== "rare" || isPasted) continue;
    best = Math.max(best, share / forms.reduce((holders, { matches }) => holders + matches.docCount, 0));
  }
  return best > 0 && isEnglish(clues) ? best : 0;
}

/** How far a doc is about one word. It names its subject in the heading or the opening words, and comes back to it. */
function prominence(mentions: Mention[]): number {
  let best = 0;
  for (const { share, position } of mentions) {
    const depth = Math.max(0, position - TEXT_START);
    best = Math.max(best, share * (1 + SUBJECT_BONUS / (1 + depth / SUBJECT_LENGTH)));
  }
  return mentions.length > 1 ? best * (1 + REPEAT_BONUS) : best;
}
