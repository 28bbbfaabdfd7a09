import type { Claim, Part } from "./claim.ts";
import { areAntonyms, hasAntonym } from "./lexicon.ts";
import { compareOrder } from "./order.ts";
import { referentsAgree } from "./referents.ts";

export { type Claim, claimOf } from "./claim.ts";

export type Relation = "same" | "opposite" | "related" | "unrelated";

export interface Comparison {
  relation: Relation;
  /** How much of their wording the two share, from 0 to 1. Opposites score high too. */
  score: number;
}

const RELATED_FROM = 0.3;
/** Verbs that a rewording may leave out before these prepositions: "is stored in UTC", "is in UTC". */
const LIGHT_VERBS = /^(?:store:(?:in|as|)|write:(?:in|with)|run:(?:on|in|with|at)|set:to)$/;
/** Endings and particles that come and go with a negation in other languages. */
const NEGATION_PARTICLE = /^(?:[\u3041-\u309f]|[要请請应應该該可以하지세요다는니습합한]|de|des|du|eine?n?)$/;

/** Symmetric. "same" needs every word that carries meaning to be accounted for, since a wrong merge hides a fact. */
export function compareClaims(a: Claim, b: Claim): Comparison {
  if (a.text === b.text) return { relation: "same", score: 1 };
  const score = overlap(a.terms, b.terms);
  if (score === 0) return { relation: "unrelated", score };
  // A fixed order makes the answer symmetric by construction.
  const verdict = score < RELATED_FROM ? undefined : a.text < b.text ? judge(a, b) : judge(b, a);
  if (verdict) return { relation: verdict, score };
  return { relation: overlap(a.subject, b.subject) >= RELATED_FROM ? "related" : "unrelated", score };
}

function overlap(a: Set<string>, b: Set<string>): number {
  if (a.size > b.size) return overlap(b, a);
  let shared = 0;
  for (const term of a) if (b.has(term)) shared++;
  return shared && (2 * shared) / (a.size + b.size);
}

function judge(a: Claim, b: Claim): "same" | "opposite" | undefined {
  if (choosesRejected(a, b) || choosesRejected(b, a)) return "opposite";
  const onlyA = unmatched(a, b);
  const onlyB = unmatched(b, a);
  const extra = [...onlyA, ...onlyB];
  if (extra.length > 6) return undefined;
  const polarity = comparePolarity(a, b);
  const order = compareOrder(a.parts, b.parts);
  if (polarity === "mixed") return undefined;
  if (polarity === "opposite") {
    const isSameMatter = extra.every(({ term }) => term === "allow" || NEGATION_PARTICLE.test(term));
    return order === "alike" && (isSameMatter || isLightVerb(extra, a, b)) ? "opposite" : undefined;
  }
  if (extra.length === 0 || isLightVerb(extra, a, b)) {
    if (order === "reversed") return "opposite";
    const isAlike = order === "alike" && spelledAlike(a, b) && referentsAgree(a.referents, b.referents);
    return isAlike && reasonsAgree(a, b) ? "same" : undefined;
  }
  if (!contradict(onlyA, onlyB, a, b)) return undefined;
  // A binder takes its role with it, so order is judged with the pair's roles made equal.
  const neutral = (claim: Claim): Part[] =>
    claim.parts.map((part) => (extra.some(({ term }) => term === part.role) ? { ...part, role: "" } : part));
  return compareOrder(neutral(a), neutral(b)) === "alike" ? "opposite" : undefined;
}

/** The parts of `claim` that `other` lacks. Naming the rejected option, where the other names none, adds nothing. */
function unmatched(claim: Claim, other: Claim): Part[] {
  const isEmphasis = !other.parts.some((part) => part.scope === "alternative" || part.isDenied);
  const isDeniedOnly = other.parts.every((part) => part.isDenied);
  return claim.parts.filter(
    (part) =>
      part.kind !== "link" &&
      !other.terms.has(part.term) &&
      !(part.scope === "alternative" && part.role === "" && (isEmphasis || (isDeniedOnly && part.isDenied))),
  );
}

