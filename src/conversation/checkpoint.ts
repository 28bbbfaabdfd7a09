import { join } from "node:path";
import { writeAtomic } from "../disk/files.ts";
import { CHECKPOINT_SUFFIX, FOLDERS } from "../store/layout.ts";
import { blankNote, reviseNote } from "../store/note.ts";
import type { Store } from "../store/store.ts";
import { bullets, paragraph } from "../text/markdown.ts";
import { joined } from "../text/prose.ts";
import type { ConversationRecord } from "./record.ts";

export const CHECKPOINT_HEADINGS = {
  first: "First request",
  latest: "Latest requests",
  corrections: "Corrections and constraints",
  tasks: "Open tasks",
  files: "Files changed",
  answer: "Last answer",
} as const;

/** The record's checkpoint as a note. It is not synced to disk: the record is, and the note can be made again. */
export function writeCheckpoint(store: Store, record: ConversationRecord): void {
  const { checkpoint, unsaved } = record;
  if (!checkpoint.first && record.edits === 0) return;
  const texts: Record<keyof typeof CHECKPOINT_HEADINGS, string> = {
    first: paragraph(checkpoint.first ?? ""),
    latest: bullets(checkpoint.latest.filter((text) => !checkpoint.first?.startsWith(text.replace(/…$/, "")))),
    corrections: bullets(checkpoint.corrections),
    tasks: bullets(checkpoint.tasks.map((task) => task.subject)),
    files: bullets(checkpoint.files.toReversed()),
    answer: paragraph(checkpoint.answer ?? ""),
  };
  const sections = Object.entries(CHECKPOINT_HEADINGS).map(([name, heading]) => {
    const text = texts[name as keyof typeof texts];
    return text && `## ${heading}\n\n${text}`;
  });
  const body = joined(
    ["# Checkpoint", "Kept by Daybook, and written again while the conversation goes on.", ...sections],
    "\n\n",
  );
  const path = join(
    store.project.path,
    FOLDERS.state,
    `${record.day ?? store.today()}-${record.key}${CHECKPOINT_SUFFIX}`,
  );
  const fields = {
    ...{ type: "checkpoint", updated: record.active ?? store.now().toISOString(), conversation: record.id },
    ...{ worktree: record.worktree, branch: record.branch, area: record.area },
    ...{ prompts: record.prompts, edits: record.edits, edited: record.edited },
    unsaved: unsaved.edits + unsaved.prompts > 0,
  };
  writeAtomic(path, reviseNote(blankNote(path), fields, `${body}\n`), { durable: false });
}
