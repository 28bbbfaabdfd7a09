import { join } from "node:path";
import { isInArea } from "../catalog/card.ts";
import { digestOf } from "../catalog/catalog.ts";
import { areaOf } from "../conversation/record.ts";
import { shownIn } from "../conversation/shown.ts";
import { isOfWorktree, recentStates, type State } from "../conversation/states.ts";
import { explain } from "../errors.ts";
import { unfinishedLines } from "../guard/changeset-text.ts";
import { roadmapLine } from "../maps/roadmap/brief.ts";
import { INDEX_PAGE } from "../store/layout.ts";
import type { Store } from "../store/store.ts";
import { wikilink } from "../text/links.ts";
import { contextBlock, count, inert, joined, oneLine } from "../text/prose.ts";
import { Budget } from "./budget.ts";
import { addStates, type Source } from "./choose-states.ts";
import { type Chore, dueChores, unsnoozed } from "./chores.ts";
import { addKnowledge, type ShelfDigest } from "./knowledge.ts";

export interface Brief {
  text: string;
  /** The notes in it, and the rules among them. */
  ids: string[];
  ruleIds: string[];
  chores: Chore[];
  problems: string[];
}

/** Room for the closing lines that depend on what fitted. */
const CLOSING_CHARS = 230;

export const dueLine = (chores: Chore[]): string =>
  `Due: ${chores.map((chore) => chore.text).join("; ")}. /snooze puts it off.`;

function guidance({ settings }: Store): string {
  if (!settings.capture)
    return "Automatic capture is off here: the remember and save tools are for when the user asks.";
  return joined(
    [
      "Its remember tool is for a correction, an approach the user confirmed, a decision or a deadline, as each comes up;",
      "never for what the code or git already says.",
      settings.confirmMemories && "Each memory waits in the inbox for the user's yes.",
    ],
    " ",
  );
}

/** What the model is told when a context begins. `extra` lines are always kept. */
export function makeBrief(store: Store, source: Source, conversation: string | undefined, extra: string[] = []): Brief {
  const area = areaOf(store, conversation);
  const problems: string[] = [];
  const digests = store.shelves.flatMap((shelf): ShelfDigest[] => {
    try {
      return [{ shelf, digest: digestOf(store, shelf, "brief") }];
    } catch (error) {
      problems.push(`The ${shelf.name} shelf is not in the brief: ${explain(error)}`);
      return [];
    }
  });
  problems.push(...digests.flatMap(({ digest }) => digest.problems));

  const isHere = (state: State): boolean => state.hasWork && isOfWorktree(store, state) && isInArea(state, area);
  const states = source === "compact" ? [] : recentStates(store, isHere).filter((state) => isInArea(state, area));
  const chores = source === "startup" ? unsnoozed(store, dueChores(store, digests, states, area)) : [];
  const opening = `Daybook is this project's memory. ${guidance(store)}`;
  const closing = [
    area && `The area is ${wikilink(area)}, which has its task list; other areas' notes are kept out.`,
    ...extra,
    chores.length > 0 && dueLine(chores),
    `Its search and read tools reach every note and past conversation. Index: ${inert(oneLine(join(store.project.path, INDEX_PAGE), 300))}`,
  ].filter((line): line is string => Boolean(line));

  const budget = new Budget(store.settings.briefChars - contextBlock([opening, ...closing]).length - CLOSING_CHARS);
  for (const text of unfinishedLines(store, budget.left / 4)) {
    budget.offer({ heading: "Unfinished changesets (the verb `changesets` has more):", text, order: 99_998 });
  }
  const cutLines = addStates(budget, store, { source, conversation, area }, states);
  // A resumed conversation still has its first brief.
  const roadmap = source === "resume" ? undefined : roadmapLine(store);
  const isRoadmapCut = roadmap && !budget.offer({ heading: "", text: roadmap, order: 99_999 });
  const known = source === "resume" && conversation ? shownIn(store, { conversation }) : new Set<string>();
  const { ruleIds, leftOut, scopedRules } = addKnowledge(budget, store, digests, area, known);
  if (isRoadmapCut) leftOut.push("the roadmap");
  if (cutLines > 0) leftOut.unshift(`${count(cutLines, "line")} of the state`);
  const scoped =
    scopedRules > 0 && `${count(scopedRules, "more rule")} will be given when their paths, commands or words come up.`;
  const rest = joined([leftOut.length > 0 && `Left out for space: ${leftOut.join(", ")}.`, scoped], " ");

  const text = contextBlock([opening, ...budget.lines(), ...(rest ? [rest] : []), ...closing]);
  return { text, ids: budget.kept.flatMap((item) => item.id ?? []), ruleIds, chores, problems };
}
