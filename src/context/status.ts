import { type ChoreName, dueChores, notPutOff, waitingIn } from "../brief/chores.ts";
import { digestOf } from "../catalog/catalog.ts";
import { areaOf, keyOf, readRecord } from "../conversation/record.ts";
import { recentStates } from "../conversation/states.ts";
import { hasUnsavedWork } from "../conversation/unsaved.ts";
import type { Store } from "../store/store.ts";
import { count, joined } from "../text/prose.ts";

export interface Status {
  enabled: boolean;
  /** Null outside a conversation, and where capture is off. */
  saved: boolean | null;
  unsaved: { edits: number; prompts: number };
  inbox: number;
  due: ChoreName[];
}

/** Reads only what a hook would, since Claude Code asks for it after every message. */
export function statusOf(store: Store, conversation: string | undefined): Status {
  const { enabled, capture } = store.settings;
  if (!enabled) return { enabled, saved: null, unsaved: { edits: 0, prompts: 0 }, inbox: 0, due: [] };
  const record = conversation && capture ? readRecord(store, keyOf(conversation)) : undefined;
  const digests = store.shelves.map((shelf) => ({ shelf, digest: digestOf(store, shelf, "brief") }));
  const area = record ? record.area : areaOf(store, conversation);
  const states = recentStates(store, (state) => state.hasWork);
  return {
    enabled,
    saved: record ? !hasUnsavedWork(record) : null,
    unsaved: { edits: record?.unsaved.edits ?? 0, prompts: record?.unsaved.prompts ?? 0 },
    inbox: waitingIn(digests, area).length,
    due: notPutOff(store, dueChores(store, digests, states, area)).map(({ name }) => name),
  };
}

export function statusText({ enabled, saved, unsaved, inbox, due }: Status): string {
  const work = unsaved.edits > 0 ? count(unsaved.edits, "edit") : count(unsaved.prompts, "prompt");
  const parts = [
    !enabled && "off",
    saved !== null && (saved ? "saved" : `${work} unsaved`),
    inbox > 0 && `inbox ${inbox}`,
    due.length > 0 && `due ${due.map((name) => `/${name}`).join(" ")}`,
  ];
  return `Daybook: ${joined(parts, " · ") || "nothing due"}`;
}
