import { unique } from "../../text/prose.ts";
import { ALL, type CodeSymbol, type Facts, type Import } from "../facts.ts";
import {
  childrenOf,
  codeOnly,
  descendants,
  type Extractor,
  field,
  fieldsOf,
  fieldText,
  type Node,
  openingComment,
  type Place,
  placesIn,
  symbolAt,
  unquoted,
} from "./syntax.ts";

const NOT_CODE = ["comment", "interpreted_string_literal", "raw_string_literal", "rune_literal"];

function extract(root: Node, text: string): Facts {
  const nodes = childrenOf(root);
  const symbols = [...placesIn(nodes)].flatMap(([node, place]) => symbolsOf(node, place));
  const specs = nodes.flatMap((node) => (node.type === "import_declaration" ? descendants(node, ["import_spec"]) : []));
  const imports = specs.map((spec): Import => {
    const [from, alias] = [unquoted(fieldText(spec, "path")), fieldText(spec, "name") || undefined];
    return alias === "." ? { from, names: [ALL], form: "glob" } : { from, names: [], alias };
  });
  // A package's name is known only from its own files, so every `a.b` is kept for the resolver, as is each `.b`.
  const mentions = codeOnly(root, text, NOT_CODE)
    .replaceAll("...", " ")
    .replace(/\.\s+/g, ".")
    .replace(/^func \([^()]*\) \w+/gm, (head) => head.replace(/\w+$/, ""))
    .match(/\.?[\p{L}_][\p{L}\p{N}_]*(?:\.[\p{L}_][\p{L}\p{N}_]*)?/gu);
  return {
    role: openingComment(nodes, ({ type }) => type === "package_clause" || type === "import_declaration"),
    package: nodes.find(({ type }) => type === "package_clause")?.firstNamedChild?.text,
    // Lower-case names count too: the package's other files use them.
    exports: symbols.map(({ name }) => name).filter((name) => !/\.|^(init|main|_)$/.test(name)),
    ...{ imports, symbols, mentions: unique(mentions ?? []) },
  };
}

function symbolsOf(node: Node, place: Place): CodeSymbol[] {
  if (node.type === "function_declaration") {
    return [symbolAt(place, fieldText(node, "name"), "function", field(node, "body"))];
  }
  if (node.type === "method_declaration") {
    const owner = /([\p{L}\p{N}_]+)(?:\[.*\])?\s*\)$/u.exec(fieldText(node, "receiver"))?.[1];
    return [symbolAt(place, `${owner}.${fieldText(node, "name")}`, "method", field(node, "body"))];
  }
  const keyword = /^(type|var|const)_declaration$/.exec(node.type)?.[1];
  if (!keyword) return [];
  const specs = childrenOf(node).flatMap((child) => (child.type === "var_spec_list" ? childrenOf(child) : child));
  const kind = { var: "variable", const: "constant" }[keyword] ?? keyword;
  return [...placesIn(specs)].flatMap(([spec, own]) =>
    fieldsOf(spec, "name")
      .filter((name) => name.isNamed)
      .map((name) => symbolAt(specs.length > 1 ? own : place, name.text, kind, field(spec, "value"))),
  );
}

export const go: Extractor = { extract, importLines: /^import\s*(?:\([^()]*\)|[\w. ]*"[^"\n]+")/gm };
