import { contentHash, hasExpired, isRetired } from "../catalog/card.ts";
import { revise } from "../catalog/editing.ts";
import { edit, type Library } from "../catalog/library.ts";
import { bodyOf, type Statement } from "../catalog/statements.ts";
import { UsageError } from "../errors.ts";
import { CitationChecker } from "../recall/citations.ts";
import type { Change } from "../store/change.ts";
import { normalTag } from "../store/fields.ts";
import type { FieldChanges } from "../store/frontmatter.ts";
import { stemOf } from "../store/layout.ts";
import type { Store } from "../store/store.ts";
import { count, joined, oneLine } from "../text/prose.ts";
import { type Claim, claimOf, compareClaims } from "../wording/compare.ts";
import { isEmphatic } from "../wording/cues.ts";
import { type Origin, originFields } from "./origin.ts";
import { dated } from "./remember.ts";
import { kinOf, STATEMENT_KINDS } from "./twins.ts";

export const FINDING_TYPES = ["insight", "decision", "feedback", "reference", "idea"] as const;

export interface Finding extends Statement {
  type: string;
  tags?: string[];
  rejected?: string[];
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

export function addToInbox(
  change: Change,
  library: Library,
  name: string,
  fields: FieldChanges,
  body: string,
): { id: string; path: string } {
  const path = library.freePath(change, library.store.project, "inbox", name);
  const { type, ...rest } = fields;
  revise(change, path, { type, seen: [library.store.today()], ...rest }, () => body);
  return { id: stemOf(path), path };
}

export interface Clipping {
  text?: string;
  url?: string;
  title?: string;
  tags?: string[];
}

export const isUrl = (text: string): boolean => /^https?:\/\/\S+$/i.test(text.trim());

/** Keeps a URL or a snippet. Nothing is fetched. */
export function clip(store: Store, given: Clipping, origin: Origin): { id: string; path: string; isNew: boolean } {
  const isBare = !given.url && isUrl(given.text ?? "");
  const [url, text] = isBare ? [given.text?.trim(), ""] : [given.url, given.text?.trim() ?? ""];
  if (!url && !text) throw new UsageError("there is nothing to clip. Give a URL or some text.");
  const hash = contentHash(`${url ?? ""} ${text}`);
  return edit(store, (change, library) => {
    const known = library.notes.find((card) => card.sourceHash === hash && !card.isArchived);
    if (known) return { id: known.id, path: known.path, isNew: false };
    const title = oneLine(given.title || text || url?.replace(/^\w+:\/\/(www\.)?/, "") || "", 80);
    const fields = { type: "reference", title, tags: given.tags?.map(normalTag), ...originFields(origin) };
    change.label = `clip "${oneLine(title, 50)}"`;
    const body = `${joined([text, url && `Source: <${url}>`], "\n\n")}\n`;
    return {
      ...addToInbox(change, library, title, { ...fields, ...(url && { source: url }), source_hash: hash }, body),
      isNew: true,
    };
  });
}
