/** The docs of one segment that hold one term. On disk: their count, the docs, the ends, the positions. */
export interface Postings {
  /** Ascending. */
  docs: Uint32Array;
  /** For each doc, where its positions end. They start where the previous doc's end. */
  ends: Uint32Array;
  positions: Uint32Array;
}

export function viewPostings(numbers: Uint32Array): Postings {
  const count = numbers[0] as number;
  return {
    docs: numbers.subarray(1, 1 + count),
    ends: numbers.subarray(1 + count, 1 + 2 * count),
    positions: numbers.subarray(1 + 2 * count),
  };
}

/** `docs` and `positions` have one entry for each occurrence, in the order of the docs. */
export function packPostings(docs: Uint32Array, positions: Uint32Array): Uint32Array {
  let count = 0;
  for (let at = 0; at < docs.length; at++) if (docs[at] !== docs[at + 1]) count++;
  const numbers = new Uint32Array(1 + 2 * count + positions.length);
  numbers[0] = count;
  for (let at = 0, slot = 1; at < docs.length; at++) {
    if (docs[at] === docs[at + 1]) continue;
    numbers[slot] = docs[at] as number;
    numbers[count + slot++] = at + 1;
  }
  numbers.set(positions, 1 + 2 * count);
  return numbers;
}

export function positionsIn(postings: Postings, doc: number): Uint32Array | undefined {
  const at = lastAtMost(postings.docs, doc);
  if (at < 0 || postings.docs[at] !== doc) return undefined;
  return postings.positions.subarray(at === 0 ? 0 : postings.ends[at - 1], postings.ends[at]);
}

/** The place of the last entry that is not above `value`, or -1. */
export function lastAtMost<T>(sorted: ArrayLike<T>, value: T): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] as T) <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
