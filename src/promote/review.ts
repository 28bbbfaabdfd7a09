import { mergeNote } from "../capture/merge.ts";
import { placeLimit, succeed } from "../capture/succession.ts";
import { kinOf } from "../capture/twins.ts";
import { isCurrent, isRetired } from "../catalog/card.ts";
import { archiveNote, revise } from "../catalog/editing.ts";
import { edit, type Library, type Listed } from "../catalog/library.ts";
import { DaybookError, NeedsYes, UsageError } from "../errors.ts";
import type { Change } from "../store/change.ts";
import { isPromoted, type Kind, PROMOTED_KINDS } from "../store/layout.ts";
import { type Store, shelfNamed } from "../store/store.ts";
import { someOf } from "../text/prose.ts";
import { writeArticle } from "./articles.ts";
import { audit, conflictFinder } from "./audit.ts";
import { Declined } from "./declined.ts";
import { heldElsewhere } from "./everywhere.ts";
import { type Promoted, promoteNote, type Terms, writePromoted } from "./promote.ts";
import { EVERYWHERE, type Proposal, TOPIC } from "./proposal.ts";

export const ACTIONS = ["accept", "reject", "defer", "reclassify", "retire"] as const;

/** The user's answer about one note or proposal. */
export interface Verdict extends Partial<Terms> {
  id: string;
  action: (typeof ACTIONS)[number];
}

export interface Reviewed extends Partial<Promoted> {
  id: string;
  outcome: "promoted" | "merged" | "declined" | "archived" | "deferred" | "reclassified";
  /** The promoted note that a declined memory went against, and that now supersedes it. */
  overruledBy?: string;
}

/** Carries out a batch of answers as one change, which one `undo` takes back. */
export function review(store: Store, verdicts: Verdict[], area: string | undefined, hasYes: boolean): Reviewed[] {
  return edit(store, (change, library) => {
    const reviewer = new Reviewer(change, library, area, hasYes);
    const results = verdicts.map((verdict) => reviewer.carryOut(verdict));
    const names = new Set(
      verdicts.map(({ action }) => ({ accept: "promote", reject: "decline" })[action as string] ?? action),
    );
    change.label = `${[...names].join(", ")} ${someOf(
      verdicts.map(({ id }) => id),
      3,
    )}`;
    return results;
  });
}

class Reviewer {
  private readonly change: Change;
  private readonly library: Library;
  private readonly area: string | undefined;
  private readonly hasYes: boolean;
  private declined: Declined | undefined;
  private audited: Proposal[] | undefined;
  private readonly finders = new Map<string, ReturnType<typeof conflictFinder>>();

  constructor(change: Change, library: Library, area: string | undefined, hasYes: boolean) {
    this.change = change;
    this.library = library;
    this.area = area;
    this.hasYes = hasYes;
  }

  carryOut(verdict: Verdict): Reviewed {
    const { id, action } = verdict;
    if (id.startsWith(TOPIC) || id.startsWith(EVERYWHERE)) return this.answerProposal(verdict);
    const card = action === "reject" ? this.library.get(id) : this.library.getNote(id);
    if (action === "accept") return this.accept(card, verdict);
    if (action === "reject" && card.kind !== "inbox") return this.reject(card);
    if (!this.hasYes) throw new NeedsYes("rejecting an inbox note");
    if (action === "reject" || action === "retire") {
      archiveNote(this.change, card, card.kind === "inbox" ? { status: "rejected" } : undefined);
      return { id: card.id, outcome: "archived" };
    }
    if (action === "defer" && card.kind !== "inbox")
      throw new UsageError(`"${id}" is not in the inbox. Reject it to not be asked again for now.`);
    if (action === "reclassify" && !verdict.type) throw new UsageError(`reclassifying "${id}" needs a type. Give one.`);
    revise(
      this.change,
      card.path,
      action === "defer" ? { deferred: this.library.store.today() } : { type: verdict.type },
    );
    return { id: card.id, outcome: action === "defer" ? "deferred" : "reclassified" };
  }

  private accept(card: Listed, verdict: Partial<Terms>): Reviewed {
    const { change, library } = this;
    const as = verdict.as ?? usualKind(card);
    const twin =
      as === "memory" && card.kind === "inbox" && !card.conflicts && isPlain(verdict) && this.mergeIntoTwin(card);
    if (twin) return { id: twin.id, outcome: "merged" };
    const isConfirmed = as === "rule" && card.kind === as && isCurrent(card, library.store.today());
    if (
      isConfirmed &&
      card.shelf.name === "team" &&
      isPlain({ ...verdict, shelf: verdict.shelf === "team" ? undefined : verdict.shelf })
    ) {
      // Each person is asked, and their dates in one file would conflict in git. So the wait restarts privately.
      this.decline(card.id, card.dates);
      return { id: card.id, path: card.path, as, shelf: "team", superseded: [], outcome: "promoted" };
    }
    // Two rules that contradict each other must not both be in the brief. A memory ends only another memory.
    const found = isPromoted(card.kind)
      ? undefined
      : (this.rivalOf(card, ["rule", "decision"]) ?? this.rivalOf(card, ["article"]));
    const rival = as !== "memory" || found?.kind === "memory" ? found : undefined;
    // A rule's successor speaks where it did. Whether that is to be stopped is for the user to say again.
    const isScoped = verdict.paths || verdict.commands || verdict.keywords;
    const shelf = verdict.shelf === "user" ? shelfNamed(library.store, "user") : card.shelf;
    const inherits =
      rival && as === "rule" && !isScoped && !verdict.supersedes && !placeLimit(rival, { ...card, shelf });
    const scope = Object.entries((inherits && rival.scope) || {}).filter(([, items]) => items.length > 0);
    const terms = { ...verdict, ...Object.fromEntries(scope), as, rival };
    return { ...promoteNote(change, library, card, terms), outcome: "promoted" };
  }

