import { join } from "node:path";
import { linkStat } from "../../code/source.ts";
import { decodeText, encodeText, PLAIN_STYLE, type TextStyle } from "../../disk/encoding.ts";
import { readBytes } from "../../disk/files.ts";
import { DaybookError } from "../../errors.ts";

export const CODEMAP = "CODEMAP.md";
export const TASK = "TASK.md";
export const STITCH = "STITCH.md";
export const ROADMAP = "ROADMAP.md";
export const MAP_FILES = [CODEMAP, TASK, STITCH, ROADMAP];

const MOST_BYTES = 2 << 20;

export interface MapFile {
  text: string;
  style: TextStyle;
}

/** A map at a repository's root. It needs only Node. */
export function readMap(root: string, name: string): MapFile | undefined {
  const path = join(root, name);
  const stat = linkStat(path);
  if (!stat) return undefined;
  // A link would let a repository put any file of the user's before the model.
  if (!stat.isFile()) throw new DaybookError(`${name} is a link or a folder. Replace it with a regular file.`);
  if (stat.size > MOST_BYTES) throw new DaybookError(`${name} is over 2 MB. Shorten it, or move it away.`);
  try {
    return decodeText(readBytes(path) ?? Buffer.alloc(0));
  } catch (error) {
    throw error instanceof DaybookError ? new DaybookError(`${name} cannot be read: ${error.message}`) : error;
  }
}

export function existingMap(root: string, name: string, maker: string): MapFile {
  const file = readMap(root, name);
  if (!file) throw new DaybookError(`this repository has no ${name}. Make one with ${maker}.`);
  return file;
}

export const bytesOf = (text: string, old: MapFile | undefined): Buffer => encodeText(text, old?.style ?? PLAIN_STYLE);
