import { keyOf, readRecord, recordFile, recordKeys } from "../conversation/record.ts";
import { statOf } from "../disk/files.ts";
import { DaybookError } from "../errors.ts";
import type { Store } from "../store/store.ts";
import { someOf } from "../text/prose.ts";

export interface Candidate {
  conversation: string;
  modified: number;
}

/** The conversations that the hooks have seen. */
export function recorded(store: Store): Candidate[] {
  return recordKeys(store).flatMap((key) => {
    const conversation = readRecord(store, key)?.id;
    return conversation ? { conversation, modified: statOf(recordFile(store, key))?.mtimeMs ?? 0 } : [];
  });
}

/** Whether a name is the start of a conversation's id, or the id of its archive or its state. */
const names = (name: string, conversation: string): boolean =>
  conversation.startsWith(name) || name.includes(keyOf(conversation));

/** The conversation that was named, or else the caller's own, or else the latest. */
export function chosen<One extends Candidate>(all: One[], name: string | undefined, own: string | undefined): One {
  const exact = all.find(({ conversation }) => conversation === (name ?? own));
  if (exact) return exact;
  if (!name) {
    const latest = own ? undefined : all.toSorted((a, b) => b.modified - a.modified)[0];
    if (latest) return latest;
    throw new DaybookError(
      `${own ? "this conversation has left no record" : "this project has no conversation"} yet. Try again after Claude has answered a prompt here.`,
    );
  }
  const [first, ...more] = all.filter(({ conversation }) => names(name, conversation));
  if (first && more.length === 0) return first;
  if (!first) {
    throw new DaybookError(
      `this machine has no record of a conversation "${name}" in this project. Claude Code deletes transcripts after 30 days. \`list conversations\` gives the ids.`,
    );
  }
  const ids = [first, ...more].map(({ conversation }) => conversation);
  throw new DaybookError(`"${name}" could be ${someOf(ids, 4)}. Give more of the id.`);
}
