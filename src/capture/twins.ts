import { isInArea } from "../catalog/card.ts";
import type { Library, Listed } from "../catalog/library.ts";
import { notesLike } from "../catalog/query.ts";
import { openingOf, wordingsOf } from "../catalog/statements.ts";
import { type Kind, stemOf } from "../store/layout.ts";
import { oneLine, slug, unique } from "../text/prose.ts";
import { type Claim, type Comparison, claimOf, compareClaims, type Relation } from "../wording/compare.ts";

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
      const best = compareWithNote(claim, card, wordingsOf(library.open(card)));
      return best && (best.relation !== "related" || best.score >= NEAR) ? [{ card, ...best }] : [];
    })
    .filter(({ relation }) => relation !== "unrelated")
    .sort((a, b) => b.score - a.score);
}

function compareWithNote(claim: Claim, card: Listed, wordings: string[]): Comparison | undefined {
  const [own, ...others] = wordings.map((wording) => compareClaims(claim, claimOf(wording)));
  const other = others.find(({ relation }) => relation === "same");
  if (!own || !other || own.relation === "opposite") return own;
  // A note is named after its first wording. Once that is edited away, the others are of what it used to say.
  const names = [stemOf(card.file), stemOf(card.file).replace(/-(?:\d+|\w{4})$/, "")];
  const first = wordings.findIndex((wording) => names.includes(slug(wording)));
  // The end of a long statement is not in the name, so there a near miss may be such an edit.
  const mayBeEdited = first === 0 && own.score >= NEAR && !names.includes(slug(wordings[0] ?? "", 400));
  return first < 0 || mayBeEdited ? own : other;
}
