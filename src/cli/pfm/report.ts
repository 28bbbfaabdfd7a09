import { DaybookError } from "../../errors.ts";
import { runnable } from "../../mentions.ts";
import { visible } from "../../pfm/view/visible.ts";
import { fail, print } from "../terminal.ts";

/** What a verb has to say. */
export interface Report {
  json: object;
  /** Printed as it is, with no LF added. */
  text: string;
  /** The text has our own colours, and its content is already inert. */
  isPainted?: boolean;
  /** Exit 1. A string is the error to show. */
  failure?: string | boolean;
}

/** Lines of our own, which may quote a file. A command in them is spelled out by the caller, since a quote must not be. */
export function lines(...texts: string[]): string {
  return `${visible(texts.join("\n"))}\n`;
}

export function show({ json, text, isPainted, failure }: Report, asJson: boolean): void {
  if (asJson) print(JSON.stringify(json, null, 2));
  if (!asJson && text) process.stdout.write(process.stdout.isTTY && !isPainted ? visible(text) : text);
  if (typeof failure === "string") fail(new DaybookError(failure));
  else if (failure) process.exitCode = 1;
}

export function warn(text: string): void {
  process.stderr.write(lines(`warning: ${runnable(text)}`));
}

export function warnOfIndex(path: string): void {
  warn(
    `${path}: the index does not match the sections, which were found by their markers. Mend it with \`daybook pfm recover\`.`,
  );
}
