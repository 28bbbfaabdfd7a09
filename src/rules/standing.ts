import { type Card, hasExpired, isInArea, messageOf } from "../catalog/card.ts";
import { digestOf } from "../catalog/catalog.ts";
import { areaOf } from "../conversation/record.ts";
import { type Context, noteShown, shownIn } from "../conversation/shown.ts";
import type { Store } from "../store/store.ts";
import { count } from "../text/prose.ts";
import { withoutHusks } from "../upkeep/husks.ts";
import { nearest, saidOnce, speakingShelves } from "./acting.ts";

/** Half a brief, since each subagent pays for it again. */
const MOST_CHARS = 3000;

const lineOf = (rule: Card): string => `- ${withoutHusks(messageOf(rule, 600))}`;

/** The rules with no scope, for a context that gets no brief. Short of room, their reasons go first. */
export function standingRules(store: Store, context: Context): string[] {
  const digests = speakingShelves(store).map((shelf) => digestOf(store, shelf, "brief"));
  const all = digests.flatMap((digest) => digest.rules);
  if (all.length === 0) return [];
  const [area, shown] = [areaOf(store, context.conversation), shownIn(store, context)];
  const listed = all.filter((rule) => isInArea(rule, area));
  const rules = saidOnce(nearest(listed).filter((rule) => !hasExpired(rule, store.today())));
  // One that is resumed has had all that fits.
  if (rules.length === 0 || listed.some(({ id }) => shown.has(id))) return [];

  const isRoomy = rules.map(lineOf).join("\n").length < MOST_CHARS;
  const given = new Map<string, string>();
  let left = MOST_CHARS;
  for (const rule of rules) {
    const line = lineOf(isRoomy ? rule : { ...rule, detail: rule.detail?.replace(/\bWhy:.*?(?=How to apply:|$)/, "") });
    if (line.length >= left) continue;
    given.set(rule.id, line);
    left -= line.length + 1;
  }
  noteShown(store, context, [...given.keys()], "rule");
  // A digest holds only the first rules of a long list.
  const totals = digests.flatMap((digest) => Object.entries(digest.totals));
  const total = totals.reduce((sum, [owner, its]) => sum + (isInArea({ area: owner }, area) ? its.rules : 0), 0);
  const missing = total - listed.length + rules.length - given.size;
  return [
    "The user's rules for this project:",
    ...given.values(),
    ...(missing > 0 ? [`Left out for space: ${count(missing, "rule")}. Daybook's verb \`rules\` lists them.`] : []),
  ];
}
