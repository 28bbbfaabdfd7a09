import type { Node } from "../../code/extract/syntax.ts";
import { type Expr, Module, type Place, type Span, UNKNOWN } from "./module.ts";

export const WHOLE_FILE: Span = { start: -1, end: Infinity };

export function enclosing(node: Node, types: string[]): Node | undefined {
  let above = node.parent;
  while (above && !types.includes(above.type)) above = above.parent;
  return above ?? undefined;
}

export const spanOf = (node: Node | undefined): Span =>
  node ? { start: node.startIndex, end: node.endIndex } : WHOLE_FILE;

/** Turns a syntax tree into a module. A node always gives the same object, so a router can be told by identity. */
export abstract class Builder {
  readonly module = new Module();
  protected readonly path: string;
  private readonly known = new Map<number, Expr>();

  constructor(path: string) {
    this.path = path;
  }

  abstract build(root: Node): Module;
  protected abstract convert(node: Node): Expr;

  protected readonly read = (node: Node | null | undefined): Expr => {
    if (!node) return UNKNOWN;
    const expr = this.known.get(node.id) ?? this.convert(node);
    this.known.set(node.id, expr);
    return expr;
  };

  protected placeOf(node: Node): Place {
    return { path: this.path, line: node.startPosition.row + 1, ...spanOf(node) };
  }

  protected nameAt(node: Node): Expr {
    return { is: "name", name: node.text, path: this.path, at: node.startIndex };
  }

  protected importOf(from: string): Expr {
    return { is: "import", path: this.path, from };
  }
}
