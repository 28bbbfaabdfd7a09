import type { Collection, DocSet, Part } from "./collection.ts";
import type { Period } from "./query-dates.ts";
import { dayTerm, facetTerm, monthTerm } from "./storage/layout.ts";
import type { Filter } from "./types.ts";

export function allowedDocs({ parts }: Collection, filter: Filter = {}): DocSet {
  const { all = [], none = [], since, until } = filter;
  return parts.map((part) => {
    const required = all.map((facets) => facets.map(facetTerm));
    if (since || until) required.push(dateTerms(part, { since: since || "0000-01-01", until: until || "9999-12-31" }));
    let allowed = part.live;
    for (const terms of required) allowed = keepHolders(part, allowed, terms);
    return dropHolders(part, allowed, none.map(facetTerm));
  });
}

export function docsDatedIn({ parts }: Collection, periods: Period[]): DocSet {
  return parts.map((part) => keepHolders(part, part.live, [...new Set(periods.flatMap((p) => dateTerms(part, p)))]));
}

export function countDocs(set: DocSet): number {
  let count = 0;
  for (const docs of set) for (let doc = docs.indexOf(1); doc >= 0; doc = docs.indexOf(1, doc + 1)) count++;
  return count;
}

/** Days at the two ends and whole months between them, so that a long period is a few reads. */
function dateTerms({ segment }: Part, { since, until }: Period): string[] {
  return segment.termsBetween(monthTerm(since), monthTerm(until)).flatMap((term) => {
    const [first, last] = [`${term.slice(1)}-01`, `${term.slice(1)}-31`];
    if (since <= first && last <= until) return term;
    return segment.termsBetween(dayTerm(since > first ? since : first), dayTerm(until < last ? until : last));
  });
}

function keepHolders({ segment }: Part, from: Uint8Array, terms: string[]): Uint8Array {
  const kept = new Uint8Array(from.length);
  for (const term of terms) {
    segment.postings(term)?.docs.forEach((doc) => {
      kept[doc] = from[doc] as number;
    });
  }
  return kept;
}

function dropHolders({ segment }: Part, from: Uint8Array, terms: string[]): Uint8Array {
  const kept = from.slice();
  for (const term of terms) {
    segment.postings(term)?.docs.forEach((doc) => {
      kept[doc] = 0;
    });
  }
  return kept;
}
