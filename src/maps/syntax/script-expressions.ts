import { childrenOf, field, fieldsOf, fieldText, type Node, unquoted } from "../../code/extract/syntax.ts";
import { Builder } from "./builder.ts";
import { ABSENT, type Expr, memberOf, type Shape, UNKNOWN } from "./module.ts";

export const FUNCTIONS = ["function_declaration", "function_expression", "arrow_function", "method_definition"];
export const CLASSES = ["class_declaration", "abstract_class_declaration", "class"];
export const TYPES = ["interface_declaration", "type_alias_declaration"];
export const CALLS = ["call_expression", "new_expression", "jsx_opening_element", "jsx_self_closing_element"];
const TRANSPARENT =
  /^(?:parenthesized|await|as|satisfies|non_null)_expression$|^(?:template_substitution|decorator|jsx_expression)$/;

export const partsOf = (node: Node | undefined): Node[] => childrenOf(node).filter(({ type }) => type !== "comment");
const keyOf = (node: Node): string =>
  unquoted(fieldText(node, "key") || fieldText(node, "name") || fieldText(node, "property"));

/** Reads the expressions of TypeScript and JavaScript. */
export abstract class ScriptExpressions extends Builder {
  protected convert(node: Node): Expr {
    const { type } = node;
    const part = (name: string): Expr => this.read(field(node, name));
    if (TRANSPARENT.test(type)) return this.read(partsOf(node)[0]);
    if (CALLS.includes(type)) return this.call(node);
    if (FUNCTIONS.includes(type)) return this.routine(node);
    if (CLASSES.includes(type) || TYPES.includes(type)) return this.shape(node);
    switch (type) {
      case "identifier":
      case "type_identifier":
      case "shorthand_property_identifier":
      case "this":
        return this.nameAt(node);
      case "undefined":
      case "null":
        return ABSENT;
      case "string":
        return { is: "sum", parts: [unquoted(node.text)] };
      case "template_string":
        return {
          is: "sum",
          parts: partsOf(node).map((one) => (TRANSPARENT.test(one.type) ? this.read(one) : one.text)),
        };
      case "member_expression":
        return memberOf(part("object"), fieldText(node, "property"));
      case "subscript_expression":
        return field(node, "index")?.type === "string"
          ? memberOf(part("object"), unquoted(fieldText(node, "index")))
          : UNKNOWN;
      case "jsx_element":
        return part("open_tag");
      case "assignment_expression":
        return part("right");
      case "ternary_expression":
        return { is: "branch", options: [part("consequence"), part("alternative")] };
      case "binary_expression": {
        const [operator, sides] = [fieldText(node, "operator"), [part("left"), part("right")]];
        if (operator === "+") return { is: "sum", parts: sides };
        return operator === "||" || operator === "??" ? { is: "fallback", options: sides } : UNKNOWN;
      }
      case "array":
        return { is: "list", items: partsOf(node).map(this.read) };
      case "object":
        return { is: "object", entries: partsOf(node).map((entry) => this.entry(entry)) };
      case "enum_declaration":
        return { is: "object", entries: partsOf(field(node, "body")).map((entry) => this.entry(entry)) };
      default:
        return UNKNOWN;
    }
  }

  private entry(node: Node): [string | undefined, Expr] {
    if (node.type === "spread_element") return [undefined, this.read(partsOf(node)[0])];
    return [keyOf(node) || node.text, this.read(field(node, "value") ?? node)];
  }

  /** A JSX element counts as a call of its component. */
  private call(node: Node): Expr {
    const callee = field(node, "function") ?? field(node, "constructor") ?? field(node, "name");
    const args = partsOf(field(node, "arguments"));
    if (args[0]?.type === "string" && /^(require|import)$/.test(callee?.text ?? "")) {
      return this.importOf(unquoted(args[0].text));
    }
    // In a chain over several lines, the method's own line is the one to cite.
    const line = ((callee && field(callee, "property")) ?? node).startPosition.row + 1;
    const place = { ...this.placeOf((node.type === "jsx_opening_element" && node.parent) || node), line };
    const attributes = fieldsOf(node, "attribute").map(partsOf);
    const named = new Map(attributes.map(([name, value]) => [name?.text ?? "", this.read(value)]));
    return { is: "call", ...place, callee: this.read(callee), args: args.map(this.read), named };
  }

  private routine(node: Node): Expr {
    const { parent } = node;
    const given = parent && (keyOf(parent) || fieldText(parent, "left").split(".").at(-1));
    const body = field(node, "body");
    const returns = body && body.type !== "statement_block" ? [this.read(body)] : [];
    const name = fieldText(node, "name") || given || "";
    return { is: "function", ...this.placeOf(node), name, returns, decorators: [], hints: [] };
  }

  private shape(node: Node): Expr {
    const members = partsOf(field(node, "body") ?? field(node, "value"))
      .filter((member) => /definition$|^property_signature$/.test(member.type))
      .map((member): [string, Expr] => [keyOf(member), this.read(field(member, "value") ?? member)]);
    const heritage = partsOf(partsOf(node).find(({ type }) => type === "class_heritage"));
    const exported = node.parent?.type === "export_statement" ? fieldsOf(node.parent, "decorator") : [];
    const shape: Shape = {
      ...{ is: "class", ...this.placeOf(node), name: fieldText(node, "name"), members: new Map(members) },
      bases: heritage.map((base) => this.read(field(base, "value") ?? base)),
      decorators: [...exported, ...fieldsOf(node, "decorator")].map(this.read),
    };
    return TYPES.includes(node.type) ? { ...shape, isType: true } : shape;
  }
}
