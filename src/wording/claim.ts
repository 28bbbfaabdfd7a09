import { splitAsides } from "./asides.ts";
import { type Referents, referentsOf } from "./referents.ts";
import { assignScopes, isDenied, type ScopedToken } from "./scopes.ts";
import { isContent, type Token, tokensOf } from "./tokens.ts";
import { markPast, toActiveVoice } from "./voice.ts";

/** One word of a statement, with what the sentence does to it. */
export interface Part {
  term: string;
  exact?: string;
  kind: "content" | "value" | "binder" | "link";
  scope: "main" | "condition" | "alternative";
  isDenied: boolean;
  /** The preposition or binder that governs it, or "". */
  role: string;
  /** Whether it directly follows the content before it, as in "test database". */
  isJoined: boolean;
  /** Counts the commas, stops and "and"s before it. */
  segment: number;
}

/** What a text states, parsed once so that comparing is cheap. Treat it as opaque. */
export interface Claim {
  text: string;
  parts: Part[];
  /** The terms of all parts but links. */
  terms: Set<string>;
  /** The terms that say what it is about. */
  subject: Set<string>;
  reason: Set<string>;
  referents: Referents;
}

export function claimOf(source: string): Claim {
  const text = source.normalize("NFKC").trim().replace(/\s+/g, spacing);
  const { statement, reason } = splitAsides(tokensOf(text.replaceAll("\n", " ; ")));
  const parts = partsOf(assignScopes(toActiveVoice(markPast(statement))));
  const termsOf = (found: { term: string }[]): Set<string> => new Set(found.map((part) => part.term));
  return {
    text,
    parts,
    referents: referentsOf(statement),
    terms: termsOf(parts.filter((part) => part.kind !== "link")),
    subject: termsOf(parts.filter((part) => part.kind === "content")),
    reason: termsOf(reason.filter((token) => isContent(token) || token.kind === "not" || token.kind === "reversed")),
  };
}

/** A blank line ends a statement. A single line break is usually only wrapping. */
function spacing(gap: string): string {
  return gap.indexOf("\n") === gap.lastIndexOf("\n") ? " " : "\n";
}

function partsOf(tokens: ScopedToken[]): Part[] {
  const parts: Part[] = [];
  let role = "";
  let segment = 0;
  for (const [at, token] of tokens.entries()) {
    if (token.kind === "comma" || token.kind === "stop" || token.kind === "and") {
      segment++;
      if (token.kind !== "and") role = "";
    }
    const kind = partKind(token);
    const denied = isDenied(token.scope);
    // "Not allowed to push" and "never push" ask the same.
    if (!kind || (denied && token.term === "allow" && token.scope.size > 1)) continue;
    const { term, exact } = token;
    const isJoined = isContent(token) && isContent(tokens[at - 1]) && tokens[at - 1]?.scope === token.scope;
    parts.push({ term, exact, kind, scope: token.scope.kind, isDenied: denied, role, isJoined, segment });
    if (kind === "binder" || (kind === "link" && term !== "use" && !role)) role = term;
    else if (kind !== "link") role = "";
  }
  return parts;
}

function partKind(token: Token): Part["kind"] | undefined {
  if (token.kind === "content" || token.kind === "value" || token.kind === "link") return token.kind;
  return token.kind === "binder" || token.kind === "condition" || token.kind === "reason" ? "binder" : undefined;
}
