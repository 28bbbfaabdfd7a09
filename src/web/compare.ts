import { explain } from "../errors.ts";
import { unifiedDiff } from "../store/diff.ts";

/** Comparing two long texts that share little takes minutes, and no other request is answered meanwhile. */
const MOST_COMPARED_BYTES = 100_000;

/** A diff to show, or a sentence on why there is none. */
export function compare(name: string, before: Buffer | undefined, after: Buffer | undefined): string {
  if ((before?.length ?? 0) + (after?.length ?? 0) > MOST_COMPARED_BYTES) return "It is too long to compare here.";
  try {
    return unifiedDiff(name, before, after);
  } catch (error) {
    return `It cannot be compared: ${explain(error)}`;
  }
}
