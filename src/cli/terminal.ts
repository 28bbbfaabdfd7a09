import { errorCode, explain } from "../errors.ts";
import type { Progress } from "../verbs/verb.ts";

const REDRAW_MS = 100;
/** Into a pipe or a log, progress is a line now and then. */
const LOGGED_MS = 2000;

/** Stored text may hold escape codes, which a terminal would obey. */
function harmless(text: string): string {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it removes
  return text.replace(/[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]/g, "\ufffd");
}

export function print(text: string): void {
  process.stdout.on("error", (error) => {
    // `daybook search x | head -1` is no failure.
    if (errorCode(error) !== "EPIPE") fail(error);
  });
  if (text) process.stdout.write(`${process.stdout.isTTY ? harmless(text) : text}\n`);
}

export function fail(error: unknown): void {
  process.stderr.write(`error: ${harmless(explain(error))}\n`);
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
