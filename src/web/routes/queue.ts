import { messageOf } from "../../catalog/card.ts";
import type { Library } from "../../catalog/library.ts";
import { backlog } from "../../promote/backlog.ts";
import type { Proposal, Signal } from "../../promote/proposal.ts";
import { usualKind } from "../../promote/review.ts";
import type { Day } from "../../text/calendar.ts";
import { areaIn } from "../../verbs/fields.ts";
import { noteBehind, proposalsOf } from "../proposals.ts";
import { route } from "../route.ts";
import { currentLibrary, type Mention, mention, refOf } from "../shelves.ts";

const MOST_OF_EACH = 100;

/** A proposal or an inbox note, as it is put to the user. */
export interface Question extends Pick<Proposal, "id" | "title" | "text" | "evidence" | "contradicts"> {
  signal: Signal | "inbox";
  as: ReturnType<typeof usualKind>;
  /** Its note, and the words of it that a new wording replaces. */
  ref?: string;
  statement: string;
  notes: Mention[];
  projects: string[];
  theme?: string;
  deferred?: Day;
  isStale?: boolean;
}

export const queue = route({}, (_, call) => {
  const library = currentLibrary(call.store);
  const area = areaIn(call);
  const { proposals, isChecking } = proposalsOf(library, area);
  const waiting = backlog(library, area)
    .flatMap(({ theme, notes }) => notes.map((one) => ({ ...one, theme, card: library.get(one.id) })))
    // What was put off today goes to the back.
    .sort((a, b) => Number(a.card.deferred === call.store.today()) - Number(b.card.deferred === call.store.today()));
  const inbox = waiting.slice(0, MOST_OF_EACH).map(
    ({ id, theme, isStale, card }): Question => ({
      ...{
        id,
        text: messageOf(card, 1200),
        theme,
        isStale,
        signal: "inbox",
        title: card.title,
        evidence: card.dates,
        as: usualKind(card),
      },
      ...{ ref: refOf(card), statement: card.gist, deferred: card.deferred, notes: [], projects: [] },
    }),
  );
  return {
    questions: [...proposals.slice(0, MOST_OF_EACH).map((one) => questionOf(library, one)), ...inbox],
    totals: { proposals: proposals.length, inbox: waiting.length },
    isChecking,
    hasTeam: call.store.team !== undefined,
  };
});

function questionOf(library: Library, { from = [], ...proposal }: Proposal): Question {
  const isTopic = proposal.signal === "topic";
  const card = noteBehind(library, proposal);
  return {
    ...proposal,
    ...{
      as: proposal.as ?? (card ? usualKind(card) : "article"),
      ref: card && refOf(card),
      statement: card?.gist ?? "",
    },
    notes: isTopic ? from.slice(0, 20).flatMap((id) => [library.find(id) ?? []].flat().map(mention)) : [],
    projects: isTopic ? [] : from,
  };
}
