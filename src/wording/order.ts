import type { Part } from "./claim.ts";

/** `reversed` turns a direction round ("lint before tests"); `different` gives the words other roles. */
export type Arrangement = "alike" | "reversed" | "different";

interface Match {
  mine: Part;
  theirs: Part;
  /** Where it stands in the other statement. */
  position: number;
}

const DIRECTION = /^(?:before|after|from|than|over|under|above|below|then|[<>]=?)$/;
const STRICT_ROLE = /^(?:by|only|from|before|after|without|until|than|except|per|against)$/;
const CLASHING_ROLES = /^(?:for:with|to:with|as:(?:for|with|to)|about:(?:to|with))$/;
const UNSPACED = /^[\u3040-\u9fff\uac00-\ud7af]/;

/** Whether two statements with the same words give them the same roles. Phrases may move, but not trade places. */
export function compareOrder(a: Part[], b: Part[]): Arrangement {
  const skipsVerb = opensWithUse(a) !== opensWithUse(b);
  // In "use Redis for session storage" against "store sessions in Redis", the verb is free to move.
  const verb = skipsVerb ? (opensWithUse(a) ? b : a)[0] : undefined;
  const shared = (parts: Part[], others: Part[]): Part[] => {
    const known = new Set(others.map((part) => part.term));
    return parts.filter((part) => known.has(part.term) && part.scope !== "alternative");
  };
  const matches = align(shared(a, b), shared(b, a));
  const changedRoles = matches.filter(changesRole);
  const movable = matches.filter(({ mine }) => mine.term !== verb?.term);
  if (changedRoles.length > 0 || tradesPlaces(movable)) {
    const isDirected = changedRoles.length > 1 && changedRoles.some(({ mine, theirs }) => isTurned(mine, theirs));
    return isDirected ? "reversed" : "different";
  }
  const isFlipped = flipsCompound(movable) && !keepsInState(a) && !keepsInState(b);
  return isFlipped || dropsLink(movable) || regroups(matches) || reordersUnspaced(matches) ? "different" : "alike";
}

const opensWithUse = (parts: Part[]): boolean => parts[0]?.term === "use";
/** "Keep answers short" puts the adjective last without making another compound. */
const keepsInState = (parts: Part[]): boolean =>
  parts[0]?.term === "store" && parts.every(({ kind }) => kind !== "link");
const isTurned = (mine: Part, theirs: Part): boolean => DIRECTION.test(mine.role) || DIRECTION.test(theirs.role);

/** Pairs the nth use of a term in one statement with its nth use in the other. */
function align(mine: Part[], theirs: Part[]): Match[] {
  const waiting = new Map<string, number[]>();
  for (let position = theirs.length - 1; position >= 0; position--) {
    const term = theirs[position]?.term ?? "";
    const positions = waiting.get(term) ?? [];
    positions.push(position);
    waiting.set(term, positions);
  }
  const counts = new Map<string, number>();
  for (const { term } of mine) counts.set(term, (counts.get(term) ?? 0) + 1);
  // A link used more often on one side cannot be paired with any confidence.
  const uneven = new Set(
    [...counts].filter(([term, count]) => waiting.get(term)?.length !== count).map(([term]) => term),
  );
  return mine.flatMap((part) => {
    const position = waiting.get(part.term)?.pop() ?? -1;
    const other = theirs[position];
    return other && !(part.kind === "link" && uneven.has(part.term)) ? [{ mine: part, theirs: other, position }] : [];
  });
}

function changesRole({ mine, theirs }: Match): boolean {
  if (mine.kind === "link") return false;
  if (mine.scope !== theirs.scope) return true;
  if (mine.role === theirs.role) return false;
  // The passive consumes its "by", so an empty role may be an agent.
  const roles = [mine.role, theirs.role].sort().join(":");
  if (roles === ":by") return false;
  return CLASHING_ROLES.test(roles) || STRICT_ROLE.test(mine.role) || STRICT_ROLE.test(theirs.role);
}

/** True when some three words stand in the opposite order, as in "A calls B" and "B calls A". */
function tradesPlaces(matches: Match[]): boolean {
  let highest = -1;
  let highestOvertaken = -1;
  for (const { position } of matches) {
    if (position < highestOvertaken) return true;
    if (position < highest) highestOvertaken = position;
    else highest = position;
  }
  return false;
}

/** "test database" is not "database test". */
function flipsCompound(matches: Match[]): boolean {
  return matches.some((second, at) => {
    const first = matches[at - 1];
    return first?.position === second.position + 1 && second.mine.isJoined && first.theirs.isJoined;
  });
}

/** "write to the logs" is not "write logs". */
function dropsLink(matches: Match[]): boolean {
  const words = matches.filter(({ mine }) => mine.kind !== "link");
  return words.some(({ mine, theirs, position }, at) => {
    if (words[at - 1]?.position !== position - 1) return false;
    const [joined, linked] = mine.isJoined ? [mine, theirs] : [theirs, mine];
    return joined.isJoined && /^(?:on|to|in|for|with|about)$/.test(linked.role) && mine.kind === "content";
  });
}

/** "X for staging, Y for production" is not "for staging Y, for production X". */
function regroups(matches: Match[]): boolean {
  const words = matches.filter(({ mine }) => mine.kind !== "link");
  const groups = (side: "mine" | "theirs"): number => new Set(words.map((match) => match[side].segment)).size;
  if (groups("mine") < 2 || groups("mine") !== groups("theirs")) return false;
  // Neighbours in a list may swap: "lint and tests", "tests and lint".
  if (matches.every(({ position }, at) => Math.abs(position - at) <= 1)) return false;
  const counterpart = new Map(words.map(({ mine, theirs }) => [mine.segment, theirs.segment]));
  return words.some(({ mine, theirs }) => counterpart.get(mine.segment) !== theirs.segment);
}

/** Without word boundaries or grammar to go by, any change of order may change the meaning. */
function reordersUnspaced(matches: Match[]): boolean {
  return matches.some(({ mine }) => UNSPACED.test(mine.term)) && matches.some(({ position }, at) => position !== at);
}
