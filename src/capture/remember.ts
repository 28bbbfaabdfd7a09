import { isCurrent, messageOf } from "../catalog/card.ts";
import { revise } from "../catalog/editing.ts";
import { edit, type Library, type Listed } from "../catalog/library.ts";
import { bodyOf, type Statement } from "../catalog/statements.ts";
import { DaybookError } from "../errors.ts";
import { Declined } from "../promote/declined.ts";
import { CitationChecker } from "../recall/citations.ts";
import type { Change } from "../store/change.ts";
import { normalTag } from "../store/fields.ts";
import { isPromoted, type Kind } from "../store/layout.ts";
import type { Store } from "../store/store.ts";
import type { Day } from "../text/calendar.ts";
import { wikilink } from "../text/links.ts";
import { joined, oneLine } from "../text/prose.ts";
import { newAlternatives, turnedDownIn } from "../wording/alternatives.ts";
import type { Relation } from "../wording/compare.ts";
import { isEmphatic } from "../wording/cues.ts";
import { absoluteDates } from "../wording/dates.ts";
import { absorb, mergeLimit } from "./merge.ts";
import { type Origin, originFields } from "./origin.ts";
import { type Sighting, saidIn } from "./sighting.ts";
import { pendingCard, placeLimit, type Standing, succeed } from "./succession.ts";
import { kinOf, STATEMENT_KINDS } from "./twins.ts";

export interface Observation extends Statement {
  type: string;
  date?: Day;
  tags?: string[];
  expires?: Day;
  experiment?: string;
  emphatic?: boolean;
  /** The id of a note that says the same in words too different for code to tell. */
  same?: string;
  /** The id of a note that no longer holds. */
  replaces?: string;
}

export interface Remembered {
  id: string;
  path: string;
  /** `waiting` is in the inbox; `known` is on the team shelf, which is not written unasked. */
  status: "new" | "merged" | "waiting" | "known";
  /** The project's folder, with the first note of one that is no repository: it may be the wrong folder. */
  firstIn?: string;
  /** Stored notes that say the opposite, or nearly the same. */
  contradicts?: { id: string; text: string }[];
  near?: { id: string; text: string }[];
  /** The note that it was to replace, if that holds where this one does not. */
  standing?: Standing[];
  /** The note that the user upheld against this very statement, on or after its day. */
  overruledBy?: string;
}

/** The statement with its relative dates made absolute. */
export function dated<Given extends Statement>(given: Given, day: Day): Given {
  if (/^(\s|\[private\])*$/.test(given.text)) {
    throw new DaybookError("the text is empty, or all of it is private, so nothing was stored. Say what to keep.");
  }
  const [text, why, how] = [given.text, given.why, given.how].map((part) => part && absoluteDates(part, day));
  return { ...given, text, why, how };
}

export function remember(store: Store, given: Observation, origin: Origin): Remembered {
  const observation = dated(given, given.date ?? store.today());
  // Asked before the lock is taken: git can be slow.
  const cites = new CitationChecker(store).record(joined([given.text, given.why, given.how]));
  return edit(store, (change, library) => {
    change.label = `remember "${oneLine(observation.text, 50)}"`;
    const isFirst = !store.repository && !library.notes.some(({ shelf }) => shelf === store.project);
    return { ...addMemory(change, library, observation, origin, cites), ...(isFirst && { firstIn: store.root }) };
  });
}

