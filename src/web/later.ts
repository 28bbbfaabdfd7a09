import { join } from "node:path";
import { readOwnJson, readStateJson, writeAtomic } from "../disk/files.ts";
import { withLock } from "../disk/lock.ts";
import type { Proposal } from "../promote/proposal.ts";
import type { Store } from "../store/store.ts";
import { type Day, daysBetween } from "../text/calendar.ts";
import { shortHash } from "../text/hash.ts";

const LATER_DAYS = 7;

/** The day on which each proposal was put off. It is keyed by a hash, since an id has words that may be forgotten. */
type Later = Record<string, Day>;

const laterFile = (store: Store): string => join(store.state, "later.json");
const keyOf = (id: string): string => shortHash(id, 12);

/** Whether what was put off on that day still waits at the back. */
export const isResting = (store: Store, day: Day | undefined): boolean =>
  day !== undefined && Math.abs(daysBetween(day, store.today())) < LATER_DAYS;

export function putOff(store: Store, id: string): void {
  withLock(join(store.state, "later.lock"), 2000, () => {
    const resting = Object.entries(readStateJson<Later>(laterFile(store)) ?? {}).filter(([, day]) =>
      isResting(store, day),
    );
    writeAtomic(laterFile(store), JSON.stringify({ ...Object.fromEntries(resting), [keyOf(id)]: store.today() }));
  });
}

/** Gives a function that tells on which day a proposal was put off. New evidence ends its rest. */
export function deferralsOf(store: Store): (proposal: Pick<Proposal, "id" | "evidence">) => Day | undefined {
  const later = readOwnJson<Later>(laterFile(store)) ?? {};
  return ({ id, evidence }) => {
    const day = later[keyOf(id)];
    return day && isResting(store, day) && evidence.every((seen) => seen <= day) ? day : undefined;
  };
}
