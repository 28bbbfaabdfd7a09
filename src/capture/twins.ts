import { isInArea, REJECTED } from "../catalog/card.ts";
import { noteIn, revise } from "../catalog/editing.ts";
import type { Library, Listed } from "../catalog/library.ts";
import { notesLike } from "../catalog/query.ts";
import { openingOf, type Statement, withReasons, withWording, wordingsOf } from "../catalog/statements.ts";
import type { Change } from "../store/change.ts";
import type { FieldChanges } from "../store/frontmatter.ts";
import type { Kind } from "../store/layout.ts";
import type { Day } from "../text/calendar.ts";
import { withItems } from "../text/markdown.ts";
import { oneLine, unique } from "../text/prose.ts";
import { claimOf, compareClaims, type Relation } from "../wording/compare.ts";

const SHORTLIST = 25;
/** Wording this close may be the same thing, which only a reader can tell. */
export const NEAR = 0.5;

export const STATEMENT_KINDS = ["memory", "rule", "decision", "article"] as const;

export interface Kin {
  card: Listed;
  relation: Relation;
  score: number;
}

/** The stored notes that say the same as a text, its opposite, or something near; closest first. */
export function kinOf(library: Library, text: string, kinds: readonly Kind[], area: string | undefined): Kin[] {
  const statement = openingOf(text) || text;
  const claim = claimOf(statement);
  // A text of very common words has no terms to be found by.
  const literal = library.notes.filter((card) => kinds.includes(card.kind) && card.gist === oneLine(statement));
  return unique([...literal, ...notesLike(library, statement, kinds, SHORTLIST)])
    .filter((card) => !card.fault && isInArea(card, area))
    .flatMap((card): Kin[] => {
      const [own, ...others] = wordingsOf(library.open(card)).map((wording) => compareClaims(claim, claimOf(wording)));
      const best = own?.relation === "opposite" ? own : (others.find(({ relation }) => relation === "same") ?? own);
      return best && (best.relation !== "related" || best.score >= NEAR) ? [{ card, ...best }] : [];
    })
    .filter(({ relation }) => relation !== "unrelated")
    .sort((a, b) => b.score - a.score);
}

export interface Sighting extends Statement {
  days: Day[];
  tags?: string[];
  fields?: FieldChanges;
}

/** Adds to a note that the same thing was said again. */
export function seeAgain(change: Change, card: Listed, sighting: Sighting, isBounded = true): void {
  const { fields } = noteIn(change, card.path);
  // Dates that we cannot read are kept as they were written.
  const unread = fields.days("seen").length < fields.list("seen").length ? fields.list("seen") : fields.days("seen");
  const seen = unique([...unread, ...card.dates, ...sighting.days]).sort();
  const tags = unique([...(card.tags ?? []), ...(sighting.tags ?? [])]);
  const changes = { seen, ...(tags.length > (card.tags?.length ?? 0) && { tags }), ...sighting.fields };
  revise(change, card.path, changes, (body) =>
    withWording(withItems(withReasons(body, sighting), REJECTED, sighting.rejected ?? []), sighting.text, isBounded),
  );
}
