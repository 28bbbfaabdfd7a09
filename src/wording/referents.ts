import { isContent, type Token } from "./tokens.ts";

/** Who and how many: words that a rewording often drops, and that sometimes are the whole difference. */
export interface Referents {
  /** The persons named, in order. */
  persons: string[];
  /** What a quantifier says of each term that has one. */
  amounts: Map<string, Amount>;
  /** Quantifiers that a rewording must keep. */
  binding: string[];
}

type Amount = "all" | "one";

const PERSONS = { i: /^(?:i|me|my)$/, we: /^(?:we|us|our)$/, you: /^(?:you|your)$/, they: /^(?:they|their)$/ };
/** "I prefer tabs" asks for tabs, whoever types them. */
const WISHES = /^(?:prefer|like|want|favou?r)$/;
/** "Ask first" can only mean the user. */
const ADDRESSES = /^(?:ask|tell|warn|remind)(?:ing)?$/;

export function referentsOf(tokens: Token[]): Referents {
  const referents: Referents = { persons: [], amounts: new Map(), binding: [] };
  let isDenied = false;
  for (const [at, { term, kind }] of tokens.entries()) {
    if (kind === "not" || kind === "stop") isDenied = kind === "not";
    if (kind !== "filler") continue;
    const next = tokens.slice(at + 1, at + 5).find((token) => token.kind !== "filler" && token.term !== "of");
    const person = Object.entries(PERSONS).find(([, forms]) => forms.test(term))?.[0];
    const previous = tokens[at - 1]?.word ?? "";
    // "I always use pnpm" is a wish too.
    const isHabit = term === "i" && /^(?:always|never) use$/.test(`${tokens[at + 1]?.word} ${tokens[at + 2]?.word}`);
    const isImplied = isHabit || WISHES.test(next?.word ?? "") || (term === "me" && ADDRESSES.test(previous));
    if (person && !isImplied && referents.persons.at(-1) !== person) referents.persons.push(person);
    const amount = /^(?:all|every|each|both)$/.test(term) ? "all" : /^an?$/.test(term) ? "one" : undefined;
    // "Before a commit" is before every commit.
    const isGeneral = amount === "one" && /^(?:before|after)$/.test(previous);
    if (amount && !isGeneral && next && isContent(next)) referents.amounts.set(next.term, amount);
    // "Do not delete all logs" allows what "do not delete logs" forbids.
    if (term === "own" || term === "both" || (isDenied && term === "all")) referents.binding.push(term);
  }
  return referents;
}

export function referentsAgree(a: Referents, b: Referents): boolean {
  return (
    personsAgree(a.persons, b.persons) &&
    a.binding.join() === b.binding.join() &&
    [...a.amounts].every(([term, amount]) => (b.amounts.get(term) ?? amount) === amount)
  );
}

/** A bare instruction is already for "you" or "us", but never for "me" or "them". */
function personsAgree(a: string[], b: string[]): boolean {
  if (a.length > 0 && b.length > 0) return a.join() === b.join();
  const named = [...a, ...b];
  return named.length <= 1 && named.every((person) => person === "we" || person === "you");
}
