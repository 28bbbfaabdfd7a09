import { contentHash } from "../catalog/card.ts";
import { edit } from "../catalog/library.ts";
import { UsageError } from "../errors.ts";
import { normalTag } from "../store/fields.ts";
import type { Store } from "../store/store.ts";
import { joined, oneLine } from "../text/prose.ts";
import { addToInbox } from "./inbox.ts";
import { type Origin, originFields } from "./origin.ts";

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
