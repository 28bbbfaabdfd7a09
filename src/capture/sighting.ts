import { ALSO_SAID, type Card, REASONS, REJECTED } from "../catalog/card.ts";
import type { Library, Listed } from "../catalog/library.ts";
import { openingOf, type Statement } from "../catalog/statements.ts";
import { itemsOf, type Section, sectionsOf, sectionText } from "../text/markdown.ts";
import { oneLine } from "../text/prose.ts";
import type { Reach } from "./succession.ts";

interface Said extends Statement {
  /** Other wordings and reasons. */
  alsoSaid: string[];
  /** The sections that are its author's own. */
  sections: Section[];
}

/** A statement that is met again, just said or in a note, with all that a merge must keep. */
export type Sighting = Said & Reach & Pick<Card, "kind" | "dates" | "tags" | "isEmphatic" | "denies" | "conflicts">;

export function saidIn(body: string): Said {
  const [head, ...sections] = sectionsOf(body);
  const reasons = (head?.text ?? "").split(new RegExp(`(?=${REASONS.source})`));
  const reason = (label: string): string | undefined => {
    const opening = new RegExp(`^\\s*[*_]{0,2}${label}[*_]{0,2}:[*_]{0,2}`);
    const found = reasons.filter((part) => opening.test(part)).map((part) => part.replace(opening, ""));
    return oneLine(found.join(" ")) || undefined;
  };
  const ours = [ALSO_SAID, REJECTED].map((heading) => heading.toLowerCase());
  return {
    ...{ text: openingOf(body), why: reason("Why"), how: reason("How to apply") },
    rejected: itemsOf(sectionText(body, REJECTED)),
    alsoSaid: itemsOf(sectionText(body, ALSO_SAID)),
    sections: sections.filter(({ heading, text }) => text.trim() && !ours.includes(heading.toLowerCase())),
  };
}

export function sightingOf(library: Library, card: Listed): Sighting {
  return { ...card, ...saidIn(library.open(card).body), rejected: card.rejected };
}
