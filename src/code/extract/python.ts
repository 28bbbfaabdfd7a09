import { ALL, type CodeSymbol, type Facts, type Import } from "../facts.ts";
import {
  childrenOf,
  codeOnly,
  descendants,
  type Extractor,
  field,
  fieldsOf,
  fieldText,
  firstSentence,
  identifiersIn,
  membersOf,
  type Node,
  openingComment,
  placesIn,
  proseOf,
  symbolAt,
} from "./syntax.ts";

/** Statements whose inner names still belong to the module. */
const TRANSPARENT = /^(?:(?:if|try|with|for|while)_statement|(?:elif|else|except|finally)_clause|block)$/;

function extract(root: Node, text: string): Facts {
  const code = codeOnly(root, text, ["comment", "string_content"]);
  const statements = childrenOf(root);
  const symbols: CodeSymbol[] = [];
  addSymbols(symbols, statements, "");
  const exports = symbols.map(({ name }) => name).filter((name) => !name.includes("."));
  const imports = descendants(root, ["import_statement", "import_from_statement"]).flatMap((node) => {
    const found = importsOf(node, code);
    if (!isTopLevel(node)) return found;
    return found.map((one): Import => {
      if (one.form === "glob") return { ...one, passes: [[ALL, ALL]] };
      if (node.type === "import_from_statement") return { ...one, passes: [[one.alias ?? "", one.names[0] ?? ""]] };
      exports.push(one.alias?.split(".")[0] ?? "");
      return one;
    });
  });
  return {
    role: firstSentence(docstringOf(statements)) ?? openingComment(statements, () => false),
    imports: [...imports, ...importCalls(code, text)],
    mentions: imports.some(({ form }) => form === "glob") ? identifiersIn(code) : undefined,
    ...{ exports, symbols },
  };
}

function isTopLevel({ parent }: Node): boolean {
  return !parent || parent.type === "module" || (TRANSPARENT.test(parent.type) && isTopLevel(parent));
}

function importsOf(node: Node, code: string): Import[] {
  const compact = (text: string): string => text.replace(/[\s\\]/g, "");
  const from = compact(fieldText(node, "module_name"));
  if (node.lastNamedChild?.type === "wildcard_import") return [{ from, names: [ALL], form: "glob" }];
  return fieldsOf(node, "name").map((item) => {
    const isRenamed = item.type === "aliased_import";
    const name = compact(isRenamed ? fieldText(item, "name") : item.text);
    const alias = isRenamed ? fieldText(item, "alias") : name;
    // After the imported name come the members that are read from it, in case it is a module.
    const names = [from ? name : ALL, ...membersOf(code, alias)];
    return { from: from || name, names, alias };
  });
}

function importCalls(code: string, text: string): Import[] {
  return [...code.matchAll(/(?<!def )\b(?:import_module|__import__)\(/g)].map((call) => {
    const given = text.slice(call.index + call[0].length, call.index + 300);
    const [, from = "", isWhole] = /^\s*f?["']([\w.]*)(["']\s*[,)])?/.exec(given) ?? [];
    return isWhole ? { from, names: [ALL] } : { from, names: [], form: "computed" };
  });
}

function docstringOf(statements: Node[]): string | undefined {
  const first = statements.find((node) => node.type !== "comment");
  const string = first?.type === "expression_statement" ? first.firstNamedChild : null;
  return string?.type === "string" ? proseOf(string.text.replace(/^\w*["']+|["']{1,3}$/g, "")) : undefined;
}

function addSymbols(symbols: CodeSymbol[], statements: Node[], owner: string): void {
  for (const [outer, place] of placesIn(statements)) {
    const node = outer.type === "decorated_definition" ? (field(outer, "definition") ?? outer) : outer;
    if (node.type === "function_definition" || node.type === "class_definition") {
      const [name, body] = [owner + fieldText(node, "name"), field(node, "body")];
      const isClass = node.type === "class_definition";
      const inner = isClass ? childrenOf(body) : [body?.firstNamedChild ?? []].flat();
      const symbol = symbolAt(place, name, isClass ? "class" : owner ? "method" : "function", body);
      symbols.push({ ...symbol, doc: docstringOf(inner) ?? symbol.doc });
      if (isClass) addSymbols(symbols, inner, `${name}.`);
    } else if (TRANSPARENT.test(node.type)) addSymbols(symbols, childrenOf(node), owner);
    else if (node.type === "type_alias_statement") {
      symbols.push(symbolAt(place, owner + fieldText(node, "left").replace(/\[.*/s, ""), "type"));
    } else if (!owner && node.type === "expression_statement") {
      for (let part = node.firstNamedChild ?? undefined; part?.type === "assignment"; part = field(part, "right")) {
        const target = fieldText(part, "left");
        if (/[.[]/.test(target)) continue;
        for (const name of identifiersIn(target)) symbols.push(symbolAt(place, name, "variable", field(part, "right")));
      }
    }
  }
}

export const python: Extractor = {
  extract,
  importLines: /(?<=^[ \t]{0,40})(?:from [\w.]+ import (?:\([\w\s,]{0,5000}\)|[\w ,*]+)|import [\w. ,]+$)/gm,
};
