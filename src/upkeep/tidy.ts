import { mergeNote } from "../capture/merge.ts";
import { pendingCard, type Standing, type Succession, standingOf, succeed, together } from "../capture/succession.ts";
import { archiveNote, revise } from "../catalog/editing.ts";
import { edit, type Library, type Listed } from "../catalog/library.ts";
import { reworded } from "../catalog/statements.ts";
import { UsageError } from "../errors.ts";
import { promoteNote } from "../promote/promote.ts";
import type { Change } from "../store/change.ts";
import type { Store } from "../store/store.ts";
import { count } from "../text/prose.ts";

export interface Tidying {
  /** The dropped notes' dates, tags and words go to the one that is kept. */
  merge?: { keep: string; drop: string[]; text?: string }[];
  /** The dropped notes are superseded by the one that is kept. */
  settle?: { keep: string; drop: string[] }[];
  archive?: string[];
}

export interface Tidied extends Omit<Succession, "superseded"> {
  merged: number;
  settled: number;
  archived: number;
}

/** Carries out a tidying as one change. Nothing is deleted: what goes, goes to archive/. */
export function tidy(store: Store, { merge = [], settle = [], archive = [] }: Tidying): Tidied {
  return edit(store, (change, library) => {
    const groupOf = ({ keep, drop }: { keep: string; drop: string[] }): [Listed, Listed[]] => {
      const [kept, others] = [library.getNote(keep), drop.map((id) => library.getNote(id))];
      if (others.includes(kept)) throw new UsageError(`"${keep}" is both kept and dropped. Name it once.`);
      return [kept, others];
    };
    const unmerged = merge.map((group) => mergeInto(change, library, ...groupOf(group), group.text));
    const settled = settle.map((group) => settleFor(change, library, ...groupOf(group)));
    for (const id of archive) archiveNote(change, library.get(id));
    change.label = `consolidate ${count(merge.length + settle.length + archive.length, "thing")}`;
    const { standing, noLongerDenied } = together([{ superseded: [], standing: unmerged.flat() }, ...settled]);
    return {
      merged: merge.filter(({ drop }, at) => drop.length !== unmerged[at]?.length).length,
      settled: settled.filter(({ superseded }) => superseded.length > 0).length,
      ...{ archived: archive.length, standing, noLongerDenied },
    };
  });
}

function settleFor(change: Change, library: Library, kept: Listed, others: Listed[]): Succession {
  // A memory that wins over a rule takes its place, or the matter would be left with no rule.
  const beaten = others.find(({ kind }) => kind === "rule" || kind === "decision");
  if (!beaten || kept.kind !== "memory") return succeed(change, kept, others, true);
  const as = beaten.kind === "rule" ? "rule" : "decision";
  const { path } = promoteNote(change, library, kept, { as, ...beaten.scope });
  return succeed(change, pendingCard(change, kept.shelf, path), others, true);
}

function mergeInto(
  change: Change,
  library: Library,
  kept: Listed,
  others: Listed[],
  text: string | undefined,
): Standing[] {
  const standing = others.flatMap((other) => {
    const limit = mergeNote(change, library, kept, other, "named");
    return limit ? [standingOf(other, limit)] : [];
  });
  if (text && standing.length < others.length) revise(change, kept.path, {}, (body) => reworded(body, text));
  return standing;
}
