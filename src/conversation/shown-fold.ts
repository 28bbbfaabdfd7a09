import { asNumber } from "../json.ts";
import type { Shown } from "./shown.ts";

const KEPT_BYTES = 64 << 10;

/** The newest items that fit in `KEPT_BYTES`. */
function newest<Item>(items: Item[]): Item[] {
  let bytes = 0;
  const tooOld = items.findLastIndex((item) => {
    bytes += Buffer.byteLength(JSON.stringify(item));
    return bytes > KEPT_BYTES;
  });
  return items.slice(tooOld + 1);
}

/** Sums the older lines by reason. The ids that the conversation's own context still has are kept. */
export function folded(entries: Shown[], heldAfter: (old: Shown[]) => Set<string>): Shown[] {
  const kept = newest(entries);
  const old = entries.slice(0, entries.length - kept.length);
  const held = new Set(newest([...heldAfter(old)]));
  const sums = new Map<string, Required<Pick<Shown, "at" | "reason" | "ids" | "chars" | "folded">>>();
  for (const { at, reason, ids, chars, folded: lines = 1 } of old.toReversed()) {
    const sum = sums.get(reason) ?? { at, reason, ids: [], chars: 0, folded: 0 };
    sums.set(reason, sum);
    sum.ids.unshift(...ids.filter((id) => held.delete(id)));
    sum.chars += asNumber(chars);
    sum.folded += lines;
  }
  return [...[...sums.values()].reverse(), ...kept];
}
