import { unique } from "../../text/prose.ts";
import { ALL, type Facts, type Import } from "../facts.ts";
import {
  childrenOf,
  codeOnly,
  type Extractor,
  field,
  fieldsOf,
  fieldText,
  identifiersIn,
  type Node,
  openingComment,
  placesIn,
  symbolAt,
} from "./syntax.ts";

const NOT_CODE = ["line_comment", "block_comment", "string_literal", "import_declaration", "package_declaration"];
const QUALIFIED = /(?<![\w.])(?:[a-z]\w*\.)+[A-Z]\w*/g;

const dottedName = (node: Node): string => childrenOf(node).find(({ type }) => /identifier$/.test(type))?.text ?? "";

function extract(root: Node, text: string): Facts {
  const nodes = childrenOf(root);
  const code = codeOnly(root, text, NOT_CODE);
  const declared = nodes
    .filter(({ type }) => type === "import_declaration")
    .map((node): Import => {
      const from = dottedName(node);
      return node.lastNamedChild?.type === "asterisk" ? { from, names: [ALL], form: "glob" } : { from, names: [] };
    });
  const qualified = unique(code.match(QUALIFIED) ?? []).map((from): Import => ({ from, names: [], form: "mention" }));
  const header = nodes.find(({ type }) => type === "package_declaration");
  const facts: Facts = {
    role: openingComment(nodes, ({ type }) => type === "package_declaration" || type === "import_declaration"),
    package: header ? dottedName(header) : "",
    imports: [...declared, ...qualified],
    mentions: identifiersIn(code.replace(QUALIFIED, " ")),
    ...{ exports: [], symbols: [] },
  };
  addMembers(facts, nodes, "");
  return facts;
}

function addMembers(facts: Facts, nodes: Node[], owner: string): void {
  for (const [node, place] of placesIn(nodes)) {
    if (node.type === "enum_body_declarations") addMembers(facts, childrenOf(node), owner);
    const word = /^(\w+?)_(?:type_)?declaration$|^enum_(constant)$/.exec(node.type);
    const kind = word?.[1] ?? word?.[2];
    if (!kind || /^(package|import|module)$/.test(kind)) continue;
    const isType = /^(class|interface|enum|record|annotation)$/.test(kind);
    const modifiers = node.firstNamedChild?.type === "modifiers" ? node.firstNamedChild.text : "";
    const declarators = fieldsOf(node, "declarator");
    for (const named of declarators.length > 0 ? declarators : [node]) {
      const name = owner + fieldText(named, "name");
      facts.symbols.push(symbolAt(place, name, kind, field(named, "body") ?? field(named, "value")));
      // Only types and static members can be named in an import.
      const isImportable = isType || kind === "constant" || /\bstatic\b/.test(modifiers);
      if (isImportable && !/\bprivate\b/.test(modifiers)) facts.exports.push(name);
      if (isType) addMembers(facts, childrenOf(field(node, "body")), `${name}.`);
    }
  }
}

export const java: Extractor = { extract, importLines: /^import [\w. *]+;/gm };
