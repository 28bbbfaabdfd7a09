import { memoized } from "../memo.ts";
import { synonymsOf } from "../search/english/synonyms.ts";
import { byText, unique } from "../text/prose.ts";
import { stem } from "../text/stem.ts";
import { terms, words } from "../text/tokenize.ts";
import type { CodeSymbol, Facts } from "./facts.ts";
import { isTest } from "./languages.ts";

const WEIGHTS = { name: 3, doc: 2, owner: 1.2, signature: 1, file: 0.8 };
const SYNONYM_SHARE = 0.4;
const COMPLETION_SHARE = 0.5;
const SHORTEST_COMPLETED = 4;

export interface Located extends CodeSymbol {
  path: string;
}

const ownName = (name: string): string => name.slice(name.lastIndexOf(".") + 1);

/** The symbols that `save`, `Cart.save` or `Cart::save` names. Whole names win, and case matters only if it can. */
export function symbolsNamed<Item extends CodeSymbol>(symbols: Item[], given: string): Item[] {
  const wanted = given
    .trim()
    .replace(/::|(?<=\w)#/g, ".")
    .replace(/\(\)$/, "");
  const tests = [
    (name: string) => name === wanted,
    (name: string) => name.endsWith(`.${wanted}`),
    (name: string) => `.${name.toLowerCase()}`.endsWith(`.${wanted.toLowerCase()}`),
  ];
  return tests.map((test) => symbols.filter(({ name }) => test(name))).find((found) => found.length > 0) ?? [];
}

/** Ranks symbols by what they are called, what their comments say and where they are. Rare words weigh more. */
export function searchSymbols(facts: Map<string, Facts>, query: string): (Located & { score: number })[] {
  // `get` and `is` are stop words in prose, but may be all of a name.
  const wanted = unique(terms(query).length > 0 ? terms(query) : words(query).map(stem)).slice(0, 24);
  const synonyms = wanted.map(synonymsOf);
  const sharesOfWord = memoized((word) => {
    const term = stem(word);
    return wanted.map((one, at) => {
      if (term === one) return 1;
      if (one.length >= SHORTEST_COMPLETED && term.startsWith(one)) return COMPLETION_SHARE;
      return synonyms[at]?.includes(term) ? SYNONYM_SHARE : 0;
    });
  });
  const weigh = (best: number[], text: string, weight: number): number[] => {
    for (const word of words(text)) {
      for (const [at, share] of sharesOfWord(word).entries()) best[at] = Math.max(best[at] ?? 0, share * weight);
    }
    return best;
  };

  const matches: { symbol: Located; best: number[]; standing: number }[] = [];
  const exact = words(query).join("");
  let total = 0;
  for (const [path, { symbols, role = "", exports, isGenerated }] of facts) {
    const ofFile = weigh([], `${path} ${role}`, WEIGHTS.file);
    total += symbols.length;
    for (const symbol of symbols) {
      const name = ownName(symbol.name);
      const best = weigh([...ofFile], name, WEIGHTS.name);
      weigh(best, symbol.doc ?? "", WEIGHTS.doc);
      weigh(best, symbol.name.slice(0, -name.length), WEIGHTS.owner);
      weigh(best, symbol.signature, WEIGHTS.signature);
      const isNamed =
        exact !== "" && [name, symbol.name].some((one) => one.replace(/[._$]/g, "").toLowerCase() === exact);
      if (!isNamed && !best.some(Boolean)) continue;
      const standing =
        (isNamed ? 3 : 1) *
        (exports.includes(symbol.name) ? 1.1 : 1) *
        (/^(variable|field|constant)$/.test(symbol.kind) ? 0.85 : 1) *
        (isGenerated || isTest(path) ? 0.5 : 1);
      matches.push({ symbol: { path, ...symbol }, best: isNamed ? wanted.map(() => WEIGHTS.name) : best, standing });
    }
  }

  const rarity = wanted.map((_, at) => Math.log(1 + total / (1 + matches.filter(({ best }) => best[at]).length)));
  return matches
    .map(({ symbol, best, standing }) => {
      const sum = best.reduce((so, weight, at) => so + weight * (rarity[at] ?? 0), 0);
      const coverage = best.filter(Boolean).length / wanted.length;
      return { ...symbol, score: Number((sum * Math.sqrt(coverage) * standing).toFixed(2)) };
    })
    .sort((a, b) => b.score - a.score || a.name.length - b.name.length || byText(a.path, b.path) || a.start - b.start);
}
