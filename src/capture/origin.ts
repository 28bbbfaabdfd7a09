import { isAlive, openRecords } from "../conversation/conversation.ts";
import { areaOf } from "../conversation/record.ts";
import type { FieldChanges } from "../store/frontmatter.ts";
import type { Store } from "../store/store.ts";

/** Where a new note comes from. */
export interface Origin {
  conversation: string | undefined;
  area: string | undefined;
}

/** A caller that names no conversation is taken to mean the one that is open in this worktree, if there is just one. */
export function originOf(store: Store, named: string | undefined): Origin {
  const open = named ? [] : openRecords(store).filter((one) => one.worktree === store.root && isAlive(store, one));
  const conversation = named ?? (open.length === 1 ? open[0]?.id : undefined);
  return { conversation, area: areaOf(store, conversation) };
}

export function originFields({ conversation, area }: Origin): FieldChanges {
  return { area, source: conversation ? `conversation ${conversation}` : "command line" };
}
