import { descendants, field, fieldsOf, fieldText, type Node } from "../../code/extract/syntax.ts";
import { Builder, enclosing, spanOf } from "./builder.ts";
import { ABSENT, type Expr, type Module, memberOf, UNKNOWN } from "./module.ts";
import { partsOf } from "./script-expressions.ts";

const DEFINITIONS = ["function_definition", "class_definition"];
const TRANSPARENT = /^(?:parenthesized_expression|await|decorator|type|interpolation|list_splat)$/;

export class PythonBuilder extends Builder {
  build(root: Node): Module {
    const kinds = ["import_statement", "import_from_statement", "assignment", "augmented_assignment", ...DEFINITIONS];
    for (const node of descendants(root, kinds)) {
      if (node.type.startsWith("import")) this.addImport(node);
      else if (DEFINITIONS.includes(node.type)) this.addDefinition(node);
      else this.addAssignment(node);
    }
    for (const node of descendants(root, ["return_statement"])) {
      const owner = this.read(enclosing(node, DEFINITIONS));
      if (owner.is === "function") owner.returns.push(this.read(partsOf(node)[0]));
    }
    for (const call of descendants(root, ["call"]).map(this.read)) if (call.is === "call") this.module.calls.push(call);
    return this.module;
  }

  protected convert(node: Node): Expr {
    const part = (name: string): Expr => this.read(field(node, name));
    if (TRANSPARENT.test(node.type)) return this.read(partsOf(node)[0]);
    if (DEFINITIONS.includes(node.type)) return this.definition(node);
    switch (node.type) {
      case "identifier":
        return this.nameAt(node);
      case "none":
        return ABSENT;
      case "true":
      case "false":
        return { is: "external", name: node.text };
      case "string": {
        const inner = partsOf(node).slice(1, -1);
        return { is: "sum", parts: inner.map((one) => (one.type === "interpolation" ? this.read(one) : one.text)) };
      }
      case "concatenated_string":
        return { is: "sum", parts: partsOf(node).map(this.read) };
      case "binary_operator":
        return fieldText(node, "operator") === "+" ? { is: "sum", parts: [part("left"), part("right")] } : UNKNOWN;
      case "boolean_operator":
        return { is: "fallback", options: [part("left"), part("right")] };
      case "attribute":
        return memberOf(part("object"), fieldText(node, "attribute"));
      // `Annotated[User, Depends(current_user)]` is read as a list of its parts.
      case "subscript":
      case "generic_type":
      case "type_parameter":
      case "list":
      case "tuple":
      case "set":
        return { is: "list", items: partsOf(node).map(this.read) };
      case "call": {
        const given = partsOf(field(node, "arguments"));
        const keywords = given.filter(({ type }) => type === "keyword_argument");
        return {
          ...{ is: "call", ...this.placeOf(node), callee: part("function") },
          args: given.filter((one) => !keywords.includes(one)).map(this.read),
          named: new Map(keywords.map((one) => [fieldText(one, "name"), this.read(field(one, "value"))])),
        };
      }
      default:
        return UNKNOWN;
    }
  }

  private definition(node: Node): Expr {
    const above = node.parent?.type === "decorated_definition" ? partsOf(node.parent) : [];
    const decorators = above.filter(({ type }) => type === "decorator").map(this.read);
    const common = { ...this.placeOf(node), name: fieldText(node, "name"), decorators };
    if (node.type === "function_definition") {
      const hints = partsOf(field(node, "parameters")).flatMap((one) => [field(one, "type"), field(one, "value")]);
      return { is: "function", ...common, returns: [], hints: hints.filter(Boolean).map(this.read) };
    }
    const given = partsOf(field(node, "superclasses"));
    // SQLModel's `table=True` says what `__tablename__` says elsewhere.
    const members = new Map(given.some(({ text }) => /^table ?= ?True/.test(text)) ? [["__table__", UNKNOWN]] : []);
    return { is: "class", ...common, bases: given.map(this.read), members };
  }

  private define(node: Node, name: string, value: Expr): void {
    const scope = enclosing(node, DEFINITIONS);
    const owner = this.read(scope);
    if (owner.is === "class") owner.members.set(name, value);
    else this.module.bind(name, spanOf(scope), value);
  }

  private addDefinition(node: Node): void {
    const expr = this.read(node);
    this.define(node, fieldText(node, "name"), expr);
    if (expr.is === "class") {
      this.module.shapes.push(expr);
      this.module.bind("self", expr, expr);
    } else if (expr.is === "function") {
      this.module.routines.push(expr);
      for (const [index, { text }] of partsOf(field(node, "parameters")).entries()) {
        const name = /\w+/.exec(text)?.[0] ?? "";
        if (name !== "self") this.module.bind(name, expr, { is: "parameter", of: expr, index, name });
      }
    }
  }

  private addAssignment(node: Node): void {
    const [name, value] = [fieldText(node, "left"), this.read(field(node, "right"))];
    if (!/^\w+$/.test(name)) return;
    const before = node.type === "augmented_assignment" && this.module.binding(name, node.startIndex)?.value;
    this.define(node, name, before ? { is: "sum", parts: [before, value] } : value);
  }

  private addImport(node: Node): void {
    const from = fieldText(node, "module_name");
    if (node.lastNamedChild?.type === "wildcard_import") this.module.stars.push(this.importOf(from));
    for (const item of fieldsOf(node, "name")) {
      const [name, alias] = [fieldText(item, "name") || item.text, fieldText(item, "alias")];
      const [top = ""] = name.split(".");
      this.define(node, alias || top, from ? memberOf(this.importOf(from), name) : this.importOf(alias ? name : top));
    }
  }
}
