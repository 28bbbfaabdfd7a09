import type { Collection, DocSet, Part } from "./collection.ts";
import type { Period } from "./query-dates.ts";
import { dayTerm, facetTerm, monthTerm } from "./storage/layout.ts";
import type { Filter } from "./types.ts";

const RUN_LENGTH = 128;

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
  for (const term of terms) copyDocs(segment.postings(term)?.docs, from, kept);
  return kept;
}

function dropHolders({ segment }: Part, from: Uint8Array, terms: string[]): Uint8Array {
  const [kept, none] = [from.slice(), new Uint8Array(from.length)];
  for (const term of terms) copyDocs(segment.postings(term)?.docs, none, kept);
  return kept;
}

/** Docs of one kind mostly lie together, and a cold process copies a run far faster than it loops over one. */
function copyDocs(docs: Uint32Array | undefined, from: Uint8Array, to: Uint8Array): void {
  if (!docs) return;
  for (let start = 0; start < docs.length; start += RUN_LENGTH) {
    const end = Math.min(docs.length, start + RUN_LENGTH);
    const [first, last] = [docs[start] as number, docs[end - 1] as number];
    if (last - first === end - 1 - start) to.set(from.subarray(first, last + 1), first);
    else for (let at = start; at < end; at++) to[docs[at] as number] = from[docs[at] as number] as number;
  }
}
