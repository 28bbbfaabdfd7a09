import { isUrl } from "../capture/clip.ts";
import { dated } from "../capture/remember.ts";
import { pendingCard, type Succession, succeed, together } from "../capture/succession.ts";
import { ALSO_SAID, headingOf, isRetired, REJECTED, type Scope } from "../catalog/card.ts";
import { moveNote, noteIn, relink, revise } from "../catalog/editing.ts";
import type { Library, Listed } from "../catalog/library.ts";
import { bodyOf, reworded, withReasons } from "../catalog/statements.ts";
import { DaybookError, UsageError } from "../errors.ts";
import { CitationChecker } from "../recall/citations.ts";
import type { Change } from "../store/change.ts";
import type { FieldChanges } from "../store/frontmatter.ts";
import { isPromoted, type PromotedKind, stemOf } from "../store/layout.ts";
import { type Note, reviseNote } from "../store/note.ts";
import { type Shelf, type ShelfName, shelfNamed } from "../store/store.ts";
import type { Day } from "../text/calendar.ts";
import { wikilink } from "../text/links.ts";
import { withItems, withSection } from "../text/markdown.ts";
import { oneLine } from "../text/prose.ts";
import { openExperimentOf } from "./experiments.ts";
import { copiesOf, outlastsSharing } from "./sharing.ts";

/** What a note becomes, and how it is changed on the way. */
export interface Terms extends Partial<Scope> {
  as: PromotedKind | "memory";
  shelf?: ShelfName;
  title?: string;
  text?: string;
  why?: string;
  type?: string;
  deny?: boolean;
  rejected?: string[];
  supersedes?: string[];
  status?: "proposed" | "accepted";
  expires?: Day;
  /** A note that code found it to go against. `supersedes`, which the user gave, comes first. */
  rival?: Listed;
}

export interface Promoted extends Succession {
  id: string;
  path: string;
  as: Terms["as"];
  shelf: ShelfName;
  /** The private note that stays in force beside the team's copy. */
  keptPrivately?: string;
}

const MEMORY_TYPE_OF: Record<string, string> = {
  insight: "lesson",
  idea: "project",
  inbox: "project",
  rule: "feedback",
  article: "reference",
};

/** Moves a note to where its kind belongs. It keeps its name, its dates and whatever else it holds. */
export function promoteNote(change: Change, library: Library, card: Listed, terms: Terms): Promoted {
  if (card.kind !== "memory" && card.kind !== "inbox" && !isPromoted(card.kind)) {
    throw new DaybookError(
      `"${card.id}" is a ${card.kind}. Only a memory, an inbox note or a promoted note can be promoted.`,
    );
  }
  const experiment = terms.as === "rule" ? openExperimentOf(library, card) : undefined;
  if (experiment) {
    throw new DaybookError(
      `"${card.id}" belongs to the open experiment "${experiment.id}". Close that before it becomes a rule.`,
    );
  }
  const shelf = terms.shelf ? shelfNamed(library.store, terms.shelf) : card.shelf;
  if (shelf.name === "team" && outlastsSharing(library.store, card))
    return shareCopy(change, library, card, shelf, terms);
  const isInPlace = shelf === card.shelf && card.kind === terms.as && !card.isArchived;
  const path = isInPlace ? card.path : library.freePath(change, shelf, terms.as, card.title, card);
  moveNote(change, card.path, path);
  if (stemOf(path) !== stemOf(card.path)) relink(change, library, card, stemOf(path));

  const type = terms.as === "memory" ? (terms.type ?? MEMORY_TYPE_OF[card.type] ?? card.type) : terms.as;
  const fields: FieldChanges = {
    ...{ type, deferred: undefined },
    // A memory's quarrel with a promoted note is still for the audit to raise.
    ...((terms.as !== "memory" || terms.rival) && { conflicts: undefined }),
    // A hand-written note is dated by its file, which this changes.
    ...(!noteIn(change, path).fields.has("seen") && { seen: card.dates }),
    ...(isRetired(card) && { status: undefined, superseded_by: undefined }),
    ...(card.kind === terms.as && terms.as !== "memory" && { reviewed: library.store.today() }),
    ...(shelf !== card.shelf && droppedOn(shelf, noteIn(change, path))),
  };
  revise(change, path, fields);
  return finish(change, library, path, shelf, terms, card);
}

/** An area is this project's. Which conversation or local file a note came from is not the team's business. */
function droppedOn(shelf: Shelf, { fields }: Note): FieldChanges {
  return {
    ...(shelf.name !== "project" && { area: undefined }),
    ...(shelf.name === "team" && !isUrl(fields.text("source") ?? "") && { source: undefined }),
  };
}

