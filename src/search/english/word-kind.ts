import { isCommonWord } from "./common-words.ts";
import { familiarity } from "./ordinary-words.ts";
import { isTextbookWord } from "./textbook-words.ts";

/** From the words that say least about a subject to those that say most. */
export type WordKind = "everyday" | "programming" | "textbook" | "common" | "rare";

export function kindOf(term: string): WordKind {
  const kind = familiarity(term);
  if (kind !== "specific") return kind;
  if (isTextbookWord(term)) return "textbook";
  return isCommonWord(term) ? "common" : "rare";
}

export const isOrdinary = (kind: WordKind): boolean => kind === "everyday" || kind === "programming";
