import type { BuildOptions } from "../../code/cache/build.ts";
import { currentFacts } from "../../code/cache/refresh.ts";
import { parserFor, withTree } from "../../code/extract/parser.ts";
import { scriptsOfComponent } from "../../code/extract/script.ts";
import { ALL, type Facts } from "../../code/facts.ts";
import { type Family, familyOf, type Grammar, grammarOf, isComponent, isTest } from "../../code/languages.ts";
import { listProject } from "../../code/listing.ts";
import { pythonResolver } from "../../code/resolve/python.ts";
import { scriptResolver } from "../../code/resolve/script.ts";
import { Tree } from "../../code/resolve/tree.ts";
import { DaybookError } from "../../errors.ts";
import { memoized } from "../../memo.ts";
import type { Store } from "../../store/store.ts";
import { Module } from "./module.ts";
import { PythonBuilder } from "./python.ts";
import { ScriptBuilder } from "./script.ts";

const FOLLOWED: Grammar[] = ["typescript", "tsx", "javascript", "python"];

/** A repository's files, each read and parsed when it is first asked for. */
export interface Sources {
  tree: Tree;
  /** Every file that is not ignored. */
  files: string[];
  /** The source files that people wrote, without the tests. */
  code: string[];
  facts: Map<string, Facts>;
  text(path: string): string;
  module(path: string): Module;
  /** The modules of a language whose text fits. The pattern only saves parsing. */
  modulesWith(family: Family, hint: RegExp): Module[];
  /** The file that an import means, if it is in the repository. */
  fileOf(importer: string, from: string): string | undefined;
}

export async function openSources(store: Store, options: BuildOptions): Promise<Sources> {
  const facts = await currentFacts(store, options);
  const [parser, languages] = await parserFor(FOLLOWED);
  const listing = listProject(store);
  const tree = new Tree(store.root, listing, facts);
  const text = memoized((path) => tree.text(path));
  const resolvers = { script: scriptResolver(tree), python: pythonResolver(tree) };
  const code = [...facts].flatMap(([path, { isGenerated }]) => (isGenerated || isTest(path) ? [] : path)).sort();

  const module = memoized((path) => {
    const language = languages.get(grammarOf(path));
    if (!language || facts.get(path)?.flaw === "unreadable") return new Module();
    const source = isComponent(path) ? scriptsOfComponent(text(path)) : text(path);
    const builder = familyOf(path) === "python" ? new PythonBuilder(path) : new ScriptBuilder(path);
    try {
      return withTree(parser.setLanguage(language), source, (root) => builder.build(root));
    } catch (error) {
      // Code nested deeper than the stack, or too slow to parse.
      if (error instanceof RangeError || error instanceof DaybookError) return new Module();
      throw error;
    }
  });
  const importsOf = memoized((importer) => {
    const resolve = resolvers[familyOf(importer) === "python" ? "python" : "script"];
    return memoized((from) => resolve(importer, { imports: [{ from, names: [ALL] }], exports: [], symbols: [] }));
  });
  return {
    ...{ tree, files: [...listing.files.keys()], code, facts, text, module },
    modulesWith: (family, hint) =>
      code.filter((path) => familyOf(path) === family && hint.test(text(path))).map(module),
    fileOf: (importer, from) => importsOf(importer)(from).links[0]?.to,
  };
}
