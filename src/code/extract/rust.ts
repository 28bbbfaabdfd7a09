import { ALL, type Facts, type Import } from "../facts.ts";
import { withoutItemMacros } from "./rust-macros.ts";
import {
  childrenOf,
  codeOnly,
  descendants,
  type Extractor,
  field,
  fieldText,
  identifiersIn,
  type Node,
  openingComment,
  type Place,
  placesIn,
  symbolAt,
} from "./syntax.ts";

const NOT_CODE = ["line_comment", "block_comment", "string_content", "use_declaration", "visibility_modifier"];
const KINDS: Record<string, string> = {
  function_item: "function",
  function_signature_item: "function",
  struct_item: "struct",
  union_item: "union",
  enum_item: "enum",
  trait_item: "trait",
  type_item: "type",
  const_item: "constant",
  static_item: "variable",
  macro_definition: "macro",
  mod_item: "module",
};

const plain = (path: string): string => path.replace(/\s|\br#/g, "");
const isPublic = (node: Node): boolean => node.firstNamedChild?.type === "visibility_modifier";

function extract(root: Node, text: string): Facts {
  const nodes = childrenOf(root);
  const code = codeOnly(root, text, NOT_CODE);
  const role = openingComment(nodes, ({ type }) => /attribute_item$|^use_declaration$/.test(type));
  const facts: Facts = { role, imports: [], exports: [], symbols: [] };
  addItems(facts, nodes, []);

  const inline = descendants(root, ["mod_item"])
    .filter((node) => field(node, "body"))
    .map((node) => ({ name: plain(fieldText(node, "name")), start: node.startIndex, end: node.endIndex }));
  const scopeAt = (at: number): string[] =>
    inline.flatMap(({ name, start, end }) => (start < at && at < end ? name : []));
  for (const node of descendants(root, ["use_declaration", "extern_crate_declaration"])) {
    const scope = scopeAt(node.startIndex);
    const isPassed = isPublic(node) && scope.length === 0;
    for (const one of pathsOf(field(node, "argument") ?? node, "")) {
      const passes: Import["passes"] = [[one.alias ?? ALL, one.form ? ALL : (one.from.split("::").at(-1) ?? "")]];
      facts.imports.push({ ...one, scope, passes: isPassed ? passes : undefined });
    }
  }
  // Read from the text, because the arguments of a macro have no syntax tree.
  const mentions = new Map<string, Import>();
  for (const path of code.matchAll(/(?<![\w:#])(?:r#)?[a-z_]\w*(?:::(?:r#)?[A-Za-z_]\w*)+/g)) {
    const scope = scopeAt(path.index);
    mentions.set(`${scope} ${path[0]}`, { from: plain(path[0]), names: [], form: "mention", scope });
  }
  facts.imports.push(...mentions.values());
  if (facts.imports.some(({ form }) => form === "glob")) facts.mentions = identifiersIn(code);
  return facts;
}

/** A `use` tree as one import for each leaf. */
function pathsOf(node: Node, prefix: string): Import[] {
  const under = (path: string): string => [prefix, plain(path)].filter(Boolean).join("::");
  if (node.type.endsWith("comment")) return [];
  if (node.type === "use_list") return childrenOf(node).flatMap((child) => pathsOf(child, prefix));
  if (node.type === "use_wildcard") return [{ from: under(node.firstNamedChild?.text ?? ""), names: [], form: "glob" }];
  if (node.type === "scoped_use_list") {
    return childrenOf(field(node, "list")).flatMap((child) => pathsOf(child, under(fieldText(node, "path"))));
  }
  const isRenaming = node.type === "use_as_clause" || node.type === "extern_crate_declaration";
  const from = under(isRenaming ? fieldText(node, "path") || fieldText(node, "name") : node.text).replace(
    /::self$/,
    "",
  );
  return [{ from, names: [], alias: (isRenaming && plain(fieldText(node, "alias"))) || from.split("::").at(-1) }];
}

function addItems(facts: Facts, nodes: Node[], scope: string[], owner?: string): void {
  for (const [node, place] of placesIn(nodes)) {
    const [kind, body] = [KINDS[node.type], field(node, "body")];
    if (node.type === "impl_item") {
      addItems(facts, childrenOf(body), scope, /(\w+)(?:<.*)?$/s.exec(fieldText(node, "type"))?.[1] ?? "impl");
    } else if (!kind && !owner) facts.imports.push(...modulesInMacro(node, scope));
    if (!kind) continue;
    const name = plain(fieldText(node, "name"));
    const full = [...scope, owner ?? [], name].flat().join(".");
    facts.symbols.push(
      symbolAt(place, full, owner && kind === "function" ? "method" : kind, body ?? field(node, "value")),
    );
    if (!owner && scope.length === 0 && (isPublic(node) || kind === "macro")) facts.exports.push(name);
    if (kind === "trait") addItems(facts, childrenOf(body), scope, name);
    if (kind !== "module") continue;
    // An inline module has no file to name.
    facts.imports.push({
      from: body ? "" : (pathAttribute(place) ?? name),
      names: [],
      form: "module",
      alias: name,
      scope,
    });
    addItems(facts, childrenOf(body), [...scope, name]);
  }
}

/** A `mod` in a macro whose body is not plain items. */
function modulesInMacro(node: Node, scope: string[]): Import[] {
  if (node.type !== "macro_invocation" && node.type !== "expression_statement") return [];
  const declared = [...node.text.replace(/\/\/.*/g, "").matchAll(/\bmod (\w+);/g)];
  return declared.map(([, name = ""]) => ({ from: name, names: [], form: "module", alias: name, scope }));
}

function pathAttribute({ siblings, at }: Place): string | undefined {
  for (let above = at - 1; /^attribute_item$|comment$/.test(siblings[above]?.type ?? ""); above--) {
    const path = /^#\[.*\bpath\s*=\s*"([^"]+)"/.exec(siblings[above]?.text ?? "")?.[1];
    if (path) return `./${path}`;
  }
  return undefined;
}

export const rust: Extractor = {
  extract,
  mend: withoutItemMacros,
  importLines: /^(?:pub(?:\(\w+\))? )?(?:use [\w\s:{},*]{1,5000}|mod \w+);/gm,
};
