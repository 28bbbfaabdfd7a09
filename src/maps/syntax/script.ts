import { specifiersIn } from "../../code/extract/script-imports.ts";
import { descendants, field, fieldText, type Node, unquoted } from "../../code/extract/syntax.ts";
import { enclosing, spanOf, WHOLE_FILE } from "./builder.ts";
import { ABSENT, type Expr, type Module, memberOf, type Span, spelling, UNKNOWN } from "./module.ts";
import { CALLS, CLASSES, FUNCTIONS, partsOf, ScriptExpressions, TYPES } from "./script-expressions.ts";

const scopeOf = (node: Node): Span => spanOf(enclosing(node, ["statement_block", "for_statement"]));

/** Reads the declarations, imports and exports of TypeScript and JavaScript. */
export class ScriptBuilder extends ScriptExpressions {
  build(root: Node): Module {
    const all = (...types: string[]): Node[] => descendants(root, types).filter(({ isNamed }) => isNamed);
    for (const node of all("import_statement")) this.addImport(node);
    for (const node of all(...FUNCTIONS, ...CLASSES, ...TYPES, "enum_declaration")) this.addDefinition(node);
    for (const node of all("variable_declarator")) {
      const value = field(node, "value");
      this.bind(field(node, "name"), scopeOf(node), value ? this.read(value) : ABSENT);
    }
    for (const node of all("for_in_statement")) this.bind(field(node, "left"), spanOf(node), UNKNOWN);
    for (const node of all("assignment_expression", "augmented_assignment_expression")) this.addAssignment(node);
    for (const node of all("export_statement")) this.addExport(node);
    for (const node of all("return_statement")) {
      const owner = this.read(enclosing(node, FUNCTIONS));
      if (owner.is === "function") owner.returns.push(this.read(partsOf(node)[0]));
    }
    for (const call of all(...CALLS).map(this.read)) if (call.is === "call") this.module.calls.push(call);
    return this.module;
  }

  private addDefinition(node: Node): void {
    const expr = this.read(node);
    if (expr.is === "class") this.module.shapes.push(expr);
    if (TYPES.includes(node.type)) return;
    if (node.type.endsWith("_declaration")) this.module.bind(fieldText(node, "name"), scopeOf(node), expr);
    if (expr.is === "class") this.module.bind("this", expr, expr);
    if (expr.is !== "function") return;
    this.module.routines.push(expr);
    const single = field(node, "parameter");
    for (const [index, parameter] of (single ? [single] : partsOf(field(node, "parameters"))).entries()) {
      const name = /^(?:(?:private|protected|public|readonly) )*([\w$]*)/.exec(parameter.text)?.[1] ?? "";
      const value: Expr = { is: "parameter", of: expr, index, name };
      this.bind(parameter, expr, value);
      const isProperty = expr.name === "constructor" && !parameter.text.startsWith(name);
      const owner = isProperty ? this.read(enclosing(node, CLASSES)) : undefined;
      if (owner?.is === "class") owner.members.set(name, this.module.binding(name, expr.start)?.value ?? value);
    }
  }

  private bind(pattern: Node | undefined, scope: Span, value: Expr): void {
    if (!pattern) return;
    const inner = pattern.type === "pair_pattern" ? undefined : (field(pattern, "pattern") ?? field(pattern, "left"));
    if (inner) {
      const fallback = field(pattern, "value") ?? field(pattern, "right");
      this.bind(inner, scope, fallback ? { is: "fallback", options: [value, this.read(fallback)] } : value);
    } else if (pattern.type === "object_pattern") {
      for (const entry of partsOf(pattern)) {
        const key = unquoted(fieldText(entry, "key") || fieldText(entry, "left") || entry.text);
        // The rest of an object answers as the object does.
        if (entry.type === "rest_pattern") this.bind(partsOf(entry)[0], scope, value);
        else this.bind(field(entry, "value") ?? entry, scope, memberOf(value, key));
      }
    } else if (/identifier/.test(pattern.type)) this.module.bind(pattern.text, scope, value);
    else for (const part of partsOf(pattern)) this.bind(part, scope, UNKNOWN);
  }

  private addAssignment(node: Node): void {
    const [target, value] = [this.read(field(node, "left")), this.read(field(node, "right"))];
    const exported = /^(?:module\.)?exports(?:\.([\w$]+))?$/.exec(spelling(target));
    if (exported) this.module.exports.set(exported[1] ?? "", value);
    else if (target.is === "member") {
      const owner = target.of.is === "name" ? this.module.binding(target.of.name, node.startIndex)?.value : undefined;
      if (owner?.is === "class") owner.members.set(target.name, value);
      else if (owner?.is === "object") {
        // A key that is set again, perhaps only sometimes, may have either value.
        const before = owner.entries.findLast(([key]) => key === target.name)?.[1];
        owner.entries.push([target.name, before ? { is: "branch", options: [before, value] } : value]);
      } else this.module.settings.push([target, value]);
    } else if (target.is === "name") {
      const binding = this.module.binding(target.name, target.at);
      // `app = null` at shutdown says nothing of what the name stands for.
      if (!binding || value === ABSENT) return;
      const next: Expr = fieldText(node, "operator") === "+=" ? { is: "sum", parts: [binding.value, value] } : value;
      binding.value = binding.value === ABSENT ? next : { is: "branch", options: [binding.value, next] };
    }
  }

  private addImport(node: Node): void {
    const clause = partsOf(node)[0];
    if (!clause) return;
    const source = this.importOf(unquoted(fieldText(node, "source") || fieldText(clause, "source")));
    const bind = (name: string, value: Expr): void => this.module.bind(name, WHOLE_FILE, value);
    for (const part of partsOf(clause)) {
      if (part.type === "identifier") bind(part.text, memberOf(source, "default"));
      else if (part.type === "namespace_import") bind(part.lastNamedChild?.text ?? "", source);
      else for (const [alias, name] of specifiersIn(part)) bind(alias, memberOf(source, name));
    }
  }

  private addExport(node: Node): void {
    const { exports, stars } = this.module;
    const from = fieldText(node, "source");
    const source = from ? this.importOf(unquoted(from)) : undefined;
    const own = (name: string): Expr => ({ is: "name", name, path: this.path, at: node.startIndex });
    const [declaration, first] = [field(node, "declaration"), partsOf(node)[0]];
    if (node.children.some((child) => child?.type === "default")) {
      exports.set("default", this.read(declaration ?? field(node, "value")));
    } else if (declaration) {
      const named = field(declaration, "name") ? [declaration] : partsOf(declaration);
      for (const name of named.flatMap((one) => fieldText(one, "name").match(/[\w$]+/g) ?? [])) {
        exports.set(name, own(name));
      }
    } else if (first?.type === "export_clause") {
      for (const [alias, name] of specifiersIn(first)) exports.set(alias, source ? memberOf(source, name) : own(name));
    } else if (source && first?.type === "namespace_export") exports.set(first.lastNamedChild?.text ?? "", source);
    else if (source) stars.push(source);
    else exports.set("", this.read(first));
  }
}
