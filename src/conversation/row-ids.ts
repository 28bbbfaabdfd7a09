import { closeSync, openSync } from "node:fs";
import { statOf } from "../disk/files.ts";
import { shortHash } from "../text/hash.ts";
import { linesOf } from "./lines.ts";

const ID_LENGTH = 12;

export const rowId = (identity: string): string => shortHash(identity, ID_LENGTH);

/** Ten digits in base 36 fit a number exactly. */
const asNumber = (id: string): number => Number.parseInt(id.slice(0, 10), 36);

/** A test for the ids in the first `bytes` of a file. Each takes 8 bytes, a tenth of what it would in a Set. */
export function takenRows(path: string, bytes: number): (id: string) => boolean {
  const size = Math.min(bytes, statOf(path)?.size ?? 0);
  const ids = new Float64Array(Math.ceil(size / (ID_LENGTH + 1)));
  if (size > 0) {
    const file = openSync(path, "r");
    try {
      let at = 0;
      for (const line of linesOf(file, 0, size)) ids[at++] = asNumber(line.bytes.toString("latin1"));
    } finally {
      closeSync(file);
    }
  }
  ids.sort();
  return (id) => {
    const wanted = asNumber(id);
    let [low, high] = [0, ids.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((ids[middle] as number) < wanted) low = middle + 1;
      else high = middle;
    }
    return ids[low] === wanted;
  };
}
