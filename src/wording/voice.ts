import { isContent, type Token } from "./tokens.ts";

const PARTICIPLE = /ed$|^(?:kept|written|run|built|sent|read|set|put|reset|made|done|held|shown|hidden|thrown|frozen)$/;
const BOUNDARIES = ["stop", "comma", "condition", "relative", "but", "instead"];

/** Stemming hides tense, but "we migrated" reports what "we should migrate" only asks for. */
export function markPast(tokens: Token[]): Token[] {
  return tokens.flatMap((token, at): Token[] => {
    const isPast = /^(?:we|i)$/.test(tokens[at - 1]?.word ?? "") && /..[^e]ed$/.test(token.word);
    return isPast ? [{ word: "formerly", term: "former", kind: "content" }, token] : [token];
  });
}

/** Turns "B is called by A" into "A calls B", and "prices are stored" into "store prices". */
export function toActiveVoice(tokens: Token[]): Token[] {
  const clauses: Token[][] = [[]];
  for (const token of tokens) {
    if (BOUNDARIES.includes(token.kind) || /^(?:before|after|until)$/.test(token.term)) clauses.push([token], []);
    else clauses.at(-1)?.push(token);
  }
  return clauses.flatMap(activate);
}

function activate(clause: Token[]): Token[] {
  const be = clause.findIndex((token) => token.kind === "be");
  const verbAt = clause.findIndex((token, at) => at > be && (isContent(token) || token.kind === "link"));
  const verb = clause[verbAt];
  if (be < 0 || !verb || verb.exact || !PARTICIPLE.test(verb.word)) return clause;
  const subject = clause.slice(0, be);
  // With two statements in the clause there is no telling where this one's subject starts.
  if (subject.some((token) => token.kind === "and")) return clause;
  const rest = clause.slice(verbAt + 1);
  const predicate = [...clause.slice(be, verbAt + 1), ...subject];
  const by = rest.findIndex((token) => token.term === "by");
  if (by < 0 || !isAgent(rest[by + 1])) return [...predicate, ...rest];
  const afterAgent = rest.findIndex((token, at) => at > by && !isContent(token) && token.kind !== "filler");
  const end = afterAgent < 0 ? rest.length : afterAgent;
  return [...rest.slice(by + 1, end), ...predicate, ...rest.slice(0, by), ...rest.slice(end)];
}

/** "by Friday", "by 10%" and "by default" name nobody who acts. */
function isAgent(token: Token | undefined): boolean {
  return token !== undefined && token.kind !== "value" && !/day$|^default$/.test(token.word);
}
