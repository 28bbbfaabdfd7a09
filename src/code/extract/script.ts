import { ALL, type CodeSymbol, type Facts, type Import } from "../facts.ts";
import { keysOf, scriptImports, specifiersIn } from "./script-imports.ts";
import {
  blank,
  childrenOf,
  type Extractor,
  field,
  fieldText,
  type Node,
  openingComment,
  type Place,
  placesIn,
  symbolAt,
  unquoted,
} from "./syntax.ts";

const KINDS: Record<string, string> = {
  function_declaration: "function",
  generator_function_declaration: "function",
  function_signature: "function",
  function_expression: "function",
  generator_function: "function",
  arrow_function: "function",
  class_declaration: "class",
  abstract_class_declaration: "class",
  class: "class",
  interface_declaration: "interface",
  type_alias_declaration: "type",
  enum_declaration: "enum",
  internal_module: "namespace",
  module: "namespace",
};

/** The `in` and `out` of a type parameter, which the grammar does not know. */
const VARIANCE = /(?<=[<,\n] {0,40})(?:in out|in|out) (?=\w+\s*(?:[=,>]|extends\b))/g;

function extract(root: Node, text: string): Facts {
  const statements = childrenOf(root);
  const isPreamble = (node: Node): boolean =>
    /^(import_statement|hash_bang_line)$/.test(node.type) || /^["']use \w+["'];?$/.test(node.text);
  const imports = scriptImports(root, statements, text);
  const facts: Facts = { role: openingComment(statements, isPreamble), imports, exports: [], symbols: [] };
  for (const [node, place] of placesIn(statements)) {
    if (node.type === "export_statement") addExport(facts, node, place);
    else if (!addCommonExport(facts, node, place)) declare(facts.symbols, node, place, "");
  }
  return facts;
}

function addExport(facts: Facts, node: Node, place: Place): void {
  const declaration = field(node, "declaration");
  const isDefault = node.children.some((child) => child?.type === "default" || child?.type === "=");
  const names = declaration ? declare(facts.symbols, declaration, place, "") : [];
  if (isDefault) {
    facts.exports.push("default");
    const value = field(node, "value");
    if (value?.type === "identifier") passOn(facts.imports, "default", value.text);
    else if (value) addValue(facts.symbols, value, place, "default");
    return;
  }
  facts.exports.push(...names);
  for (const part of declaration ? [] : childrenOf(node)) {
    if (part.type === "namespace_export") facts.exports.push(unquoted(part.lastChild?.text ?? ""));
    if (part.type !== "export_clause" || field(node, "source")) continue;
    for (const [exported, local] of specifiersIn(part)) {
      facts.exports.push(exported);
      passOn(facts.imports, exported, local);
    }
  }
}

/** `import { a } from "./a"; export { a }` is a re-export too. */
function passOn(imports: Import[], exported: string, local: string): void {
  const source = imports.find(({ alias }) => alias === local);
  if (source) source.passes = [...(source.passes ?? []), [exported, source.names[0] ?? local]];
}

/** `module.exports = ...` and `exports.name = ...`. */
function addCommonExport(facts: Facts, node: Node, place: Place): boolean {
  const assignment = node.type === "expression_statement" ? node.firstNamedChild : null;
  if (assignment?.type !== "assignment_expression") return false;
  const target = /^(?:module\.exports|(?:module\.)?exports\.([\w$]+))$/.exec(fieldText(assignment, "left"));
  const value = field(assignment, "right");
  if (!target || !value) return false;
  const name = target[1] ?? "default";
  facts.exports.push(name);
  if (!target[1] && value.type === "object") {
    facts.exports.push(...keysOf(value).filter((key) => key !== ALL));
    addMembers(facts.symbols, value, "");
  } else if (value.type !== "identifier") addValue(facts.symbols, value, place, name);
  return true;
}

/** Adds a declaration's symbols, and gives the names that it binds. */
function declare(symbols: CodeSymbol[], node: Node, place: Place, owner: string): string[] {
  const { type } = node;
  if (type === "ambient_declaration" || type === "expression_statement" || type === "export_statement") {
    const inner = field(node, "declaration") ?? node.firstNamedChild;
    return inner && inner.type !== "arrow_function" ? declare(symbols, inner, place, owner) : [];
  }
  if (type === "import_alias") return [node.firstNamedChild?.text ?? ""];
  if (type === "lexical_declaration" || type === "variable_declaration") {
    return childrenOf(node).flatMap((declarator) => {
      const [names, value] = [boundBy(field(declarator, "name")), field(declarator, "value")];
      if (value?.text.startsWith("require(")) return names;
      for (const name of names) addValue(symbols, value, place, owner + name);
      return names;
    });
  }
  const name = KINDS[type] ? unquoted(fieldText(node, "name")) : "";
  if (!name) return [];
  addValue(symbols, node, place, owner + name);
  return [name.split(".")[0] ?? name];
}

function boundBy(pattern: Node | undefined): string[] {
  if (!pattern) return [];
  if (/^(identifier|shorthand_property_identifier_pattern)$/.test(pattern.type)) return [pattern.text];
  const inner = field(pattern, "value") ?? field(pattern, "left");
  return inner ? boundBy(inner) : childrenOf(pattern).flatMap(boundBy);
}

function addValue(symbols: CodeSymbol[], value: Node | undefined, place: Place, name: string): void {
  const kind = KINDS[value?.type ?? ""] ?? "variable";
  const body = value && (kind === "variable" ? value : field(value, "body"));
  symbols.push(symbolAt(place, name, kind, body));
  if (body && (kind === "class" || body.type === "object")) addMembers(symbols, body, `${name}.`);
  if (kind !== "namespace") return;
  for (const [node, inner] of placesIn(childrenOf(body))) declare(symbols, node, inner, `${name}.`);
}

function addMembers(symbols: CodeSymbol[], body: Node, owner: string): void {
  for (const [member, place] of placesIn(childrenOf(body))) {
    const code = member.type.includes("method_") ? member : field(member, "value");
    if (!code || (code !== member && KINDS[code.type] !== "function")) continue;
    const name = fieldText(member, "name") || fieldText(member, "property") || fieldText(member, "key");
    symbols.push(symbolAt(place, owner + unquoted(name), "method", field(code, "body")));
  }
}

export const script: Extractor = {
  extract,
  mend: (root, text) => (root.hasError ? text.replace(VARIANCE, blank) : text),
  importLines:
    /^(?:import|export)\b(?:[\w$\s*,]{0,200}(?:\{[^{}]{0,5000}\}\s*)?\bfrom)?\s*["'][^"'\n]+["']|(?<![\w$.])(?:require|import)\(["'][^"'\n]+["']\)/gm,
};

/** Only the scripts of a Vue, Svelte or Astro component, on the lines where they stand. */
export function scriptsOfComponent(text: string): string {
  const blocks = /^---\n([\s\S]*?)\n---|<script\b(?:[^>"']|"[^"]*"|'[^']*'){0,500}>([\s\S]*?)(?:<\/script>|$)/dg;
  let kept = "";
  let read = 0;
  for (const { indices } of text.matchAll(blocks)) {
    const [start, end] = indices?.[1] ?? indices?.[2] ?? [read, read];
    kept += `${text.slice(read, start).replace(/[^\n]+/g, "")}${text.slice(start, end)};`;
    read = end;
  }
  return kept;
}
