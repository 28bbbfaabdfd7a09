import { ALL, type Import } from "../facts.ts";
import { childrenOf, codeOnly, field, fieldText, membersOf, type Node, unquoted } from "./syntax.ts";

const NOT_CODE = ["comment", "string_fragment", "regex_pattern", "jsx_text"];
const CALL =
  /(?<![\w$])(?:import|require|require\.resolve|(?:jest|vi)\.(?:mock|doMock|requireActual|importActual))\s*(?:<[^()\n]{0,80}>)?\(/g;
const REFERENCE = /^\/\/\/\s*<reference\s+path\s*=\s*["']([^"']+)/gm;

/** The imports of a TypeScript or JavaScript file: statements, calls, references and JSDoc types. */
export function scriptImports(root: Node, statements: Node[], text: string): Import[] {
  let code: string | undefined;
  const usesOf = (owner: string): string[] => {
    code ??= codeOnly(root, text, NOT_CODE);
    return [ALL, ...membersOf(code, owner)];
  };
  const references = [...text.matchAll(REFERENCE)].map(([, path]) => ({ from: `./${path}`, names: [] }));
  return [
    ...references,
    ...statements.flatMap((node) => fromStatement(node, usesOf)),
    ...[...text.matchAll(CALL)].flatMap((match) => fromCall(root, match, usesOf)),
  ];
}

type UsesOf = (owner: string) => string[];

/** `[the name after "as", the name before it]` of each specifier in braces. */
export function specifiersIn(clause: Node | undefined): [string, string][] {
  return childrenOf(clause)
    .filter((node) => node.type.endsWith("specifier"))
    .map((node) => [unquoted(fieldText(node, "alias") || fieldText(node, "name")), unquoted(fieldText(node, "name"))]);
}

function fromStatement(node: Node, usesOf: UsesOf): Import[] {
  if (node.type === "ambient_declaration") {
    const [inner] = childrenOf(node);
    const name = inner?.type === "module" ? unquoted(fieldText(inner, "name")) : "";
    const body = childrenOf(inner && field(inner, "body")).flatMap((statement) => fromStatement(statement, usesOf));
    return name.startsWith(".") ? [{ from: name, names: [] }, ...body] : body;
  }
  if (node.type !== "import_statement" && node.type !== "export_statement") return [];
  const parts = childrenOf(node);
  const part = (type: string): Node | undefined => parts.find((child) => child.type === type);
  const required = part("import_require_clause");
  const source = field(required ?? node, "source");
  if (!source) return [];
  const from = unquoted(source.text);
  if (required) return [{ from, names: usesOf(required.firstNamedChild?.text ?? "") }];
  if (node.type === "import_statement") {
    return [{ from, names: [] }, ...childrenOf(part("import_clause")).flatMap((of) => fromClause(from, of, usesOf))];
  }
  if (part("namespace_export")) return [{ from, names: [ALL] }];
  const passes = part("export_clause") ? specifiersIn(part("export_clause")) : [[ALL, ALL] as [string, string]];
  return [{ from, names: passes.map(([, name]) => name), passes }];
}

function fromClause(from: string, clause: Node, usesOf: UsesOf): Import[] {
  if (clause.type === "identifier") return [{ from, names: ["default"], alias: clause.text }];
  if (clause.type === "namespace_import") return [{ from, names: usesOf(clause.lastNamedChild?.text ?? "") }];
  return specifiersIn(clause).map(([alias, name]) => ({ from, names: [name], alias }));
}

function fromCall(root: Node, match: RegExpExecArray, usesOf: UsesOf): Import[] {
  const opening = match.index + match[0].length - 1;
  const token = root.descendantForIndex(opening, opening + 1);
  if (!token) return [];
  if (token.type === "comment") {
    const before = match.input.slice(Math.max(token.startIndex, match.index - 200), match.index);
    const [, from, name] = /^\(["']([^"']+)["']\)(?:\.(\w+))?/.exec(match.input.slice(opening, opening + 300)) ?? [];
    return from && /@\w+\s*\{[^}\n]*$/.test(before) ? [{ from, names: [name ?? ALL] }] : [];
  }
  const call = token.type === "(" && token.parent?.type === "arguments" ? token.parent.parent : null;
  if (!call || call.startIndex !== match.index) return [];
  const argument = childrenOf(token.parent).find((node) => node.type !== "comment");
  if (!argument) return [];
  const isLiteral = argument.type === "string" || (argument.type === "template_string" && !/\$\{/.test(argument.text));
  if (!isLiteral) return [{ from: /^["'`]([^"'`$]*)/.exec(argument.text)?.[1] ?? "", names: [], form: "computed" }];

  const from = unquoted(argument.text);
  let user = call.parent;
  while (user && /^(await|parenthesized)_expression$/.test(user.type)) user = user.parent;
  if (user?.type === "member_expression") {
    const name = fieldText(user, "property");
    return [{ from, names: [/^(then|catch|finally)$/.test(name) ? ALL : name] }];
  }
  if (user?.type === "assignment_expression" && fieldText(user, "left") === "module.exports") {
    return [{ from, names: [ALL], passes: [[ALL, ALL]] }];
  }
  const target = user?.type === "variable_declarator" ? field(user, "name") : undefined;
  if (target?.type === "identifier") return [{ from, names: usesOf(target.text) }];
  return [{ from, names: target?.type === "object_pattern" ? keysOf(target) : [ALL] }];
}

/** The keys of an object, or of a pattern that takes one apart. A spread is `ALL`. */
export function keysOf(object: Node): string[] {
  return childrenOf(object).flatMap((entry) => {
    if (entry.type === "comment") return [];
    if (entry.type === "rest_pattern" || entry.type === "spread_element") return ALL;
    return unquoted(fieldText(entry, "key") || fieldText(entry, "left") || fieldText(entry, "name") || entry.text);
  });
}
