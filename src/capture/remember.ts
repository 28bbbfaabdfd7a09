import { isCurrent, messageOf } from "../catalog/card.ts";
import { revise } from "../catalog/editing.ts";
import { edit, type Library, type Listed } from "../catalog/library.ts";
import { bodyOf, type Statement } from "../catalog/statements.ts";
import { DaybookError } from "../errors.ts";
import { Declined } from "../promote/declined.ts";
import { CitationChecker } from "../recall/citations.ts";
import type { Change } from "../store/change.ts";
import { normalTag } from "../store/fields.ts";
import type { FieldChanges } from "../store/frontmatter.ts";
import { isPromoted, type Kind, stemOf } from "../store/layout.ts";
import type { Store } from "../store/store.ts";
import type { Day } from "../text/calendar.ts";
import { wikilink } from "../text/links.ts";
import { joined, oneLine } from "../text/prose.ts";
import { isEmphatic } from "../wording/cues.ts";
import { absoluteDates } from "../wording/dates.ts";
import { type Origin, originFields } from "./origin.ts";
import { pendingCard, type Standing, succeed } from "./succession.ts";
import { kinOf, STATEMENT_KINDS, seeAgain } from "./twins.ts";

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
  const days = [day];
  const kinds: Kind[] = confirmMemories ? [...STATEMENT_KINDS, "inbox"] : [...STATEMENT_KINDS];
  const old = seen.replaces ? statementNamed(library, seen.replaces) : undefined;
  const found = kinOf(library, seen.text, kinds, origin.area);
  const overruled = found.find(({ card, relation }) => relation === "same" && isOverruled(library, card, day))?.card;
  if (overruled && !seen.same) {
    seeAgain(change, overruled, { ...seen, days });
    return { id: overruled.id, path: overruled.path, status: "merged", overruledBy: overruled.supersededBy };
  }
  const kin = found.filter(
    ({ card }) => isCurrent(card, store.today()) && card !== old && (!card.area || card.area === origin.area),
  );
  const twin = seen.same ? statementNamed(library, seen.same) : kin.find(({ relation }) => relation === "same")?.card;
  const tags = seen.tags?.map(normalTag);
  const mayReplace = old?.kind === "memory" && old.shelf.name !== "team" && !confirmMemories;
  const replace = (next: Listed): Standing[] | undefined =>
    old && mayReplace && old !== twin ? succeed(change, next, [old], true).standing : undefined;
  if (twin?.shelf.name === "team") return { id: twin.id, path: twin.path, status: "known", standing: replace(twin) };
  const fields: FieldChanges = {
    ...((seen.emphatic ?? (seen.type !== "reference" && isEmphatic(seen.text))) && { emphatic: true }),
    ...(seen.expires && { expires: seen.expires }),
    // What the user promoted is overruled only on their yes, so the audit raises it.
    ...(old && !mayReplace && { conflicts: [wikilink(old.id)] }),
  };
  const path = twin?.path ?? library.freePath(change, store.project, confirmMemories ? "inbox" : "memory", seen.text);
  if (!twin) {
    const experiment = seen.experiment && wikilink(experimentNamed(library, seen.experiment).id);
    const known = { type: seen.type, seen: days, tags, ...originFields(origin), experiment, cites };
    revise(change, path, { ...known, ...fields }, () => bodyOf(seen));
  } else if (isPromoted(twin.kind) || (confirmMemories && twin.kind !== "inbox")) {
    // Text that the user agreed to gains a date and nothing else.
    seeAgain(change, twin, { text: "", days });
  } else seeAgain(change, twin, { ...seen, days, tags, fields });

  const id = twin?.id ?? stemOf(path);
  const standing = replace(twin ?? pendingCard(change, store.project, path));
  const listed = (relation: string): Remembered["near"] => {
    const found = kin.filter((one) => one.relation === relation && one.card !== twin).slice(0, 3);
    return found.length > 0 ? found.map(({ card }) => ({ id: card.id, text: messageOf(card, 160) })) : undefined;
  };
  const isWaiting = twin ? twin.kind === "inbox" : confirmMemories;
  const status = isWaiting ? "waiting" : twin ? "merged" : "new";
  return { id, path, status, standing, contradicts: listed("opposite"), near: twin ? undefined : listed("related") };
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
