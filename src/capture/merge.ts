import { REJECTED, type Scope } from "../catalog/card.ts";
import { archiveNote, noteIn, relink, revise } from "../catalog/editing.ts";
import type { Library, Listed } from "../catalog/library.ts";
import { withReasons, withWording } from "../catalog/statements.ts";
import type { Change } from "../store/change.ts";
import type { FieldChanges } from "../store/frontmatter.ts";
import { isPromoted } from "../store/layout.ts";
import { wikilink } from "../text/links.ts";
import { sectionText, withItems, withSection } from "../text/markdown.ts";
import { joined, oneLine, unique } from "../text/prose.ts";
import { newAlternatives } from "../wording/alternatives.ts";
import { claimOf } from "../wording/compare.ts";
import { type Sighting, sightingOf } from "./sighting.ts";
import { type Limit, lastsAsLong, pendingCard, placeLimit } from "./succession.ts";

/** Whether the user has agreed to nothing, to merging whatever are twins, or to these very notes. */
export type Consent = "none" | "twins" | "named";

const SCOPE_KEYS = ["paths", "commands", "keywords"] as const;

const has = (body: string, text: string): boolean => oneLine(body).toLowerCase().includes(oneLine(text).toLowerCase());
const givesReason = (text: string): boolean => claimOf(text).reason.size > 0;
const isWider = (kept: Listed, seen: Sighting): boolean => placeLimit(seen, kept) !== undefined;
const newScope = (kept: Scope, seen: Scope): (keyof Scope)[] =>
  SCOPE_KEYS.filter((key) => seen[key].some((item) => !kept[key].includes(item)));

/** What the user agreed to is not changed unasked, and nor is the repository. */
function isSettled(library: Library, kept: Listed, consent: Consent): boolean {
  const needsYes = isPromoted(kept.kind) || (library.store.settings.confirmMemories && kept.kind !== "inbox");
  return kept.shelf.name === "team" || (consent === "none" && needsYes);
}

/** What would be lost, or shown where it does not belong, if `kept` were to stand for the sighting. */
export function mergeLimit(library: Library, kept: Listed, seen: Sighting, consent: Consent): Limit | undefined {
  const place = kept.status === "proposed" && seen.status !== "proposed" ? "proposed" : placeLimit(kept, seen);
  if (place) return place;
  if (seen.denies && !kept.denies) return "deny";
  // One client's or project's reasons must not reach another's brief.
  const isShared = kept.shelf.name === "team" || (consent !== "named" && isWider(kept, seen));
  const isFixed = isShared || isSettled(library, kept, consent);
  if (kept.scope && seen.kind === "rule") {
    const mayWiden = !isFixed && kept.denies === seen.denies;
    if (seen.scope ? !mayWiden && newScope(kept.scope, seen.scope).length > 0 : consent !== "named") return "paths";
  }
  if (!isFixed) return undefined;
  if (!lastsAsLong(kept, seen)) return "expires";
  const { body } = library.open(kept);
  const reasons = [seen.why, seen.how, givesReason(seen.text) && seen.text];
  // A private rule or decision keeps a further reason among its other wordings, which no brief shows.
  const keepsReasons = !isShared && (kept.kind === "rule" || kept.kind === "decision");
  const addsReason = !keepsReasons && reasons.some((text) => text && !has(body, text));
  const addsAlternative = newAlternatives(seen.rejected ?? [], kept.rejected ?? []).length > 0;
  const addsSection = seen.sections.some(({ text }) => !has(body, text));
  return addsReason || addsAlternative || addsSection || seen.conflicts ? "details" : undefined;
}

/** Adds a sighting to the note that says the same. `mergeLimit` tells whether all of it will be kept. */
export function absorb(change: Change, library: Library, kept: Listed, seen: Sighting, consent: Consent): void {
  if (kept.shelf.name === "team") return;
  const { fields } = noteIn(change, kept.path);
  const now = pendingCard(change, kept.shelf, kept.path);
  // Dates that we cannot read are kept as they were written.
  const written = fields.days("seen").length < fields.list("seen").length ? fields.list("seen") : fields.days("seen");
  const changes: FieldChanges = { seen: unique([...written, ...kept.dates, ...seen.dates]).sort() };
  const tags = unique([...(now.tags ?? []), ...(seen.tags ?? [])]);
  if (tags.length > (now.tags?.length ?? 0)) changes.tags = tags;
  if (isSettled(library, kept, consent)) {
    const wordings = givesReason(seen.text) ? [seen.text] : [];
    revise(change, kept.path, changes, (body) => withAsides(body, seen, wordings));
    return;
  }

  if (seen.isEmphatic && !isPromoted(kept.kind)) changes.emphatic = true;
  if (seen.conflicts && !isPromoted(kept.kind))
    changes.conflicts = unique([...(now.conflicts ?? []), ...seen.conflicts]).map(wikilink);
  // An expiry that was just given is a correction. Of two stored ones, the later holds.
  const isCorrected = consent === "none" && seen.expires && !isWider(kept, seen);
  // A deadline that is only mentioned again is still a deadline.
  const isDeadline = consent === "none" && !seen.expires && kept.type === "project";
  if (isCorrected || !(isDeadline || lastsAsLong(now, seen))) changes.expires = seen.expires;
  if (now.scope && seen.scope) {
    for (const key of newScope(now.scope, seen.scope)) changes[key] = unique([...now.scope[key], ...seen.scope[key]]);
  }
  revise(change, kept.path, changes, (old) => {
    let body = withItems(withReasons(old, seen), REJECTED, newAlternatives(seen.rejected ?? [], now.rejected ?? []));
    body = withWording(body, seen.text, consent === "none" && !givesReason(seen.text));
    return withAsides(body, seen, seen.alsoSaid);
  });
}

/** Keeps the wordings, reasons and sections that the body does not have yet. */
function withAsides(old: string, { why, how, sections }: Sighting, wordings: string[]): string {
  let body = wordings.reduce((text, wording) => withWording(text, wording, false), old);
  for (const [label, reason] of Object.entries({ Why: why, "How to apply": how })) {
    if (reason && !has(body, reason)) body = withWording(body, `**${label}:** ${reason}`, false);
  }
  for (const { heading, text } of sections.filter((section) => !has(old, section.text))) {
    body = withSection(body, heading, joined([sectionText(body, heading), text.trim()], "\n\n"));
  }
  return body;
}

/** Merges one note into another and archives it, or gives the reason why it must stay. */
export function mergeNote(
  change: Change,
  library: Library,
  kept: Listed,
  other: Listed,
  consent: Consent,
): Limit | undefined {
  const seen = sightingOf(library, other);
  const limit = mergeLimit(library, kept, seen, consent);
  if (limit) return limit;
  absorb(change, library, kept, seen, consent);
  relink(change, library, other, kept.id);
  archiveNote(change, other, { superseded_by: wikilink(kept.id) });
  return undefined;
}
