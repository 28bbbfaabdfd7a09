import { chmodSync } from "node:fs";
import { join } from "node:path";
import { decodeText } from "../disk/encoding.ts";
import { readBytes, writeAtomic } from "../disk/files.ts";
import { DaybookError } from "../errors.ts";

export const FORMAT = 1;
export const FORMAT_FILE = "format.json";
export const FORMAT_TEXT = `${JSON.stringify({ format: FORMAT })}\n`;

/** The folder is not ours to write in: nothing in it may change, not even a log. */
export class UnknownFormat extends DaybookError {}

/** Whether `folder` states a format. Throws if it is one that this version does not know. */
export function checkFormat(folder: string): boolean {
  const path = join(folder, FORMAT_FILE);
  const bytes = readBytes(path);
  if (!bytes) return false;
  const format = Number(/"format"\s*:\s*"?(\d+)/.exec(decodeText(bytes).text)?.[1]);
  if (format > FORMAT) {
    throw new UnknownFormat(
      `${folder} has format ${format}, which is newer than the format ${FORMAT} that this Daybook reads. It was left untouched. Update the plugin.`,
    );
  }
  if (!format)
    throw new UnknownFormat(`${path} does not state a format. Restore it, or delete it to have it made anew.`);
  return true;
}

export function createHome(home: string): void {
  writeAtomic(join(home, FORMAT_FILE), FORMAT_TEXT);
  chmodSync(home, 0o700);
}
