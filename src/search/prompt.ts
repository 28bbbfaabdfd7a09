import { isForeignGrammar } from "./english/ordinary-words.ts";
import { isOrdinary, kindOf, type WordKind } from "./english/word-kind.ts";
import { type QueryTerm, queryTerms, shorten } from "./query.ts";

export interface PromptTerm extends QueryTerm {
  kind: WordKind;
  isPasted: boolean;
  /** Terms from one path or identifier share this number. */
  origin: number;
}

const LONGEST_PROMPT = 100_000;
const LONGEST_PART = 1200;
const MOST_TYPED = 32;
const MOST_PASTED = 12;

/** What holds a path or an identifier together. A run of katakana or Hangul is one word too. */
const SAME_ORIGIN = /[\w./\\:@ァ-ー가-힣-]/;
const FENCE = /^\s*(?:```|~~~)/;
/** Indented, commented or stamped with a time, or with the punctuation of code. */
const MACHINE_LINE = /^(?:\s\s|\t|\s?(?:\/\/|\/?\*|[}\])<{]|[+-]\s\s|@@|\[?\d{2,4}[-:/]\d\d))|[;{}(]\s*$/;
const ERROR_LINE = /^\W{0,8}(?:[\w.]*(?:Error|Exception)\b:|(?:error|fatal|panic)\b[^:]{0,12}:)|\b(?:ERROR|FATAL)\b/;

/** The terms of a prompt that are worth looking up. */
export function promptTerms(prompt: string): PromptTerm[] {
  const { typed, pasted } = separate(shorten(prompt, LONGEST_PROMPT));
  const typedTerms = pickTerms(shorten(typed, LONGEST_PART), false);
  const known = new Set(typedTerms.map(({ term }) => term));
  const pastedTerms = pickTerms(shorten(pasted, LONGEST_PART), true).filter(({ term }) => !known.has(term));
  return [...typedTerms, ...pastedTerms];
}

/** In another language nearly every word counts as rare, so the kinds of words tell nothing. */
export function isEnglish(terms: PromptTerm[]): boolean {
  const words = terms.filter(({ isPasted, order }) => !isPasted && order >= 0);
  const rare = words.filter(({ kind }) => kind === "rare").length;
  return rare < 2 * (words.length - rare);
}

/** What the user wrote, and code or logs that they pasted. The first errors in a paste are the point of it. */
function separate(prompt: string): { typed: string; pasted: string } {
  const lines = prompt.split("\n");
  if (lines.length === 1) return { typed: prompt, pasted: "" };
  const typed: string[] = [];
  const pasted: string[] = [];
  let isFenced = false;
  let errors = 0;
  for (const line of lines) {
    const start = line.slice(0, 300);
    if (FENCE.test(start)) isFenced = !isFenced;
    else if (errors < 2 && ERROR_LINE.test(start) && !/[;{]\s*$/.test(start)) {
      typed.push(start);
      errors++;
    } else (isFenced || MACHINE_LINE.test(start) ? pasted : typed).push(line);
  }
  return { typed: typed.join("\n"), pasted: pasted.join("\n") };
}

/** When there are too many: whole identifiers from a paste, and otherwise the terms nearest the two ends. */
function pickTerms(text: string, isPasted: boolean): PromptTerm[] {
  const all = queryTerms(text);
  const room = isPasted ? MOST_PASTED : MOST_TYPED;
  const depth = ({ offset, order }: QueryTerm): number =>
    Math.min(offset, text.length - offset) + (isPasted && order >= 0 ? text.length : 0);
  const picked: PromptTerm[] = [];
  for (const term of all.sort((a, b) => depth(a) - depth(b)).slice(0, 2 * room)) {
    if (isForeignGrammar(term.term)) continue;
    const kind = kindOf(term.term);
    if (isPasted ? isOrdinary(kind) : kind === "everyday" && all.length > room) continue;
    let origin = term.offset;
    while (SAME_ORIGIN.test(text.charAt(origin - 1))) origin--;
    // A paste's numbering must not run into that of the typed words.
    const shift = isPasted ? 2 * LONGEST_PART : 0;
    const order = term.order < 0 ? term.order : term.order + shift;
    if (picked.push({ ...term, order, kind, isPasted, origin: origin + shift }) === room) break;
  }
  return picked;
}
