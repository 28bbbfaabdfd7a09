import { isContent, type Token } from "./tokens.ts";

/** A stretch of a sentence that one negation covers. */
export interface Scope {
  /** An `alternative` is the "npm" of "pnpm, not npm". */
  kind: "main" | "condition" | "alternative";
  negation?: "not" | "foreignNot";
  isReversed: boolean;
  parent?: Scope;
  size: number;
}

export interface ScopedToken extends Token {
  scope: Scope;
}

export function isDenied(scope: Scope): boolean {
  const denied = (scope.negation !== undefined) !== scope.isReversed;
  return scope.kind === "alternative" && scope.parent ? denied === isDenied(scope.parent) : denied;
}

/** Gives each token its scope. Negations are taken out and recorded there. */
export function assignScopes(tokens: Token[]): ScopedToken[] {
  const scoped: ScopedToken[] = [];
  let main = open("main");
  let scope = main;
  let opensWithPhrase = false;
  for (const [at, token] of tokens.entries()) {
    const previous = tokens[at - 1];
    const isNegation = token.kind === "not" || token.kind === "foreignNot";
    if (main.size === 0 && scope === main && (token.kind === "binder" || token.kind === "link")) {
      opensWithPhrase ||= token.term !== "use";
    }
    const canEnd = main.size > 0 && !(opensWithPhrase && token.kind === "comma");
    if (token.kind === "stop" || (canEnd && startsStatement(token, tokens[at + 1], tokens[at + 2]))) {
      main = open("main");
      scope = main;
      opensWithPhrase = false;
    } else if (token.kind === "instead" || (isNegation && main.size > 0 && !opensWithPhrase && contrasts(previous))) {
      scope = open("alternative", main);
      continue;
    } else if (token.kind === "condition" || (token.kind === "relative" && isContent(previous))) {
      scope = open("condition");
    } else if (token.kind === "comma" || endsAlternative(token, scope)) {
      scope = main;
    } else if (token.kind === "reversed") {
      scope.isReversed = !scope.isReversed;
      continue;
    } else if (token.kind === "not" || token.kind === "foreignNot") {
      const isSecond = scope.negation === "not" && token.kind === "not" && previous?.kind !== "not";
      // Two negations in one scope do not simply cancel, so the second is kept as a word.
      if (isSecond) scoped.push({ ...token, term: "not", kind: "content", scope });
      scope.negation ??= token.kind;
      continue;
    }
    if (isContent(token)) scope.size++;
    scoped.push({ ...token, scope });
  }
  return scoped;
}

function open(kind: Scope["kind"], parent?: Scope): Scope {
  return { kind, parent, isReversed: false, size: 0 };
}

const contrasts = (previous: Token | undefined): boolean =>
  previous?.kind === "comma" || previous?.kind === "and" || previous?.kind === "but";

/** In "tabs instead of spaces for indentation", the indentation belongs to the main statement. */
function endsAlternative(token: Token, scope: Scope): boolean {
  return scope.kind === "alternative" && scope.size > 0 && (token.kind === "link" || token.kind === "binder");
}

/** Whether a comma, "and" or "but" is followed by a statement of its own, and not by one more item or a contrast. */
function startsStatement(token: Token, next: Token | undefined, afterNext: Token | undefined): boolean {
  if (!contrasts(token) || !next) return false;
  if (next.kind === "not") return afterNext?.term === "use";
  if (token.kind === "but" || next.kind === "reversed") return true;
  return /^(?:use|always|do|does|we|you|just|please|enabl|run|allow|includ)$/.test(next.term);
}
