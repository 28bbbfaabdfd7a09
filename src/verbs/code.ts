import { z } from "zod";
import { currentFacts, refreshGraph } from "../code/cache/refresh.ts";
import { impactOf } from "../code/impact.ts";
import { type Excerpt, excerptOf, type Outline, outlineOf, symbolsIn } from "../code/outline.ts";
import { excerptsText, graphText, impactText, matchesText, outlineText } from "../code/report.ts";
import { type Located, searchSymbols, symbolsNamed } from "../code/symbols.ts";
import { existingFile } from "../code/target.ts";
import { DaybookError, UsageError } from "../errors.ts";
import { byText } from "../text/prose.ts";
import { annotate, baseOf, pathInput, protect } from "./file-notes.ts";
import { type Call, type Verb, verb } from "./verb.ts";

const impact = verb({
  name: "impact",
  group: "Code",
  about: "What depends on a file, what usually changes with it, and what was decided about it",
  example: "src/cart.ts",
  input: { file: pathInput, depth: z.number().int().min(1).optional().describe("follow importers only this far") },
  positional: ["file"],
  storesNothing: true,
  async run({ file, depth }, call) {
    const path = existingFile(call.store, file, baseOf(call));
    const { nodes } = await refreshGraph(call.store, { progress: call.progress });
    return impactOf(call.store, nodes, path, depth);
  },
  text: impactText,
});

type CodeOutput = Outline | { matches: Excerpt[]; more: number } | { results: Located[]; more: number };

const code = verb({
  name: "code",
  group: "Code",
  about: "A file's outline, one symbol's source, or a search for a function by its name or what it does",
  example: 'src/cart.ts\n  daybook code src/cart.ts --symbol Cart.total\n  daybook code --search "round the tax"',
  input: {
    file: pathInput.optional(),
    symbol: z.string().trim().min(1).optional().describe("show this symbol's source"),
    search: z.string().trim().min(1).optional().describe("a name, or words for what the code does"),
    limit: z.number().int().min(1).max(200).default(10).describe("the most results"),
  },
  positional: ["file"],
  storesNothing: true,
  showsCode: true,
  async run({ file, symbol, search, limit }, call): Promise<CodeOutput> {
    if (search && symbol) throw new UsageError("a symbol and a search cannot be combined. Give one of them.");
    const path = file && existingFile(call.store, file, baseOf(call), " To find a function, use --search.");
    if (search) {
      const found = searchSymbols(await currentFacts(call.store, { progress: call.progress }), search);
      const results = found.filter((result) => !path || result.path === path);
      return { results: results.slice(0, limit), more: Math.max(0, results.length - limit) };
    }
    const outline = path ? await outlineOf(call.store, path) : undefined;
    if (!symbol && outline) return outline;
    if (!symbol) throw new UsageError("nothing was asked for. Give a file, a symbol or a search.");
    const found = outline ? symbolsIn(outline, symbol) : await anywhere(call, symbol);
    const matches = found.slice(0, limit).map((one) => excerptOf(call.store, one));
    return { matches, more: found.length - matches.length };
  },
  text(output) {
    if ("results" in output) return matchesText(output.results, output.more);
    return "matches" in output ? excerptsText(output.matches, output.more) : outlineText(output);
  },
});

async function anywhere({ store, progress }: Call, name: string): Promise<Located[]> {
  const facts = [...(await currentFacts(store, { progress }))].sort(([a], [b]) => byText(a, b));
  const found = symbolsNamed(
    facts.flatMap(([path, { symbols }]) => symbols.map((symbol) => ({ path, ...symbol }))),
    name,
  );
  if (found.length === 0) throw new DaybookError(`no symbol is called "${name}". Try a search for it.`);
  return found;
}

const graph = verb({
  name: "graph",
  group: "Code",
  about: "Build or refresh the code graph, and list what it could not resolve",
  input: { rebuild: z.boolean().optional().describe("parse every file again") },
  storesNothing: true,
  async run({ rebuild }, { store, progress }) {
    const { summary, parsed } = await refreshGraph(store, { rebuild, progress });
    return { ...summary, parsed };
  },
  text: graphText,
});

export const CODE_VERBS: Verb[] = [impact, code, graph, protect, annotate];
