// Martin Porter's English ("Porter2") algorithm. A "y" that acts as a consonant is written "Y" while it runs.
import { baseForm } from "./irregular-forms.ts";

const EXCEPTIONS = table(
  "skis:ski skies:sky dying:die lying:lie tying:tie idly:idl gently:gentl ugly:ugli early:earli only:onli " +
    "singly:singl sky:sky news:news howe:howe atlas:atlas cosmos:cosmos bias:bias andes:andes",
);
const FINAL_AFTER_PLURAL = ["inning", "outing", "canning", "herring", "earring", "proceed", "exceed", "succeed"];
const STEP_2 = table(
  "tional:tion enci:ence anci:ance abli:able entli:ent izer:ize ization:ize ational:ate ation:ate ator:ate " +
    "alism:al aliti:al alli:al fulness:ful ousli:ous ousness:ous iveness:ive iviti:ive biliti:ble bli:ble " +
    "ogi:og fulli:ful lessli:less li:",
);
const STEP_3 = table("tional:tion ational:ate alize:al icate:ic iciti:ic ical:ic ful: ness: ative:");
const STEP_4 = table("al: ance: ence: er: ic: able: ible: ant: ement: ment: ent: ism: ate: iti: ous: ive: ize: ion:");
const LONGEST_SUFFIX = 7;

/** The stem of a lower-case English word. A number loses its plural ("404s"); anything else is returned as it is. */
export function stem(word: string): string {
  if (word.length <= 2) return word;
  if (!/^[a-z]+$/.test(word)) return /^\d+s$/.test(word) ? word.slice(0, -1) : word;
  const base = baseForm(word);
  return EXCEPTIONS.get(base) ?? stripSuffixes(base);
}

function stripSuffixes(base: string): string {
  let word = base.includes("y") ? base.replace(/(^|[aeiouy])y/g, "$1Y") : base;
  const r1 = ["gener", "commun", "arsen"].find((prefix) => word.startsWith(prefix))?.length ?? regionAfter(word, 0);
  const r2 = regionAfter(word, r1);
  word = stripPlural(word);
  if (FINAL_AFTER_PLURAL.includes(word)) return word;
  word = stripTense(word, r1);
  if (word.length > 2 && /[yY]$/.test(word) && !isVowel(word, word.length - 2)) word = `${word.slice(0, -1)}i`;
  word = replaceSuffix(word, STEP_2, r1, r2);
  word = replaceSuffix(word, STEP_3, r1, r2);
  word = replaceSuffix(word, STEP_4, r2, r2);
  return stripLastLetter(word, r1, r2).toLowerCase();
}

function stripPlural(word: string): string {
  if (word.endsWith("sses")) return word.slice(0, -2);
  if (word.endsWith("ied") || word.endsWith("ies")) return word.slice(0, word.length > 4 ? -2 : -1);
  if (!word.endsWith("s") || word.endsWith("us") || word.endsWith("ss")) return word;
  return hasVowel(word.slice(0, -2)) ? word.slice(0, -1) : word;
}

function stripTense(word: string, r1: number): string {
  const suffix = /(?:eed|ed|ing)(?:ly)?$/.exec(word)?.[0];
  if (!suffix) return word;
  const rest = word.slice(0, -suffix.length);
  if (suffix.startsWith("eed")) return rest.length >= r1 ? `${rest}ee` : word;
  if (!hasVowel(rest)) return word;
  if (/(?:at|bl|iz)$/.test(rest)) return `${rest}e`;
  if (/([bdfgmnprt])\1$/.test(rest)) return /^[aeo]..$/.test(rest) ? rest : rest.slice(0, -1);
  return rest.length <= r1 && endsInShortSyllable(rest) ? `${rest}e` : rest;
}

/** Only the longest matching suffix counts, even when its condition then fails. */
function replaceSuffix(word: string, step: Map<string, string>, region: number, r2: number): string {
  for (let start = Math.max(0, word.length - LONGEST_SUFFIX); start < word.length - 1; start++) {
    const suffix = word.slice(start);
    const replacement = step.get(suffix);
    if (replacement === undefined) continue;
    const before = word.charAt(start - 1);
    const refused =
      start < (suffix === "ative" ? r2 : region) ||
      (suffix === "ogi" && before !== "l") ||
      (suffix === "li" && !"cdeghkmnrt".includes(before)) ||
      (suffix === "ion" && !"st".includes(before));
    return refused ? word : word.slice(0, start) + replacement;
  }
  return word;
}

function stripLastLetter(word: string, r1: number, r2: number): string {
  const rest = word.slice(0, -1);
  if (word.endsWith("e") && (rest.length >= r2 || (rest.length >= r1 && !endsInShortSyllable(rest)))) return rest;
  return word.endsWith("ll") && rest.length >= r2 ? rest : word;
}

/** The position after the first consonant that follows a vowel, looking from `start`. */
function regionAfter(word: string, start: number): number {
  for (let at = start + 1; at < word.length; at++) {
    if (isVowel(word, at - 1) && !isVowel(word, at)) return at + 1;
  }
  return word.length;
}

function endsInShortSyllable(word: string): boolean {
  return /^[aeiouy][^aeiouy]$|[^aeiouy][aeiouy][^aeiouywxY]$/.test(word);
}

function isVowel(word: string, at: number): boolean {
  return "aeiouy".includes(word.charAt(at));
}

function hasVowel(text: string): boolean {
  return /[aeiouy]/.test(text);
}

function table(pairs: string): Map<string, string> {
  return new Map(pairs.split(" ").map((pair) => pair.split(":") as [string, string]));
}
