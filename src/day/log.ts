import type { Origin } from "../capture/origin.ts";
import { save, type WorkingState } from "../capture/save.ts";
import { tagsOf } from "../catalog/card.ts";
import { refresh } from "../catalog/catalog.ts";
import { noteIn, revise } from "../catalog/editing.ts";
import { edit } from "../catalog/library.ts";
import { openingOf } from "../catalog/statements.ts";
import { DaybookError } from "../errors.ts";
import type { Change } from "../store/change.ts";
import { normalTag } from "../store/fields.ts";
import { stemOf } from "../store/layout.ts";
import { hasLog, logPath } from "../store/logs.ts";
import type { Store } from "../store/store.ts";
import { type Day, workingDay } from "../text/calendar.ts";
import { paragraph, withItems } from "../text/markdown.ts";
import { unique } from "../text/prose.ts";
import { absoluteDates } from "../wording/dates.ts";
import { handoffOver } from "./handoff.ts";

const LOG_HEADINGS = {
  projects: "Projects",
  decisions: "Decisions",
  made: "Things made",
  threads: "Open threads",
  reactions: "Strong reactions",
} as const;

export interface DayLog extends Partial<Record<keyof typeof LOG_HEADINGS, string[]>> {
  date?: Day;
  summary: string;
  topics?: string[];
  handoff?: WorkingState;
}

export interface Logged {
  id: string;
  path: string;
  /** A handoff was saved with it. */
  saved: boolean;
}

/** Writes a day's log, adding to the one that it has, and with it tomorrow's handoff. */
export function writeLog(store: Store, log: DayLog, origin: Origin): Logged {
  const date = log.date ?? workingDay(store.now());
  if (date > store.today()) throw new DaybookError(`${date} has not come yet. Give today or an earlier day.`);
  const path = logPath(store, date, origin.area);
  const write = (change: Change): void => {
    const { fields, body } = noteIn(change, path);
    const summary = paragraph(absoluteDates(log.summary, date));
    // The summary is ours to replace. An opening that the user wrote is not.
    const ours = fields.text("summary");
    let text = body.trim() ? body : `# ${date}\n\n${summary}\n`;
    if (ours && openingOf(text) === ours) text = text.replace(ours, () => summary);
    for (const [name, heading] of Object.entries(LOG_HEADINGS)) {
      const items = log[name as keyof typeof LOG_HEADINGS] ?? [];
      text = withItems(
        text,
        heading,
        items.map((item) => absoluteDates(item, date)),
      );
    }
    const tags = unique([...tagsOf(fields), ...(log.topics ?? []).map(normalTag)]);
    revise(change, path, { type: "log", date, summary, tags, area: origin.area }, () => text);
    change.label = `log ${date}`;
  };

  // The handoff of a day that was missed would hide the newer state.
  const handoff = date >= workingDay(store.now()) ? log.handoff : undefined;
  if (handoff) {
    save(store, handoffOver(store, handoff, origin, hasLog(store, date, origin.area)), origin, write);
    refresh(store, store.project, "notes");
  } else edit(store, write);
  return { id: stemOf(path), path, saved: handoff !== undefined };
}
