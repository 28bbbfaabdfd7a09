import { createInterface } from "node:readline/promises";
import { DaybookError } from "../errors.ts";
import { withHiddenInput } from "../hidden-input.ts";
import type { Choice, Decide } from "./review.ts";
import { findingText } from "./secrets.ts";

export type Ask = (question: string) => Promise<string>;

/** A progress line may still stand where a question starts. */
const CLEAR_LINE = "\r\x1b[K";

const canAsk = (front: string): boolean => front === "cli" && process.stdin.isTTY && process.stderr.isTTY;

function answered(answer: string | undefined): string {
  if (answer === undefined) throw new DaybookError("cancelled, and nothing was written. Run it again to start over.");
  return answer;
}

/** Undefined where nobody could answer. Questions go to stderr, so that `--json` stays clean. */
export function terminalAsk(front: string): Ask | undefined {
  if (!canAsk(front)) return undefined;
  return async (question) => {
    const reader = createInterface({ input: process.stdin, output: process.stderr, terminal: true });
    const closed = new Promise<undefined>((resolve) => reader.once("close", () => resolve(undefined)));
    process.stderr.write(CLEAR_LINE);
    const answer = await Promise.race([reader.question(question).catch(() => undefined), closed]);
    reader.close();
    if (answer === undefined) process.stderr.write("\n");
    return answered(answer);
  };
}

export async function askPassword(front: string): Promise<string | undefined> {
  return canAsk(front) ? answered(await withHiddenInput((ask) => ask(`${CLEAR_LINE}Password: `))) : undefined;
}

/** Shows each file's secrets masked, and asks. Enter redacts. */
export function askAboutSecrets(ask: Ask): Decide {
  let forAll: Choice | undefined;
  return async (findings) => {
    const shown = findings.slice(0, 10).map(findingText);
    if (findings.length > shown.length) shown.push(`and ${findings.length - shown.length} more in this file`);
    while (!forAll) {
      const answer = (await ask(`${shown.join("\n")}\n[r]edact, [k]eep, [ra] redact all, [ka] keep all? [r] `)).trim();
      if (!/^(?:(?:r|redact|k|keep) ?(?:a|all)?)?$/i.test(answer)) continue;
      const choice = /^k/i.test(answer) ? "keep" : "redact";
      if (!/a(?:ll)?$/i.test(answer)) return choice;
      forAll = choice;
    }
    return forAll;
  };
}
