import { hasExpired, isRetired } from "../catalog/card.ts";
import { edit } from "../catalog/library.ts";
import { bodyOf, type Statement } from "../catalog/statements.ts";
import { CitationChecker } from "../recall/citations.ts";
import { normalTag } from "../store/fields.ts";
import type { Store } from "../store/store.ts";
import { count, oneLine } from "../text/prose.ts";
import { type Claim, claimOf, compareClaims } from "../wording/compare.ts";
import { isEmphatic } from "../wording/cues.ts";
import { addToInbox } from "./inbox.ts";
import { type Origin, originFields } from "./origin.ts";
import { dated } from "./remember.ts";
import { kinOf, STATEMENT_KINDS } from "./twins.ts";

export const FINDING_TYPES = ["insight", "decision", "feedback", "reference", "idea"] as const;

export interface Finding extends Statement {
  type: string;
  tags?: string[];
}

export interface Staged {
  staged: { id: string; path: string; text: string }[];
  /** Left out, with the note that has it already or was rejected for it. */
  known: { id: string; text: string }[];
}

/** Puts what a conversation taught in the inbox, apart from what is known. */
export function stage(store: Store, findings: Finding[], origin: Origin): Staged {
  const today = store.today();
  const checker = new CitationChecker(store);
  return edit(store, (change, library) => {
    const result: Staged = { staged: [], known: [] };
    const taken: { id: string; claim: Claim }[] = [];
    for (const finding of findings.map((given) => dated(given, today))) {
      const [text, claim] = [oneLine(finding.text, 160), claimOf(finding.text)];
      const stored = kinOf(library, finding.text, [...STATEMENT_KINDS, "inbox"], origin.area).find(
        ({ card, relation }) =>
          relation === "same" &&
          (!card.area || card.area === origin.area) &&
          (card.status === "rejected" || !(isRetired(card) || hasExpired(card, today))),
      );
      const twin = stored?.card ?? taken.find((one) => compareClaims(claim, one.claim).relation === "same");
      if (twin) {
        result.known.push({ id: twin.id, text });
        continue;
      }
      const body = bodyOf(finding);
      const emphatic = (finding.type === "feedback" && isEmphatic(finding.text)) || undefined;
      const fields = { type: finding.type, tags: finding.tags?.map(normalTag), emphatic, cites: checker.record(body) };
      const note = addToInbox(change, library, finding.text, { ...fields, ...originFields(origin) }, body);
      result.staged.push({ ...note, text });
      taken.push({ id: note.id, claim });
    }
    change.label = `stage ${count(result.staged.length, "note")}`;
    return result;
  });
}
