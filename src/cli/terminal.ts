import { errorCode, explain } from "../errors.ts";
import { runnable } from "../mentions.ts";
import type { Progress } from "../verbs/verb.ts";
import { hasColour, paint, painted } from "./paint.ts";

const REDRAW_MS = 100;
/** Into a pipe or a log, progress is a line now and then. */
const LOGGED_MS = 2000;

/** Stored text may hold escape codes, which a terminal would obey. */
function harmless(text: string): string {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it removes
  return text.replace(/[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]/g, "\ufffd");
}

/** `daybook search x | head -1` is no failure. Each entry calls this first, for all that any part writes. */
export function quietOnClosedPipe(): void {
  if (process.stdout.listenerCount("error") > 0) return;
  process.stdout.on("error", (error) => {
    if (errorCode(error) !== "EPIPE") fail(error);
  });
  // With stderr gone there is nowhere left to say so.
  process.stderr.on("error", () => undefined);
}

export function print(text: string): void {
  if (text) process.stdout.write(`${process.stdout.isTTY ? harmless(text) : text}\n`);
}

/** As `print`, for text that is meant for a person. */
export function printProse(text: string): void {
  if (text && hasColour(process.stdout)) process.stdout.write(`${painted(harmless(text))}\n`);
  else print(text);
}

export function fail(error: unknown, message = runnable(explain(error))): void {
  process.stderr.write(`${hasColour(process.stderr) ? paint("red", "error:") : "error:"} ${harmless(message)}\n`);
  process.exitCode = error instanceof Error && "isUsage" in error ? 2 : 1;
}

/** Progress on stderr. Work that ends quickly shows none. */
export function progressLine(): { show: Progress; clear(): void } {
  let last = Date.now();
  let isDrawn = false;
  const show: Progress = (label, done, total) => {
    if (Date.now() - last < REDRAW_MS || (!process.stderr.isTTY && Date.now() - last < LOGGED_MS)) return;
    last = Date.now();
    isDrawn = process.stderr.isTTY;
    const line = `${label} ${done}/${total}`;
    process.stderr.write(isDrawn ? `\r${line}\x1b[K` : `${line}\n`);
  };
  return { show, clear: () => isDrawn && process.stderr.write("\r\x1b[K") };
}
