import { append } from "../../code/lists.ts";

/** Offsets in a file. */
export interface Span {
  start: number;
  end: number;
}

export interface Place extends Span {
  path: string;
  line: number;
}

export interface Call extends Place {
  is: "call";
  callee: Expr;
  args: Expr[];
  /** Python's keyword arguments, or a JSX element's attributes. */
  named: Map<string, Expr>;
}

export interface Routine extends Place {
  is: "function";
  name: string;
  returns: Expr[];
  decorators: Expr[];
  /** The types and defaults of its parameters, where FastAPI names dependencies. */
  hints: Expr[];
}

/** A class, which also stands for its instances, or a TypeScript object type. */
export interface Shape extends Place {
  is: "class";
  name: string;
  bases: Expr[];
  members: Map<string, Expr>;
  decorators: Expr[];
  isType?: true;
}

/** As much of a script or Python expression as it takes to follow a router or a URL. */
export type Expr =
  | Call
  | Routine
  | Shape
  /** A string, a template or any use of `+`. */
  | { is: "sum"; parts: (string | Expr)[] }
  | { is: "name"; name: string; path: string; at: number }
  | { is: "member"; of: Expr; name: string }
  /** An entry with no key is a spread. */
  | { is: "object"; entries: [key: string | undefined, value: Expr][] }
  | { is: "list"; items: Expr[] }
  /** A fallback is `a ?? b` or a default. A branch may be any of its options. */
  | { is: "fallback" | "branch"; options: Expr[] }
  | { is: "parameter"; of: Routine; index: number; name: string }
  | { is: "import"; path: string; from: string }
  /** A global or a part of a package, by its dotted name. */
  | { is: "external"; name: string }
  | { is: "absent" | "unknown" };

export const UNKNOWN: Expr = { is: "unknown" };
export const ABSENT: Expr = { is: "absent" };

export const memberOf = (of: Expr, name: string): Expr => ({ is: "member", of, name });
export const holds = (outer: Span, at: number): boolean => outer.start <= at && at < outer.end;

/** How the source spells a name or a chain of members and calls; empty for anything else. */
export function spelling(expr: Expr | undefined): string {
  if (expr?.is === "call") return spelling(expr.callee);
  if (expr?.is === "member") return [spelling(expr.of), expr.name].filter(Boolean).join(".");
  return expr && "name" in expr ? expr.name : "";
}

export const lastName = (expr: Expr | undefined): string => spelling(expr).split(".").at(-1) ?? "";

interface Binding extends Span {
  value: Expr;
}

/** One file's names, calls and definitions. */
export class Module {
  readonly calls: Call[] = [];
  readonly routines: Routine[] = [];
  readonly shapes: Shape[] = [];
  /** A script's exports. `module.exports` itself has the empty name. */
  readonly exports = new Map<string, Expr>();
  /** The modules whose every name it passes on. */
  readonly stars: Expr[] = [];
  /** Assignments to members, such as `axios.defaults.baseURL`. */
  readonly settings: [target: Expr, value: Expr][] = [];
  private readonly bindings = new Map<string, Binding[]>();

  bind(name: string, { start, end }: Span, value: Expr): void {
    append(this.bindings, name, { start, end, value });
  }

  /** The last binding in the innermost scope. With no offset, the file's own. */
  binding(name: string, at?: number): Binding | undefined {
    return this.bindings
      .get(name)
      ?.filter((one) => (at === undefined ? one.end === Infinity : holds(one, at)))
      .reduce<Binding | undefined>((best, one) => (best && best.start > one.start ? best : one), undefined);
  }

  /** The name that the file gives to a value. */
  nameOf(value: Expr): string | undefined {
    return [...this.bindings].find(([, bound]) => bound.some((one) => one.value === value))?.[0];
  }
}
