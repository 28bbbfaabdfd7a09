import type { TokenStream } from "prismjs";
import { load } from "../../self.ts";

export interface Run {
  text: string;
  color: string;
}

export const INK = "#1f2328";
export const FAINT = "#6e7781";

const PALETTE: [color: string, tokenTypes: string][] = [
  [FAINT, "comment prolog doctype cdata blockquote"],
  ["#cf222e", "keyword atrule important deleted"],
  ["#0a5c36", "string char attr-value regex inserted code-snippet"],
  ["#0550ae", "number boolean constant property attr-name key title symbol url"],
  ["#8250df", "function decorator annotation macro"],
  ["#953800", "class-name builtin tag selector variable"],
  [INK, "interpolation"],
];
const COLORS = new Map(PALETTE.flatMap(([color, types]) => types.split(" ").map((type) => [type, color])));

// Grammars are regular expressions, and some are very slow on minified text.
const LONGEST_LINE = 2000;

/** The text as lines of coloured runs. */
export function highlight(text: string, language: string | undefined): Run[][] {
  let line: Run[] = [];
  const lines = [line];
  for (const run of runsOf(tokensOf(text, language), INK)) {
    for (const [at, piece] of run.text.split("\n").entries()) {
      if (at > 0) {
        line = [];
        lines.push(line);
      }
      const last = line.at(-1);
      if (last && (last.color === run.color || !piece.trim())) last.text += piece;
      else if (piece) line.push({ text: piece, color: run.color });
    }
  }
  return lines;
}

function tokensOf(text: string, language: string | undefined): TokenStream {
  if (!language || text.split("\n").some(({ length }) => length > LONGEST_LINE)) {
    return text;
  }
  const prism = load<typeof import("prismjs")>("prismjs");
  if (!prism.languages[language]) load<(language: string) => void>("prismjs/components/index.js")(language);
  const grammar = prism.languages[language];
  return grammar ? prism.tokenize(text, grammar) : text;
}

function* runsOf(tokens: TokenStream, color: string): Generator<Run> {
  if (typeof tokens === "string") yield { text: tokens, color };
  else if (Array.isArray(tokens)) for (const token of tokens) yield* runsOf(token, color);
  else {
    const own = [tokens.type, tokens.alias].flat().find((type) => COLORS.has(type));
    yield* runsOf(tokens.content, COLORS.get(own ?? "") ?? color);
  }
}
