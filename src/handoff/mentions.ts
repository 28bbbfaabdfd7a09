import type { Library, Listed } from "../catalog/library.ts";
import type { Scrubber } from "../upkeep/scrubber.ts";
import { blockCards } from "./archive.ts";
import { nounOf, wordsOf } from "./block.ts";

/** A phrase as it was given, as a block writes it, and as it is restored from one. */
export function spellingsOf(phrase: string): string[] {
  const noun = nounOf(phrase);
  return noun.includes("-") && /\S\s+\S/.test(phrase) ? [phrase, noun, wordsOf(noun)] : [phrase];
}

/** The archived blocks that hold what is to be forgotten. They go whole: a cut block is broken, and its name tells. */
export function blocksMentioning(library: Library, scrubber: Scrubber): Listed[] {
  return blockCards(library).filter((card) => {
    const { body } = library.open(card);
    return [body, wordsOf(body)].some((text) => scrubber.scrub(text, true) !== text);
  });
}