  /** A no to a conflict is a yes to what stands. The loser must leave the brief, where the later of two would hold. */
  private reject(card: Listed): Reviewed {
    const declined = this.decline(card.id, card.dates);
    const isOwnMemory = card.kind === "memory" && card.shelf.name !== "team" && !card.fault && !isRetired(card);
    const rival = isOwnMemory ? this.rivalOf(card, PROMOTED_KINDS) : undefined;
    if (!rival) return declined;
    const { standing } = succeed(this.change, rival, [card], false);
    return { ...declined, ...(standing ? { standing } : { overruledBy: rival.id }) };
  }

  private rivalOf(card: Listed, kinds: readonly Kind[]): Listed | undefined {
    const conflictOf = this.finders.get(kinds.join()) ?? conflictFinder(this.library, this.area, kinds);
    this.finders.set(kinds.join(), conflictOf);
    return conflictOf(card)?.card;
  }

  private mergeIntoTwin(card: Listed): Listed | undefined {
    const { change, library } = this;
    for (const { card: twin, relation } of kinOf(library, card.gist, ["memory"], card.area)) {
      const isTwin = relation === "same" && twin.shelf.name !== "team" && isCurrent(twin, library.store.today());
      if (isTwin && !mergeNote(change, library, twin, card, "twins")) return twin;
    }
    return undefined;
  }

  private answerProposal(verdict: Verdict): Reviewed {
    const { change, library, area } = this;
    const isTopic = verdict.id.startsWith(TOPIC);
    if (isTopic) this.audited ??= audit(library, area);
    const proposals = (isTopic && this.audited) || heldElsewhere(library);
    const proposal = proposals.find(({ id }) => id === verdict.id);
    if (!proposal)
      throw new DaybookError(`"${verdict.id}" is not proposed now. Use an id that \`audit\` or \`backlog\` gave.`);
    if (verdict.action === "reject") return this.decline(proposal.id, proposal.evidence);
    if (verdict.action !== "accept") throw new UsageError(`"${verdict.id}" is a proposal. Accept or reject it.`);
    if (proposal.signal === "everywhere") {
      const card = library.getNote(verdict.id.slice(EVERYWHERE.length));
      return {
        ...promoteNote(change, library, card, { ...verdict, as: verdict.as ?? usualKind(card), shelf: "user" }),
        outcome: "promoted",
      };
    }
    return this.acceptTopic(proposal, verdict);
  }

  private acceptTopic({ id, title, text, evidence, from = [] }: Proposal, verdict: Verdict): Reviewed {
    const { change, library, area } = this;
    const { as = "article" } = verdict;
    // Whatever it becomes, this evidence has had its answer.
    this.decline(id, evidence);
    if (as !== "article") {
      return {
        ...writePromoted(change, library, { ...verdict, as, text: verdict.text ?? text }, { area }),
        outcome: "promoted",
      };
    }
    const draft = {
      ...{ title: verdict.title ?? title, shelf: verdict.shelf, tags: [title], sources: from },
      summary: verdict.text ?? `What has been noted about ${title}, from ${evidence[0]} to ${evidence.at(-1)}.`,
      sections: [{ heading: "Notes", text }],
    };
    const article = writeArticle(change, library, draft, area);
    return { id: article.id, path: article.path, as, shelf: verdict.shelf ?? "project", outcome: "promoted" };
  }

  private decline(id: string, evidence: string[]): Reviewed {
    this.declined ??= new Declined(this.library.store);
    this.declined.add(this.change, id, evidence, this.library.store.today());
    return { id, outcome: "declined" };
  }
}

/** Whether a yes asks for no change to the note's words, reach or shelf. */
function isPlain(verdict: Partial<Terms>): boolean {
  return Object.entries(verdict).every(
    ([key, value]) => value === undefined || ["id", "action", "as", "type"].includes(key),
  );
}

/** What a plain "accept" makes of a note. */
export function usualKind(card: Listed): Terms["as"] {
  if (isPromoted(card.kind)) return card.kind;
  if (card.kind === "inbox" && card.type === "decision") return "decision";
  // A page that was clipped or taken in is too long for the brief.
  return card.kind === "inbox" && card.sourceHash ? "article" : "memory";
}
