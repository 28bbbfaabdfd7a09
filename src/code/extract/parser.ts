import { readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import type { Language, Parser } from "@vscode/tree-sitter-wasm";
import { DaybookError, errorCode } from "../../errors.ts";
import { unique } from "../../text/prose.ts";
import { ALL, type Facts, type Import, starExport } from "../facts.ts";
import { type Family, familyOf, type Grammar, grammarOf, isComponent } from "../languages.ts";
import { library } from "../library.ts";
import { isHuge, readSource } from "../source.ts";
import { go } from "./go.ts";
import { java } from "./java.ts";
import { python } from "./python.ts";
import { rust } from "./rust.ts";
import { script, scriptsOfComponent } from "./script.ts";
import { type Extractor, firstSentence, type Node } from "./syntax.ts";

const PACKAGE = "@vscode/tree-sitter-wasm";
type TreeSitter = typeof import("@vscode/tree-sitter-wasm");

const EXTRACTORS: Record<Family, Extractor> = { script, python, go, rust, java };
const GENERATED = /@generated\b|\bDO NOT EDIT\b|\b[Aa]uto-?generated (?:by|file|from)\b/;
/** Recovering from errors can take very long on text that is not code at all. */
const LONGEST_PARSE_MS = 5000;
/** What is mended may hold more to mend, as one macro does inside another. */
const MOST_MENDS = 3;

let started: Promise<Parser> | undefined;
const grammars = new Map<Grammar, Promise<Language>>();

/** Reads one file, given by its absolute path. It never throws for what a file holds. */
export type FactReader = (path: string) => Facts;

const unreadable = (): Facts => ({ imports: [], exports: [], symbols: [], flaw: "unreadable" });

/** The one parser, with these grammars and no others loaded. */
export async function parserFor(wanted: Grammar[]): Promise<[Parser, Map<Grammar | undefined, Language>]> {
  const { Parser, Language } = library<TreeSitter>(PACKAGE);
  started ??= Parser.init().then(() => new Parser());
  const parser = await started;
  const languages = new Map<Grammar | undefined, Language>();
  for (const grammar of wanted) {
    const file = createRequire(import.meta.filename).resolve(`${PACKAGE}/wasm/tree-sitter-${grammar}.wasm`);
    const loading = grammars.get(grammar) ?? Language.load(readFileSync(file));
    grammars.set(grammar, loading);
    languages.set(grammar, await loading);
  }
  return [parser, languages];
}

export async function factReaderFor(paths: Iterable<string>): Promise<FactReader> {
  const wanted = unique([...paths].flatMap((path) => grammarOf(path) ?? []));
  if (wanted.length === 0) return unreadable;
  const [parser, languages] = await parserFor(wanted);
  return (path) => {
    const [language, family] = [languages.get(grammarOf(path)), familyOf(path)];
    try {
      if (!language || !family) throw new DaybookError("its language is not known");
      return readFacts(parser.setLanguage(language), EXTRACTORS[family], path);
    } catch (error) {
      // A RangeError is code nested deeper than the stack.
      if (!errorCode(error) && !(error instanceof DaybookError) && !(error instanceof RangeError)) throw error;
      return unreadable();
    }
  };
}

function readFacts(parser: Parser, extractor: Extractor, path: string): Facts {
  const source = readSource(path);
  const text = isComponent(path) ? scriptsOfComponent(source) : source;
  const facts = parse(parser, extractor, text);
  if (facts.flaw) {
    // An unclosed bracket can swallow the imports after it, so they are parsed again by themselves.
    const known = new Set(facts.imports.map(({ from }) => from));
    const { imports } = parse(parser, extractor, `${text.match(extractor.importLines)?.join("\n") ?? ""}\n`);
    facts.imports = facts.imports.concat(imports.filter(({ from }) => !known.has(from)));
  }
  if (isHuge(statSync(path).size)) facts.flaw = "huge";
  if (GENERATED.test(text.slice(0, 600)) || /\.min\.js$/.test(path)) facts.isGenerated = true;
  facts.exports = unique([
    ...facts.exports,
    ...facts.imports.flatMap(passedNames),
    ...(isComponent(path) ? ["default"] : []),
  ]);
  facts.role = roleOf(facts);
  // A copy, because a piece cut from a string keeps the whole file in memory.
  return JSON.parse(JSON.stringify(facts));
}

/** Below the imports, the comment of a private helper is not about the file. The first export's is the next best. */
function roleOf({ role, symbols, exports }: Facts): string | undefined {
  const [first] = symbols;
  const isHelpers = first && first.start > 1 && !exports.includes(first.name) && firstSentence(first.doc) === role;
  return role && !isHelpers ? role : firstSentence(symbols.find(({ name, doc }) => doc && exports.includes(name))?.doc);
}

const passedNames = ({ from, passes = [] }: Import): string[] =>
  passes.map(([name]) => (name === ALL ? starExport(from) : name));

function parse(parser: Parser, extractor: Extractor, text: string, mends = 0): Facts {
  return withTree(parser, text, (root) => {
    const parses = (piece: string): boolean => withTree(parser, piece, ({ hasError }) => !hasError);
    const mended = (mends < MOST_MENDS && extractor.mend?.(root, text, parses)) || text;
    if (mended !== text) return parse(parser, extractor, mended, mends + 1);
    const facts = extractor.extract(root, text);
    return root.hasError ? { ...facts, flaw: "syntax" } : facts;
  });
}

/** Throws a DaybookError if the text takes too long. */
export function withTree<T>(parser: Parser, text: string, use: (root: Node) => T): T {
  const deadline = Date.now() + LONGEST_PARSE_MS;
  // Go's grammar wants a line break after the last declaration.
  const tree = parser.parse(`${text}\n`, null, { progressCallback: () => Date.now() > deadline });
  if (!tree) {
    parser.reset();
    throw new DaybookError("it takes too long to parse");
  }
  try {
    return use(tree.rootNode);
  } finally {
    tree.delete();
  }
}
