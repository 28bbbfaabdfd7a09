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

/** Literal texts, one of which is in whatever the pattern matches. The empty one stands for "no telling". */
export function neededFragments(source: string, cursor = { at: 0 }): string[] {
  const fragments: string[] = [];
  let [best, bestLength, run] = [[""], 0, ""];
  const consider = (choices: string[]): void => {
    const length = Math.min(...choices.map((choice) => choice.length));
    if (length > bestLength) [best, bestLength] = [choices, length];
  };
  for (;;) {
    const letter = source[cursor.at++] ?? ")";
    if (!"\\[(){|?*+^$.".includes(letter)) {
      run += letter;
      continue;
    }
    if (run) consider(["?*{".includes(letter) ? run.slice(0, -1) : run]);
    run = "";
    if (letter === "\\") cursor.at++;
    else if (letter === "[" || letter === "{") cursor.at = source.indexOf(letter === "[" ? "]" : "}", cursor.at) + 1;
    else if (letter === "(") {
      const isPlain = source.startsWith("?:", cursor.at);
      if (isPlain) cursor.at += 2;
      const inner = neededFragments(source, cursor);
      if (isPlain && !"?*{".includes(source[cursor.at] ?? ")")) consider(inner);
    } else if (letter === "|" || letter === ")") {
      fragments.push(...best);
      if (letter === ")") return fragments;
      [best, bestLength] = [[""], 0];
    }
  }
}
