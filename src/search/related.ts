import { bar } from "./bar.ts";
import { findClues } from "./clues.ts";
import { withCollection } from "./collection.ts";
import { evidence } from "./evidence.ts";
import { allowedDocs } from "./filter.ts";
import { toHit } from "./hit.ts";
import { promptTerms } from "./prompt.ts";
import { roughScores } from "./rough-scores.ts";
import { byScore, nudge, shortlist } from "./shortlist.ts";
import { dayNumber } from "./storage/layout.ts";
import type { Hit, SearchOptions } from "./types.ts";

const SHORTLIST = 20;
/** Once one doc has passed, others need only this share of its evidence. */
const RUNNER_UP_SHARE = 0.55;

/** The few docs that clearly bear on a prompt, and usually none. */
export function related<Data>(folders: string[], prompt: string, options: SearchOptions): Hit<Data>[] {
  const { limit, filter } = options;
  const terms = promptTerms(prompt);
  if (!(limit >= 1) || terms.every(({ kind }) => kind === "everyday")) return [];
  return withCollection(folders, (collection) => {
    const today = dayNumber(options.today);
    const clues = findClues(collection, terms);
    // Everyday words are in many docs, and alone are no evidence.
    const telling = clues.filter(({ kind }) => kind !== "everyday");
    const scores = roughScores(collection, telling);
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
