import type { Library } from "../catalog/library.ts";
import { type Shown, shownLog } from "../conversation/shown.ts";
import { localDay, localTime } from "../text/calendar.ts";
import { wikilink } from "../text/links.ts";
import { count, joined, oneLine, unique } from "../text/prose.ts";

const REASONS: Record<string, string> = {
  brief: "the brief that opens a context",
  rule: "a rule's paths, commands or words came up",
  related: "notes that bear on the prompt or the task",
  recall: "notes that Claude asked for",
  save: "a save was due",
  compaction: "what a compaction should keep, or why it was refused",
  guard: "what depends on a file, was noted about it, or broke with an edit",
  map: "a pointer to the code map",
  handoff: "what a pasted handoff block says",
};
const MOST_NAMED = 12;

/** A note is logged under a second name when it is brought up for what it rejected. */
const noteIdOf = (id: string): string => id.replace(/#rejected$/, "");

interface Injection extends Shown {
  why: string;
  /** Those of the ids that are notes now. */
  notes: { id: string; title: string }[];
  /** False once a compaction has dropped it, and for what a subagent was told. */
  isInContext: boolean;
}

export interface Why {
  conversation: string;
  chars: number;
  injections: Injection[];
}

/** What Daybook put into a conversation. Titles are looked up now, so a forgotten note has none. */
export function why(library: Library, conversation: string, note?: string): Why {
  const log = shownLog(library.store, { conversation });
  const start = log.findLastIndex(({ isNewContext, agent }) => isNewContext && !agent);
  const wanted = note && (library.find(note)?.id ?? note);
  const injections = log
    .map((entry, at): Injection => {
      const cards = unique(entry.ids.flatMap((id) => library.find(noteIdOf(id)) ?? []));
      return {
        ...entry,
        why: REASONS[entry.reason] ?? entry.reason,
        notes: cards.map(({ id, title }) => ({ id, title })),
        isInContext: at >= start && !entry.agent,
      };
    })
    .filter(({ ids, chars }) => chars !== 0 && (!wanted || ids.map(noteIdOf).includes(wanted)));
  return { conversation, chars: injections.reduce((sum, { chars = 0 }) => sum + chars, 0), injections };
}

export function whyText({ conversation, chars, injections }: Why): string {
  if (injections.length === 0) return `Daybook has no record of putting that into conversation ${conversation}.`;
  const lines = injections.map(({ at, event, why: reason, ids, notes, agent, folded, isInContext, ...entry }) => {
    const facts = [
      entry.chars !== undefined && count(entry.chars, "character"),
      folded && `the sum of ${folded} older entries`,
      agent ? "to a subagent" : !isInContext && "compacted away since",
    ];
    const others = ids
      .filter((id) => !notes.some((note) => noteIdOf(id) === note.id))
      .map((id) => id.replace(/^guard:|^\//, ""));
    const named = [...notes.map(({ id, title }) => `${wikilink(id)} ${oneLine(title, 70)}`), ...others];
    return joined([
      `${localDay(new Date(at))} ${localTime(new Date(at))} ${joined([event, joined([reason, joined(facts, ", ")], "; ")], ": ")}`,
      ...named.slice(0, MOST_NAMED).map((name) => `  ${name}`),
      named.length > MOST_NAMED && `  and ${named.length - MOST_NAMED} more`,
    ]);
  });
  return [`Daybook's hooks put ${count(chars, "character")} into conversation ${conversation}.`, ...lines].join("\n");
}
