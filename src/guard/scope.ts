import { recordOf } from "../conversation/record.ts";
import type { Context } from "../conversation/shown.ts";
import type { Store } from "../store/store.ts";
import { oneLine, someOf } from "../text/prose.ts";
import { isOpen, markDone, readChangesets } from "./changesets.ts";
import { addEntry, entriesOn, isCleared, readLedger } from "./ledger.ts";

/** A changeset that was left unfinished should not speak up about every file for the rest of a conversation. */
const MOST_REMARKS = 5;

/** Notes that files have been edited, and says so if that left the scope which the conversation declared. */
export function trackEdits(store: Store, { conversation, agent }: Context, paths: string[]): string[] {
  if (paths.length === 0) return [];
  const changesets = markDone(store, paths, readChangesets(store));
  const ledger = readLedger(store, conversation);
  // An edit that was put to the user and then happened has had their yes.
  const allowed = paths.filter(
    (path) => entriesOn(ledger, "asked", path).length > 0 && !isCleared(ledger, path, agent),
  );
  if (allowed.length > 0) addEntry(store, conversation, { kind: "waived", paths: allowed, agent });

  const isDeclared = (path: string): boolean =>
    entriesOn(ledger, "assessed", path).length > 0 || changesets.some((one) => one.protected.includes(path));
  const strays = paths.filter((path) => !isDeclared(path) && entriesOn(ledger, "strayed", path).length === 0);
  if (strays.length === 0) return [];
  // A scope holds while its changeset is unfinished, and in any case until the turn in which it was declared ends.
  for (const { kind, changeset: id, turn } of ledger.toReversed()) {
    const changeset = kind === "assessed" ? changesets.find((one) => one.id === id && !one.closed) : undefined;
    if (!changeset || !(isOpen(changeset) || turn === recordOf(store, conversation).prompts)) continue;
    if (ledger.filter((entry) => entry.kind === "strayed" && entry.changeset === id).length >= MOST_REMARKS) return [];
    addEntry(store, conversation, { kind: "strayed", paths: strays, changeset: id });
    const declared = someOf([...changeset.done, ...changeset.pending], 5);
    return [
      `The edit to ${someOf(strays, 5)} is outside the scope that was assessed for "${oneLine(changeset.change, 120)}": ${declared}. If it belongs to that change, assess takes it in when given the same text.`,
    ];
  }
  return [];
}