/** "Use pnpm, not npm" against "Use npm". */
function choosesRejected(claim: Claim, other: Claim): boolean {
  const rejected = claim.parts.filter((part) => part.scope === "alternative" && part.isDenied && part.kind !== "link");
  if (rejected.length === 0) return false;
  const wanted = signs(other, false);
  const own = signs(claim, false);
  const telling = rejected.filter(({ term }) => !own.has(term));
  return (
    telling.length > 0 &&
    telling.every(({ term }) => wanted.has(term)) &&
    [...wanted].every((term) => claim.terms.has(term))
  );
}

function signs(claim: Claim, isDenied: boolean): Set<string> {
  return new Set(
    claim.parts.filter((part) => part.kind !== "link" && part.isDenied === isDenied).map(({ term }) => term),
  );
}

/** Over the words both have. "mixed" is a change that is no contradiction, such as a condition turned round as well. */
function comparePolarity(a: Claim, b: Claim): "equal" | "opposite" | "mixed" {
  const stated = (claim: Claim, other: Claim): Part[] =>
    claim.parts.filter((part) => part.kind !== "link" && other.terms.has(part.term));
  const key = (part: Part): string => `${part.isDenied} ${part.term}`;
  const changed = (claim: Claim, other: Claim): Part[] => {
    const known = new Set(other.parts.map(key));
    const inMain = new Set(claim.parts.filter((part) => part.scope === "main").map(({ term }) => term));
    const repeats = (part: Part): boolean => part.scope === "alternative" && inMain.has(part.term);
    return stated(claim, other).filter((part) => !known.has(key(part)) && !repeats(part));
  };
  const differing = [...changed(a, b), ...changed(b, a)];
  if (differing.length === 0) return "equal";
  return differing.some((part) => part.scope === "condition") ? "mixed" : "opposite";
}

function isLightVerb(extra: Part[], a: Claim, b: Claim): boolean {
  const [verb] = extra;
  if (!verb || extra.length > 1) return false;
  const claim = a.parts.includes(verb) ? a : b;
  const link = claim.parts.slice(claim.parts.indexOf(verb)).find((part) => part.kind === "link")?.term ?? "";
  // With no preposition only "keep answers short" qualifies: "keep the old endpoint" needs its verb.
  if (link === "" && !hasAntonym(claim.parts.at(-1)?.term ?? "")) return false;
  return LIGHT_VERBS.test(`${verb.term}:${link}`);
}

/** One antonym, "with" against "without", or one value against another. */
function contradict(onlyA: Part[], onlyB: Part[], a: Claim, b: Claim): boolean {
  const extra = [...onlyA, ...onlyB];
  const [first, second] = extra;
  if (!first || extra.some((part) => part.scope === "condition")) return false;
  if (!second) return first.term === "without" && (onlyA.length ? b : a).parts.some(({ term }) => term === "with");
  const values = (parts: Part[]): Part[] => parts.filter((part) => part.kind === "value");
  // "Never use 18" and "never use 20" can both hold.
  if ((first.isDenied && first.kind !== "binder") || onlyA.length === 0 || onlyB.length === 0) return false;
  if (extra.length === 2 && areAntonyms(first.term, second.term)) return true;
  const others = extra.filter((part) => part.kind !== "value");
  const numbers = (parts: Part[]): number => values(parts).filter(({ term }) => /\d/.test(term)).length;
  const isOneValue = (parts: Part[]): boolean => values(parts).length > 0 && numbers(parts) <= 1;
  return (others.length === 0 || isLightVerb(others, a, b)) && isOneValue(onlyA) && isOneValue(onlyB);
}

/** `user` and `users` share a stem but are two tables. */
function spelledAlike(a: Claim, b: Claim): boolean {
  const spelled = (claim: Claim, other: Claim): string => {
    const both = new Set(other.parts.filter((part) => part.exact).map(({ term }) => term));
    return [...new Set(claim.parts.filter((part) => part.exact && both.has(part.term)).map(({ exact }) => exact))]
      .sort()
      .join(" ");
  };
  return spelled(a, b) === spelled(b, a);
}

/** "Fails because of the cache" and "fails because of DNS" are two findings. */
function reasonsAgree(a: Claim, b: Claim): boolean {
  const [fewer, more] = a.reason.size <= b.reason.size ? [a.reason, b.reason] : [b.reason, a.reason];
  if (fewer.size === 0) return true;
  return (
    [...fewer].every((term) => more.has(term)) &&
    ["not", "never", "no", "~"].every((term) => fewer.has(term) === more.has(term))
  );
}