/** Promotes a note where it is, and gives the team a copy, or changes the one that it has. */
function shareCopy(change: Change, library: Library, card: Listed, team: Shelf, terms: Terms): Promoted {
  const own = promoteNote(change, library, card, { ...terms, shelf: undefined });
  const note = noteIn(change, own.path);
  const termsOf = ({ detail, scope, denies, expires }: Listed): string =>
    JSON.stringify([detail, scope, denies, expires]);
  // One that has come to differ would lose what either side added.
  const copy = copiesOf(library, card).find((other) => termsOf(other) === termsOf(card));
  const path = copy
    ? promoteNote(change, library, copy, { ...terms, supersedes: undefined, rival: undefined }).path
    : library.freePath(change, team, terms.as, card.title, card);
  if (!copy) change.write(path, reviseNote(note, droppedOn(team, note), withSection(note.body, ALSO_SAID, "")));
  // Only the copy can end a note of the team's.
  const theirs = (own.standing ?? [])
    .filter(({ limit }) => limit === "team")
    .map(({ id }) => library.get(`team:${id}`));
  const shared = succeed(change, pendingCard(change, team, path), theirs, terms.supersedes !== undefined);
  if (shared.superseded.length > 0) revise(change, path, { supersedes: shared.superseded.map(wikilink) });
  const others = { ...own, standing: own.standing?.filter(({ limit }) => limit !== "team") };
  return { id: stemOf(path), path, as: own.as, shelf: team.name, keptPrivately: own.id, ...together([others, shared]) };
}

/** Writes a rule or a decision that was never a memory. */
export function writePromoted(
  change: Change,
  library: Library,
  terms: Terms & { text: string },
  fields: FieldChanges,
): Promoted {
  const { store } = library;
  const shelf = shelfNamed(store, terms.shelf ?? "project");
  const path = library.freePath(change, shelf, terms.as, terms.title ?? terms.text);
  const body = bodyOf(dated({ text: terms.text }, store.today()));
  revise(change, path, { type: terms.as, seen: [store.today()], ...(shelf.name === "project" && fields) }, () => body);
  return finish(change, library, path, shelf, { ...terms, text: undefined }, undefined);
}

function finish(
  change: Change,
  library: Library,
  path: string,
  shelf: Shelf,
  terms: Terms,
  card: Listed | undefined,
): Promoted {
  const { store } = library;
  const { as, paths, commands, keywords } = terms;
  const id = stemOf(path);
  const isScoped = [paths, commands, keywords].some(Boolean) || terms.deny;
  if (isScoped && as !== "rule")
    throw new UsageError("only a rule has paths, commands, keywords or deny. Promote it as a rule.");
  if (terms.deny && [paths ?? card?.scope?.paths, commands ?? card?.scope?.commands].every((list) => !list?.length)) {
    throw new UsageError("a deny rule must say what it stops. Give it commands or paths.");
  }
  // A decision that was only proposed has named what it will replace.
  const named = card?.status === "proposed" ? noteIn(change, path).fields.list("supersedes") : [];
  const old = (terms.supersedes ?? named).map((name) => library.getNote(name)).filter((other) => other !== card);
  const given: FieldChanges = {
    title: terms.title,
    paths,
    commands,
    keywords,
    deny: terms.deny,
    expires: terms.expires,
  };
  const fields: FieldChanges = {
    ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
    ...(as !== "memory" && card?.kind !== as && { promoted: store.today() }),
    ...(as === "decision" && { status: terms.status ?? "accepted" }),
  };
  const note = noteIn(change, path);
  const text = terms.text && dated({ text: terms.text }, store.today()).text;
  let body = withItems(
    withReasons(text ? reworded(note.body, text) : note.body, terms, true),
    REJECTED,
    terms.rejected ?? [],
  );
  if (shelf.name === "team" && card?.shelf !== shelf) body = withSection(body, ALSO_SAID, "");
  if (text && note.fields.has("summary")) fields.summary = oneLine(text);
  if (as === "article" && card && !terms.title && !headingOf(note)) fields.title = oneLine(text || card.title, 100);
  if (text || !card) fields.cites = shelf.name === "user" ? [] : new CitationChecker(store).record(body);
  revise(change, path, fields, () => body);

  const rivals = terms.rival && !terms.supersedes ? [terms.rival, ...copiesOf(library, terms.rival)] : [];
  const isNamed = old.length > 0 || terms.rival?.kind === "memory";
  const succession = succeed(change, pendingCard(change, shelf, path), old.length > 0 ? old : rivals, isNamed);
  const replaced = terms.status === "proposed" ? old.map((other) => other.id) : succession.superseded;
  if (replaced.length > 0) revise(change, path, { supersedes: replaced.map(wikilink) });
  return { id, path, as, shelf: shelf.name, ...succession };
}
