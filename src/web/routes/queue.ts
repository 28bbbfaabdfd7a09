import { messageOf } from "../../catalog/card.ts";
import type { Library, Listed } from "../../catalog/library.ts";
import { openingOf } from "../../catalog/statements.ts";
import { backlog } from "../../promote/backlog.ts";
import type { Proposal, Signal } from "../../promote/proposal.ts";
import { usualKind } from "../../promote/review.ts";
import type { Day } from "../../text/calendar.ts";
import { groupBy } from "../../text/groups.ts";
import { byText } from "../../text/prose.ts";
import { areaIn, words } from "../../verbs/fields.ts";
import { deferralsOf, isResting, putOff } from "../later.ts";
import { noteBehind, proposalsOf } from "../proposals.ts";
import { route } from "../route.ts";
import { currentLibrary, isServed, type Mention, mentions, refOf } from "../shelves.ts";

const MOST_OF_EACH = 100;
const MOST_SOURCES = 20;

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

/** A question before its note is opened, with the notes that it quotes. */
interface Listing extends Omit<Question, "ref" | "statement" | "notes"> {
  card: Listed | undefined;
  sources: Listed[];
}

export const queue = route({}, (_, call) => {
  const { store } = call;
  const library = currentLibrary(store);
  const area = areaIn(call);
  const { proposals: found, isChecking } = proposalsOf(library, area);
  const all = [proposed(library, found), waiting(library, area)];
  const [proposals = [], inbox = []] = all.map((listings) => listings.filter((one) => quotesOnlyServed(library, one)));
  const restsSince = ({ deferred }: Listing): Day => (deferred && isResting(store, deferred) ? deferred : "");
  const byRest = (a: Listing, b: Listing): number => byText(restsSince(a), restsSince(b));
  const shown = [proposals, inbox].flatMap((listings) => listings.sort(byRest).slice(0, MOST_OF_EACH));
  return {
    questions: shown.sort(byRest).map((listing) => questionOf(library, listing)),
    totals: { proposals: proposals.length, inbox: inbox.length },
    /** Those that quote a link out of the store. */
    withheld: all.flat().length - proposals.length - inbox.length,
    isChecking,
    hasTeam: store.team !== undefined,
  };
});

/** An inbox note holds its own deferral. A proposal is no file, so this machine remembers it. */
export const later = route({ id: words }, ({ id }, { store }) => {
  putOff(store, id);
  return { deferred: store.today() };
});

/** An answer goes by the id, which another shelf may have too. */
const idOf = (library: Library, card: Listed): string => (library.find(card.id) === card ? card.id : refOf(card));

function proposed(library: Library, proposals: Proposal[]): Listing[] {
  const deferralOf = deferralsOf(library.store);
  return proposals.map((proposal) => {
    const { from = [], ...rest } = proposal;
    const isTopic = proposal.signal === "topic";
    const card = noteBehind(library, proposal);
    const id = card?.id === proposal.id ? idOf(library, card) : proposal.id;
    return {
      ...{ ...rest, id, card, deferred: deferralOf({ id, evidence: proposal.evidence }) },
      as: proposal.as ?? (card ? usualKind(card) : "article"),
      sources: isTopic ? from.flatMap((name) => library.find(name) ?? []) : [],
      projects: isTopic ? [] : from,
    };
  });
}

function waiting(library: Library, area: string | undefined): Listing[] {
  const cards = groupBy(library.current(["inbox"], area), ({ id }) => id);
  return backlog(library, area).flatMap(({ theme, notes }) =>
    notes.flatMap(({ id, isStale }): Listing | [] => {
      const card = cards.get(id)?.shift();
      if (!card) return [];
      return {
        ...{ id: idOf(library, card), signal: "inbox", title: card.title, text: messageOf(card, 1200), card, theme },
        ...{ evidence: card.dates, as: usualKind(card), deferred: card.deferred, isStale, sources: [], projects: [] },
      };
    }),
  );
}

function quotesOnlyServed(library: Library, { card, sources, contradicts }: Listing): boolean {
  return [card, contradicts && library.find(contradicts.id), ...sources].every((one) => !one || isServed(one));
}

function questionOf(library: Library, { card, sources, ...listing }: Listing): Question {
  return {
    ...listing,
    ref: card && refOf(card),
    statement: card ? openingOf(library.open(card).body) || card.gist : "",
    notes: mentions(sources, MOST_SOURCES),
  };
}
