import type { Store } from "../store/store.ts";
import { count, inert, joined, oneLine, someOf } from "../text/prose.ts";
import { type Changeset, isOpen, openChangesets } from "./changesets.ts";

const MOST_IN_BRIEF = 3;

function progressOf(changeset: Changeset): string {
  const { done, pending, closed } = changeset;
  const state = closed ? "closed" : !isOpen(changeset) && "finished";
  return joined([state, `${done.length} of ${count(done.length + pending.length, "file")} done`], ", ");
}

export function changesetText(changeset: Changeset): string {
  const { id, change, alternatives, done, pending, blocker } = changeset;
  const files = (label: string, paths: string[]): string | false =>
    paths.length > 0 && `${label}: ${someOf(paths, 30)}`;
  return joined(
    [
      `${id} (${progressOf(changeset)}): ${oneLine(change)}`,
      files("Pending", pending),
      files("Done", done),
      files("Protected", changeset.protected),
      blocker && `Blocker: ${oneLine(blocker)}`,
      ...alternatives.map((alternative) => `Weighed: ${oneLine(alternative)}`),
    ],
    "\n  ",
  );
}

/** This worktree's unfinished changesets, for the brief: the latest, and as many more as fit in `room` characters. */
export function unfinishedLines(store: Store, room: number): string[] {
  const open =
    store.settings.guard === "off" ? [] : openChangesets(store).filter(({ worktree }) => worktree === store.root);
  const lines: string[] = [];
  for (const changeset of open.slice(0, MOST_IN_BRIEF)) {
    const { id, change, pending, blocker } = changeset;
    const line = joined(
      [
        `- ${id} (${progressOf(changeset)}): ${oneLine(change, 140)}`,
        pending.length > 0 && `pending: ${oneLine(someOf(pending, 5), 220)}`,
        blocker && `blocker: ${oneLine(blocker, 140)}`,
      ],
      "; ",
    );
    if (lines.length > 0 && [...lines, line].join("\n").length > room) break;
    lines.push(inert(line));
  }
  return lines.length < open.length ? [...lines, `- and ${open.length - lines.length} more`] : lines;
}
