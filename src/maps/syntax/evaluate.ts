import { familyOf } from "../../code/languages.ts";
import { firstOf } from "../../code/lists.ts";
import { ABSENT, type Call, type Expr, lastName, type Routine, type Shape, UNKNOWN } from "./module.ts";
import type { Sources } from "./sources.ts";

/** The arguments that functions are taken to have been called with. */
export type Given = ReadonlyMap<Routine, Value[]>;

export interface Value {
  expr: Expr;
  given?: Given;
}

type Import = Extract<Expr, { is: "import" }>;

/** Names can refer to each other in a circle. */
const MOST_STEPS = 300;
/** These give their first argument back, as far as a URL or a handler is concerned. */
const PASS_THROUGH = /^(?:freeze|useCallback|String|encodeURI)$/;

export function withArguments(routine: Routine, call: Call, given?: Given, outer?: Given): Given {
  const args = call.args.map((expr) => ({ expr, given }));
  return new Map([...(outer ?? []), [routine, args]]);
}

/** Follows names, imports, members and calls to what they stand for, without running anything. */
export class Evaluator {
  readonly sources: Sources;
  private steps = 0;

  constructor(sources: Sources) {
    this.sources = sources;
  }

  value(expr: Expr | undefined, given?: Given): Value {
    this.steps = 0;
    return this.follow({ expr: expr ?? ABSENT, given });
  }

  /** The dotted name of something from outside the repository, such as `express.Router`; otherwise empty. */
  origin(expr: Expr | undefined, given?: Given): string {
    const found = this.value(expr, given).expr;
    if (found.is === "import") return this.sources.fileOf(found.path, found.from) ? "" : found.from;
    return found.is === "external" ? found.name : "";
  }

  private follow(value: Value): Value {
    const { expr, given } = value;
    if (++this.steps > MOST_STEPS) return { expr: UNKNOWN };
    switch (expr.is) {
      case "name": {
        const module = this.sources.module(expr.path);
        const bound = module.binding(expr.name, expr.at);
        if (bound) return this.follow({ expr: bound.value, given });
        const starred = familyOf(expr.path) === "python" ? this.starred(expr.path, expr.name) : undefined;
        return starred ?? { expr: { is: "external", name: expr.name } };
      }
      case "parameter": {
        const args = given?.get(expr.of);
        return args ? this.follow(args[expr.index] ?? { expr: ABSENT }) : value;
      }
      case "import": {
        const file = this.sources.fileOf(expr.path, expr.from);
        const whole = file && this.sources.module(file).exports.get("");
        return whole ? this.follow({ expr: whole }) : value;
      }
      case "member":
        return this.member(this.follow({ expr: expr.of, given }), expr.name, expr);
      case "fallback": {
        const options = expr.options.map((option) => this.follow({ expr: option, given }));
        return options.find((option) => !/^(absent|external)$/.test(option.expr.is)) ?? options.at(-1) ?? value;
      }
      case "call":
        return this.result(expr, given) ?? value;
      default:
        return value;
    }
  }

  private result(call: Call, given?: Given): Value | undefined {
    if (PASS_THROUGH.test(lastName(call.callee))) return this.follow({ expr: call.args[0] ?? UNKNOWN, given });
    const { expr: callee, given: outer } = this.follow({ expr: call.callee, given });
    if (callee.is === "class") {
      const setUp = callee.members.get("constructor");
      return { expr: callee, given: setUp?.is === "function" ? withArguments(setUp, call, given) : undefined };
    }
    if (callee.is !== "function" || callee.returns.length !== 1) return undefined;
    return this.follow({ expr: callee.returns[0] ?? UNKNOWN, given: withArguments(callee, call, given, outer) });
  }

  private member(owner: Value, name: string, asked: Expr): Value {
    const { expr, given } = owner;
    if (expr.is === "import") return this.exported(expr, name, asked);
    // What CommonJS exports as a whole is also its default export.
    if (name === "default" || expr.is === "absent") return owner;
    if (expr.is === "external") return { expr: { is: "external", name: `${expr.name}.${name}` } };
    if (expr.is === "class") return this.inherited(expr, name, given) ?? { expr: UNKNOWN };
    if (expr.is !== "object") return { expr: { is: "member", of: expr, name }, given };
    for (const [key, entry] of expr.entries.toReversed()) {
      if (key === name) return this.follow({ expr: entry, given });
      const spread = key === undefined && this.member(this.follow({ expr: entry, given }), name, asked);
      if (spread && spread.expr.is !== "absent") return spread;
    }
    return { expr: ABSENT };
  }

  private inherited(shape: Shape, name: string, given?: Given): Value | undefined {
    const own = shape.members.get(name);
    if (own) return this.follow({ expr: own, given });
    return firstOf(shape.bases, (base) => {
      const { expr } = this.follow({ expr: base });
      return expr.is === "class" ? this.inherited(expr, name, given) : undefined;
    });
  }

  private exported(source: Import, name: string, asked: Expr): Value {
    const file = this.sources.fileOf(source.path, source.from);
    const found = file ? this.definedIn(file, name, asked) : undefined;
    if (found) return found;
    // In Python what a package does not define may be a module inside it.
    const dotted = source.from.endsWith(".") ? source.from + name : `${source.from}.${name}`;
    if (familyOf(source.path) === "python") return { expr: { ...source, from: dotted } };
    if (name === "default") return { expr: source };
    return { expr: file ? UNKNOWN : { is: "external", name: dotted } };
  }

  private definedIn(file: string, name: string, asked?: Expr): Value | undefined {
    const module = this.sources.module(file);
    const own = familyOf(file) === "python" ? module.binding(name)?.value : module.exports.get(name);
    return own && own !== asked ? this.follow({ expr: own }) : this.starred(file, name);
  }

  private starred(path: string, name: string): Value | undefined {
    return firstOf(this.sources.module(path).stars, (star) => {
      const file = star.is === "import" && ++this.steps < MOST_STEPS && this.sources.fileOf(path, star.from);
      return file ? this.definedIn(file, name) : undefined;
    });
  }
}
