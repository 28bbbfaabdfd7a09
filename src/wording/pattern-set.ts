import { lazy } from "./lazy.ts";

export interface PatternSet {
  test(text: string): boolean;
  /** The text with `_` for each match. */
  blank(text: string): string;
}

/**
 * Patterns of which any may match. Compiling them all would be half of a hook's time, so each is compiled only for a
 * text that has some words which it cannot match without.
 */
export function anyOf(...sources: string[]): PatternSet {
  const patterns = sources.map((source) => ({
    needs: lazy(() => neededFragments(source)),
    compiled: lazy(() => new RegExp(withLookarounds(source), "g")),
  }));
  const possible = (text: string): typeof patterns =>
    patterns.filter(({ needs }) => needs().some((part) => text.includes(part)));
  return {
    test: (text) => possible(text).some(({ compiled }) => text.search(compiled()) >= 0),
    blank: (text) => possible(text).reduce((rest, { compiled }) => rest.replace(compiled(), "_"), text),
  };
}

/** V8 takes three times as long to compile `\b` before a list of words. One before a letter or a group opens a word. */
const withLookarounds = (source: string): string =>
  source.replace(/\\b(?=[a-z(])/g, "(?<!\\w)").replaceAll("\\b", "(?!\\w)");

/** An escape, a class, a count, a group's opening, one other sign, or a run of literal text. */
const TOKEN = /\\.|\[[^\]]*\]|\{[^}]*\}|\(\?:|[()|?*+^$.]|[^\\[{()|?*+^$.]+/g;

/** Literal texts, one of which is in whatever the pattern matches. The empty one stands for "no telling". */
export function neededFragments(source: string): string[] {
  return fragmentsOf((source.match(TOKEN) ?? []).reverse());
}

/** Takes tokens from the end of the list, up to the close of their group. */
function fragmentsOf(tokens: string[]): string[] {
  const fragments: string[] = [];
  let best = [""];
  let bestLength = 0;
  for (let token = tokens.pop(); token !== undefined && token !== ")"; token = tokens.pop()) {
    if (token === "|") {
      fragments.push(...best);
      best = [""];
      bestLength = 0;
      continue;
    }
    const sign = token.charAt(0);
    if ("\\[{?*+^$.".includes(sign)) continue;
    const inner = sign === "(" ? fragmentsOf(tokens) : undefined;
    const isOptional = "?*{".includes(tokens.at(-1)?.charAt(0) ?? ")");
    if (inner && (token === "(" || isOptional)) continue;
    const choices = inner ?? [isOptional ? token.slice(0, -1) : token];
    const length = choices.reduce((least, choice) => Math.min(least, choice.length), Infinity);
    if (length > bestLength) {
      best = choices;
      bestLength = length;
    }
  }
  return fragments.concat(best);
}
