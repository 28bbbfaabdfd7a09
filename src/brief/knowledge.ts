import { type Card, hasExpired, isInArea, lastSeen, messageOf } from "../catalog/card.ts";
import type { Digests } from "../catalog/digest.ts";
import { heatOf } from "../catalog/heat.ts";
import { CitationChecker } from "../recall/citations.ts";
import { bracketed, labelsOf } from "../recall/labels.ts";
import { nearest, saidOnce } from "../rules/acting.ts";
import type { Shelf, Store } from "../store/store.ts";
import { wikilink } from "../text/links.ts";
import { count, inert, joined } from "../text/prose.ts";
import { withoutHusks } from "../upkeep/husks.ts";
import type { Budget } from "./budget.ts";

export interface ShelfDigest {
  shelf: Shelf;
  digest: Digests["brief"];
}

export const RULE_CHARS = 600;
const RULES_ORDER = 100_000;
const MEMORIES_ORDER = 200_000;
/** Below this, nothing more is worth trying to fit. */
const SHORTEST_LINE = 40;

export interface Added {
  ruleIds: string[];
  /** What did not fit, in words. */
  leftOut: string[];
  scopedRules: number;
}

/** Adds the rules and then the hot memories, apart from those in `known`, for as long as they fit. */
export function addKnowledge(
  budget: Budget,
  store: Store,
  digests: ShelfDigest[],
  area: string | undefined,
  known: Set<string>,
): Added {
  const today = store.today();
  const checker = new CitationChecker(store, "quick");
  const total = (name: "rules" | "scoped" | "hot"): number =>
    digests
      .flatMap(({ digest }) => Object.entries(digest.totals))
      .reduce((sum, [owner, totals]) => sum + (isInArea({ area: owner }, area) ? totals[name] : 0), 0);

  const add = (name: "rules" | "hot", heading: string, start: number): { ids: string[]; missing: number } => {
    const listed = digests.flatMap(({ shelf, digest }) => digest[name].map((card) => ({ ...card, shelf })));
    const inArea = listed.filter((card) => isInArea(card, area));
    const inForce = nearest(inArea).filter((card) => !hasExpired(card, today));
    const promoted = new Set(saidOnce(inForce.filter(({ kind }) => kind !== "memory")));
    const wanted = inForce.filter((card) => (card.kind === "memory" || promoted.has(card)) && !known.has(card.id));
    if (name === "hot") wanted.sort((a, b) => heatOf(b) - heatOf(a));
    const ids: string[] = [];
    for (const card of wanted) {
      const says = withoutHusks(messageOf(card, name === "rules" ? RULE_CHARS : 300));
      if (budget.left < Math.max(SHORTEST_LINE, says.length)) continue;
      const text = inert(
        `- ${says}${bracketed([...originOf(card, name, area), ...labelsOf(card, card.shelf, today, checker)])}`,
      );
      const link = says.endsWith("…") && wikilink(card.id);
      if (budget.offer({ heading, text: joined([text, link], " "), order: start + ids.length, id: card.id }))
        ids.push(card.id);
    }
    return { ids, missing: total(name) - (inArea.length - wanted.length) - ids.length };
  };

  const isMixed = digests.filter(({ digest }) => digest.rules.length > 0).length > 1;
  const rules = add(
    "rules",
    isMixed ? "## Rules (the project's own win over team, and team over user)" : "## Rules",
    RULES_ORDER,
  );
  // A memory must not take the room that a rule was refused.
  if (rules.missing > 0) budget.left = 0;
  const hot = add("hot", "## Memories (where two disagree, the later holds)", MEMORIES_ORDER);
  const leftOut = [
    rules.missing > 0 && count(rules.missing, "rule"),
    hot.missing > 0 && count(hot.missing, "memory", "memories"),
  ];
  return { ruleIds: rules.ids, leftOut: leftOut.filter((part) => part !== false), scopedRules: total("scoped") };
}

function originOf(card: Card & { shelf: Shelf }, list: "rules" | "hot", area: string | undefined): string[] {
  const isDecision = card.kind === "decision" || card.type === "decision";
  const when = list === "hot" && joined([isDecision && "decided", lastSeen(card)], " ");
  const parts = joined(
    [when, card.shelf.name !== "project" && card.shelf.name, !area && card.area && `area ${card.area}`],
    ", ",
  );
  return parts ? [parts] : [];
}
