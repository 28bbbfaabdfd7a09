import type { z } from "zod";
import type { Impact } from "../../code/impact.ts";
import type { Reviewed, Verdict } from "../../promote/review.ts";
import type { Forgotten } from "../../upkeep/forget.ts";
import { archive, pfm } from "./archives.ts";
import { calendar, day } from "./calendar.ts";
import { changes, history, undo } from "./changes.ts";
import { charts } from "./charts.ts";
import { save } from "./editing.ts";
import { files, links } from "./graphs.ts";
import { note } from "./note.ts";
import { later, queue } from "./queue.ts";
import { search } from "./search.ts";
import { overview, today } from "./today.ts";

export const ROUTES = {
  ...{ overview, today, search, note, history, save, queue, later, calendar, day },
  ...{ archive, pfm, links, files, charts, changes, undo },
};

/** The verbs that the page may run. None reads or writes a path of the caller's choosing outside the project. */
interface Verbs {
  review: { input: { verdicts: Verdict[] }; output: { results: Reviewed[] } };
  retire: { input: { ids: string[] }; output: { results: Reviewed[] } };
  forget: { input: { things: string[]; dryRun?: boolean; purge?: boolean }; output: Forgotten };
  snooze: { input: { chores: string[] }; output: { until: string } };
  impact: { input: { file: string }; output: Impact };
  "changeset-close": { input: { ids: string[] }; output: object };
  "experiment-close": { input: { id: string; lessons: string[] }; output: { id: string } };
}
export const OPEN_VERBS: (keyof Verbs)[] = [
  "review",
  "retire",
  "forget",
  "snooze",
  "impact",
  "changeset-close",
  "experiment-close",
];

type Routes = typeof ROUTES;

/** What the page's calls are checked against. */
export type Api = Verbs & {
  [Name in keyof Routes]: {
    input: z.input<z.ZodObject<Routes[Name]["input"]>>;
    output: Awaited<ReturnType<Routes[Name]["run"]>>;
  };
};

export interface Reply<Output = object> {
  output: Output;
  /** The journal entry that this made, for `undo`. */
  change?: number;
}
