import { createInterface } from "node:readline/promises";
import { Writable } from "node:stream";
import { DaybookError } from "../errors.ts";
import type { Choice, Decide } from "./review.ts";
import { findingText } from "./secrets.ts";

export type Ask = (question: string, options?: { hidden: boolean }) => Promise<string>;

/** Undefined where nobody could answer. Questions go to stderr, so that `--json` stays clean. */
export function terminalAsk(front: string): Ask | undefined {
  if (front !== "cli" || !process.stdin.isTTY || !process.stderr.isTTY) return undefined;
  return async (question, options) => {
    const silent = new Writable({ write: (_chunk, _encoding, done) => done() });
    const reader = createInterface({
      input: process.stdin,
      output: options?.hidden ? silent : process.stderr,
      terminal: true,
    });
    const closed = new Promise<undefined>((resolve) => reader.once("close", () => resolve(undefined)));
    // A progress line may still stand where the question starts.
    process.stderr.write(`\r\x1b[K${options?.hidden ? question : ""}`);
    const answer = await Promise.race([reader.question(question).catch(() => undefined), closed]);
    reader.close();
    if (options?.hidden || answer === undefined) process.stderr.write("\n");
    if (answer === undefined) throw new DaybookError("cancelled, and nothing was written. Run it again to start over.");
    return answer;
  };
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
