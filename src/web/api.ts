import type { z } from "zod";
import type { Impact } from "../code/impact.ts";
import type { Reviewed, Verdict } from "../promote/review.ts";
import { entries, entryNumbers } from "../store/journal.ts";
import type { Surroundings } from "../store/store.ts";
import type { Forgotten } from "../upkeep/forget.ts";
import { CODE_VERBS } from "../verbs/code.ts";
import { DAILY_VERBS } from "../verbs/daily.ts";
import { GUARD_VERBS } from "../verbs/guard.ts";
import { KNOWLEDGE_VERBS } from "../verbs/knowledge.ts";
import { perform } from "../verbs/perform.ts";
import { REVIEW_VERBS } from "../verbs/review.ts";
import { UPKEEP_VERBS } from "../verbs/upkeep.ts";
import type { Call, Verb } from "../verbs/verb.ts";
import { Refusal } from "./access.ts";
import { archive, pfm } from "./routes/archives.ts";
import { calendar, day } from "./routes/calendar.ts";
import { changes, history, undo } from "./routes/changes.ts";
import { charts } from "./routes/charts.ts";
import { save } from "./routes/editing.ts";
import { files, links } from "./routes/graphs.ts";
import { note } from "./routes/note.ts";
import { queue } from "./routes/queue.ts";
import { search } from "./routes/search.ts";
import { overview, today } from "./routes/today.ts";

const ROUTES = {
  ...{ overview, today, search, note, history, save, queue, calendar, day },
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
const OPEN_VERBS: (keyof Verbs)[] = [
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

function verbNamed(name: string): Verb {
  const own = Object.entries(ROUTES).find(([key]) => key === name)?.[1];
  // `save` redacts its own text, so that it can tell the user.
  if (own) return { name, group: "Every day", about: "", storesNothing: true, text: () => "", ...own } as Verb;
  const shared = [...DAILY_VERBS, ...REVIEW_VERBS, ...KNOWLEDGE_VERBS, ...UPKEEP_VERBS, ...CODE_VERBS, ...GUARD_VERBS];
  const verb = OPEN_VERBS.some((open) => open === name) && shared.find((one) => one.name === name.replace("-", " "));
  if (verb) return verb;
  throw new Refusal(404, `there is no such route. Use one of ${[...Object.keys(ROUTES), ...OPEN_VERBS].join(", ")}.`);
}

export async function answer(name: string, input: object, surroundings: Surroundings): Promise<Reply> {
  const verb = verbNamed(name);
  let change: number | undefined;
  async function run(given: Record<string, unknown>, call: Call): Promise<object> {
    const [before = 0] = entryNumbers(call.store);
    const output = await verb.run(given, call);
    const [last] = (entryNumbers(call.store)[0] ?? 0) > before ? entries(call.store) : [];
    if (last?.undoes === undefined) change = last?.number;
    return output;
  }
  const caller = { front: "web", hasYes: true, conversation: undefined, progress: () => undefined } as const;
  const { output } = await perform({ ...verb, run }, input, { ...surroundings, ...caller });
  return { output, change };
}