export function addMemory(
  change: Change,
  library: Library,
  seen: Observation,
  origin: Origin,
  cites: string[] = [],
): Remembered {
  const { store } = library;
  const { confirmMemories } = store.settings;
  const day = seen.date ?? store.today();
  const kinds: Kind[] = confirmMemories ? [...STATEMENT_KINDS, "inbox"] : [...STATEMENT_KINDS];
  const old = seen.replaces ? statementNamed(library, seen.replaces) : undefined;
  // What the user promoted is overruled only on their yes, so the audit raises it.
  const mayReplace = old?.kind === "memory" && old.shelf.name !== "team" && !confirmMemories;
  const sighting = sightingIn(store, seen, origin, old && !mayReplace ? [old.id] : undefined);
  const found = kinOf(library, seen.text, kinds, origin.area).filter(({ card }) => !placeLimit(card, sighting));
  const alike = found.filter(({ card, relation }) => relation === "same" && card !== old).map(({ card }) => card);
  const overruled = seen.same ? undefined : alike.find((card) => isOverruled(library, card, day));
  if (overruled && !mergeLimit(library, overruled, sighting, "none")) {
    absorb(change, library, overruled, sighting, "none");
    return { id: overruled.id, path: overruled.path, status: "merged", overruledBy: overruled.supersededBy };
  }

  const isInForce = (card: Listed): boolean => isCurrent(card, store.today());
  const twins = seen.same ? [statementNamed(library, seen.same)] : alike.filter(isInForce);
  const twin = twins.find((card) => !mergeLimit(library, card, sighting, "none"));
  const path = twin?.path ?? library.freePath(change, store.project, confirmMemories ? "inbox" : "memory", seen.text);
  if (twin) absorb(change, library, twin, sighting, "none");
  else {
    const experiment = seen.experiment && wikilink(experimentNamed(library, seen.experiment).id);
    const { dates, tags, isEmphatic: emphatic, expires, conflicts } = sighting;
    const known = { type: seen.type, seen: dates, tags, ...originFields(origin), experiment, cites };
    revise(change, path, { ...known, emphatic, expires, conflicts: conflicts?.map(wikilink) }, () => bodyOf(seen));
  }

  const note = twin ?? pendingCard(change, store.project, path);
  const standing = old && mayReplace && old !== twin ? succeed(change, note, [old], true).standing : undefined;
  const kin = found.filter(({ card }) => isInForce(card) && card !== old && card !== twin);
  const listed = (relation: Relation): Remembered["near"] => {
    const some = kin.filter((one) => one.relation === relation).slice(0, 3);
    return some.length > 0 ? some.map(({ card }) => ({ id: card.id, text: messageOf(card, 160) })) : undefined;
  };
  const status = note.shelf.name === "team" ? "known" : note.kind === "inbox" ? "waiting" : twin ? "merged" : "new";
  const near = twin ? undefined : listed("related");
  return { id: note.id, path, status, standing, contradicts: listed("opposite"), near };
}

function sightingIn(store: Store, seen: Observation, { area }: Origin, conflicts: string[] | undefined): Sighting {
  const said = saidIn(bodyOf(seen));
  const listed = said.rejected ?? [];
  return {
    ...said,
    kind: "memory",
    ...{ shelf: store.project, area, expires: seen.expires, conflicts },
    rejected: [...listed, ...newAlternatives(seen.type === "decision" ? turnedDownIn(said.text) : [], listed)],
    dates: [seen.date ?? store.today()],
    tags: seen.tags?.map(normalTag),
    isEmphatic: (seen.emphatic ?? (seen.type !== "reference" && isEmphatic(seen.text))) || undefined,
  };
}

/** Closing a day twice goes over its talk twice, which must not bring back what the user has just said no to. */
function isOverruled(library: Library, card: Listed, day: Day): boolean {
  const { store } = library;
  const upheld = card.kind === "memory" && card.supersededBy ? library.find(card.supersededBy) : undefined;
  if (!upheld || !isPromoted(upheld.kind) || !isCurrent(upheld, store.today())) return false;
  return day <= (new Declined(store).on(card.id) ?? "");
}

function statementNamed(library: Library, id: string): Listed {
  const card = library.getNote(id);
  if (card.kind === "memory" || card.kind === "inbox" || isPromoted(card.kind)) return card;
  throw new DaybookError(`"${id}" is a ${card.kind}. Give the id of a memory, rule, decision or article.`);
}

export function experimentNamed(library: Library, name: string): Listed {
  const card = library.find(name);
  if (card?.kind === "experiment") return card;
  throw new DaybookError(`there is no experiment "${name}". The verb \`experiment list\` gives their ids.`);
}
