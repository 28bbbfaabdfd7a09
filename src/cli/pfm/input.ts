import { readFileSync } from "node:fs";
import { statOf } from "../../disk/files.ts";
import { DaybookError } from "../../errors.ts";
import { checkSize, type ParsedPfm } from "../../pfm/document.ts";
import { documentOf } from "../../pfm/parse.ts";
import { hasBom, type Layout, scanPfm } from "../../pfm/scan.ts";
import { findDamage, findFault, hasWrongIndex } from "../../pfm/validate.ts";
import { warn, warnOfIndex } from "./report.ts";

/** Runs `work`, and puts the file's name before the cause of its failure. */
export function naming<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof DaybookError) error.message = `${path}: ${error.message}`;
    throw error;
  }
}

/** Returns the size. */
export function requireFile(path: string): number {
  const stats = statOf(path);
  if (!stats) throw new DaybookError(`${path} was not found. Check the path.`);
  if (stats.isDirectory()) throw new DaybookError(`${path} is a folder. Name a file in it.`);
  return stats.size;
}

/** `overhead` is what the file may have beyond the format's limit. */
export function readInput(path: string, overhead = 0): Buffer {
  const size = requireFile(path);
  naming(path, () => checkSize(size - overhead));
  return readFileSync(path);
}

export interface Loaded {
  path: string;
  bytes: Buffer;
  layout: Layout;
}

/** Says nothing of the index, for a verb that mends it. */
export function scanQuietly(path: string): Loaded {
  const bytes = readInput(path);
  const layout = naming(path, () => scanPfm(bytes));
  if (layout.hasSurplus) warn(`${path} has more after its end marker, which is not read.`);
  return { path, bytes, layout };
}

export function scanFile(path: string): Loaded {
  const file = scanQuietly(path);
  if (file.layout.finalized && hasWrongIndex(file.layout)) warnOfIndex(path);
  return file;
}

export function faultOf({ bytes, layout }: Loaded): string | undefined {
  return findFault(layout, hasBom(bytes));
}

/** What is made of a document gets a new checksum or none, so damage must be told now. */
export function documentIn({ path, layout }: Loaded): ParsedPfm {
  const damage = findDamage(layout);
  if (damage) warn(`${path}: ${damage}`);
  return documentOf(layout);
}

export function refuseDamaged(path: string, damage: string): never {
  throw new DaybookError(
    `${path}: ${damage} To accept it as it is, run \`daybook pfm recover\` on it with -o NEW.pfm.`,
  );
}
