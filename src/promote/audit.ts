import { deniedBy } from "../capture/succession.ts";
import { isCurrent, lastSeen } from "../catalog/card.ts";
import type { Library, Listed } from "../catalog/library.ts";
import { matcherOver } from "../catalog/pairs.ts";
import { type Kind, PROMOTED_KINDS } from "../store/layout.ts";
import { readMarks } from "../store/marks.ts";
import { type Day, daysBetween } from "../text/calendar.ts";
import { itemsOf, sectionsOf } from "../text/markdown.ts";
import { byText, oneLine, sentences } from "../text/prose.ts";
import { isEmphatic } from "../wording/cues.ts";
import { Declined } from "./declined.ts";
import { isOpen, notesOf, openExperimentOf } from "./experiments.ts";
import { type Proposal, proposalFor, SIGNALS } from "./proposal.ts";
import { TOPIC_DAYS, topicProposals } from "./topics.ts";

const REPEATS = 3;
const REPEAT_DAYS = 14;
const REVIEW_DAYS = 90;
const EXPERIMENT_DAYS = 30;
const SENTENCES_PER_ARTICLE = 60;
/** The older ones were checked when they were new, and `consolidate` checks them against later rules. */
const NEWEST_CHECKED = 300;

/** What is worth putting to the user, most pressing first. A memory gives at most one proposal. */
export function audit(library: Library, area: string | undefined): Proposal[] {
  const declined = new Declined(library.store);
  const memories = library.current(["memory"], area).filter((card) => !openExperimentOf(library, card));
  const newest = new Set(memories.toSorted((a, b) => byText(lastSeen(b), lastSeen(a))).slice(0, NEWEST_CHECKED));
  const conflictOf = conflictFinder(library, area, memories.length > 0 ? PROMOTED_KINDS : []);
  const own = memories.flatMap(
    (card) => memoryProposal(card, newest.has(card) || card.conflicts ? conflictOf(card) : undefined) ?? [],
  );
  const proposed = new Set(own.map(({ id }) => id));
  const topics = topicProposals(
    library,
    memories.filter(({ id }) => !proposed.has(id)),
    area,
  );
  const fresh = [...own, ...topics].filter((proposal) => !isAnswered(proposal, declined, library.store.today()));
  // A rule that is being contradicted is under review already.
  const contested = new Set(fresh.map(({ contradicts }) => contradicts?.id));
  return [...fresh, ...overdue(library, declined, area).filter(({ id }) => !contested.has(id))].sort(
    (a, b) =>
      SIGNALS.indexOf(a.signal) - SIGNALS.indexOf(b.signal) ||
      b.evidence.length - a.evidence.length ||
      byText(b.evidence.at(-1) ?? "", a.evidence.at(-1) ?? ""),
  );
}

function isAnswered({ id, signal, evidence }: Proposal, declined: Declined, today: Day): boolean {
  if (signal === "conflict" && declined.on(id) === today) return true;
  const answered = declined.evidence(id);
  if (signal !== "topic" || answered.length === 0) return declined.covers(id, evidence);
  // What one works on gains a date every day, so each no doubles the wait.
  return evidence.filter((day) => !answered.includes(day)).length < Math.max(TOPIC_DAYS, answered.length);
}

function memoryProposal(card: Listed, conflict: Conflict | undefined): Proposal | undefined {
  if (conflict) {
    const { id, kind, shelf } = conflict.card;
    const as = PROMOTED_KINDS.find((promoted) => promoted === kind);
    const denies = deniedBy(conflict.card);
    const contradicts = {
      id,
      kind,
      text: oneLine(conflict.text, 400),
      ...(denies.length > 0 && { denies }),
      ...(shelf.name !== "project" && { shelf: shelf.name }),
    };
    return proposalFor(card, "conflict", { as, contradicts });
  }
  const isDense = (day: Day, at: number): boolean => {
    const last = card.dates[at + REPEATS - 1];
    return last !== undefined && daysBetween(day, last) < REPEAT_DAYS;
  };
  if (card.dates.some(isDense)) return proposalFor(card, "repeated");
  const isPreference = card.type === "feedback" || card.type === "user";
  return card.isEmphatic || (isPreference && isEmphatic(card.gist))
    ? proposalFor(card, "emphatic", { as: "rule" })
    : undefined;
}

export interface Conflict {
  card: Listed;
  text: string;
}

/** Gives a function that finds the rule, decision or sentence of an article that a memory goes against. */
export function conflictFinder(
  library: Library,
  area: string | undefined,
  kinds: readonly Kind[],
): (memory: Listed) => Conflict | undefined {
  const settled = library.current(kinds, area).filter(({ status }) => status !== "proposed");
  const statements = settled.flatMap((card): Conflict[] => {
    const items =
      card.kind === "article" ? sectionsOf(library.open(card).body).flatMap(({ text }) => itemsOf(text)) : [];
    const texts = new Set([card.gist, card.title, ...[card.gist, ...items].flatMap(sentences)]);
    return [...texts].slice(0, SENTENCES_PER_ARTICLE).map((text) => ({ card, text }));
  });
  const matches = matcherOver(statements, ({ text }) => text);
  return (memory) => {
    const named = memory.conflicts
      ?.map((id) => library.find(id))
      .find((card) => card && card.status !== "proposed" && isCurrent(card, library.store.today()));
    if (named) return { card: named, text: named.gist };
    const isRival = ({ card }: Conflict): boolean => !card.area || !memory.area || card.area === memory.area;
    return matches(memory.gist).find(({ relation, item }) => relation === "opposite" && isRival(item))?.item;
  };
}

/** Time is the only evidence for these, so a no starts the wait again. */
function overdue(library: Library, declined: Declined, area: string | undefined): Proposal[] {
  const today = library.store.today();
  const { used } = readMarks(library.store);
  const isDue = (card: Listed, since: Day, days: number): boolean =>
    [since, declined.on(card.id) ?? since].every((day) => daysBetween(day, today) >= days);
  return library.current(["rule", "experiment"], area).flatMap((card) => {
    if (card.kind === "experiment") {
      const started = card.dates[0] ?? today;
      return isOpen(card) && isDue(card, started, EXPERIMENT_DAYS)
        ? [proposalFor(card, "experiment", { from: notesOf(library, card).map(({ id }) => id) })]
        : [];
    }
    const reviewed = card.reviewed ?? lastSeen(card);
    if (!isDue(card, reviewed, REVIEW_DAYS)) return [];
    const title = `${card.title} (last used: ${used?.[card.id] ?? "never, on this machine"})`;
    return [proposalFor(card, "review", { title, evidence: [reviewed] })];
  });
}
