import { DaybookError } from "../errors.ts";
import { redact } from "../secrets/index.ts";
import type { Call } from "../verbs/verb.ts";
import { fitBudget, type Picked } from "./budget.ts";
import type { Format } from "./encode.ts";
import { rank } from "./relevance.ts";
import type { Snapshot } from "./snapshot.ts";
import type { Source } from "./source.ts";

export const DEFAULT_BUDGET = 50_000;

interface Request {
  task: string;
  budget: number;
  format: Format;
  source: Source;
}

/** The part of a snapshot that a task needs. */
export async function pickForTask(whole: Snapshot, { task, budget, format }: Request, call: Call): Promise<Picked> {
  const ranked = rank(whole.files, task, () => ({ imports: [], importers: [] }), call.progress);
  if (ranked.length === 0) {
    throw new DaybookError("no file bears on that task. Name a file, a function or an error message, or drop --for.");
  }
  return fitBudget(whole, ranked, { text: redact(task), budget, format });
}
