import { messageOf, type Scope } from "../catalog/card.ts";
import type { Library, Listed } from "../catalog/library.ts";
import { notesLike } from "../catalog/query.ts";
import { readMarks } from "../store/marks.ts";
import type { Day } from "../text/calendar.ts";
import { joined } from "../text/prose.ts";
import { namesOf } from "./acting.ts";
import { matcherFor } from "./match.ts";
import { commandsOf } from "./shell.ts";

export interface RuleEntry extends Partial<Scope> {
  id: string;
  path: string;
  shelf: string;
  text: string;
  deny: boolean;
  lastUsed: Day | null;
}

/** The rules in force. With a query, those that it would raise as a path, command or word, or else those about it. */
export function lookUpRules(library: Library, query: string, area: string | undefined): RuleEntry[] {
  const { store } = library;
  let rules = library.current(["rule"], area);
  if (query.trim()) {
    const mentioned = query.split(/\s+/).flatMap((word) => namesOf(store, store.cwd, word));
    const { raises } = matcherFor({ text: query, commands: commandsOf(query), mentioned });
    const raised = rules.filter(({ scope, id }) => id === query || (scope && raises(scope)));
    const about = (): Listed[] => notesLike(library, query, ["rule"], 10).filter((card) => rules.includes(card));
    rules = raised.length > 0 ? raised : about();
  }
  const { used } = readMarks(store);
  return rules.map((rule) => ({
    ...{ id: rule.id, path: rule.path, shelf: rule.shelf.name, text: messageOf(rule, 600), ...rule.scope },
    deny: rule.denies === true,
    lastUsed: used?.[rule.id] ?? null,
  }));
}

/** When a rule acts, in words; empty for one with no scope. A keyword never denies. */
export function scopeText({ paths = [], commands = [], keywords = [] }: Partial<Scope>, denies: boolean): string {
  const listed = (verb: string, items: string[]): string | false => items.length > 0 && `${verb} ${items.join(", ")}`;
  const patterns = [...paths, ...commands];
  return joined(
    denies ? [listed("denies", patterns), listed("for", keywords)] : [listed("for", [...patterns, ...keywords])],
    "; ",
  );
}
