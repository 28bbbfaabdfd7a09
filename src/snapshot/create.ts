import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { statOf, writeAtomic } from "../disk/files.ts";
import { realPath } from "../disk/paths.ts";
import { DaybookError } from "../errors.ts";
import { decryptPfm, isEncryptedPfm } from "../pfm/encryption.ts";
import { PFM_LIMITS, PfmError } from "../pfm/index.ts";
import type { Progress } from "../progress.ts";
import type { Picked } from "./budget.ts";
import { Collector } from "./collect.ts";
import { encode, type Packaging, tooLarge } from "./encode.ts";
import { checkFolder } from "./place.ts";
import { isSnapshot } from "./recognise.ts";
import { type Decide, type Review, reviewSecrets } from "./review.ts";
import { type About, type LeftOut, type Selection, type Snapshot, type SnapshotFile, sum } from "./snapshot.ts";
import { describe, type Source } from "./source.ts";
import { fileTokens } from "./tokens.ts";

export interface Order extends Packaging {
  source: Source;
  selection: Selection;
  output: string;
  force: boolean;
  /** Narrows the snapshot to what a task needs. */
  pick?: ((whole: Snapshot) => Promise<Picked>) | undefined;
  decide: Decide;
  progress: Progress;
}

export interface Created {
  path: string;
  format: Packaging["format"];
  /** A file of that name was there. */
  replaced: boolean;
  bytes: number;
  files: number;
  tokens: number;
  git: About["git"];
  signed: boolean;
  encrypted: boolean;
  secrets: Review["findings"];
  leftOut: LeftOut[];
  task?: About["task"];
  picked?: Picked["reasons"];
}

export async function createSnapshot(order: Order): Promise<Created> {
  const { source, selection, output, format, progress } = order;
  checkOutput(order);
  const collector = new Collector(source, selection, output);
  const all = order.pick ? [...collector.read(progress)] : readWithinLimit(collector, progress);
  if (all.length === 0) {
    throw new DaybookError(`no file in ${source.root} is selected. Check the globs, the preset and .gitignore.`);
  }
  const whole = { about: { ...describe(source, selection), leftOut: collector.leftOut }, files: all };
  const picked = await order.pick?.(whole);
  const { snapshot, findings, dropped } = await reviewSecrets(picked?.snapshot ?? whole, order.decide, progress);

  const bytes = await encode(snapshot, order, progress);
  const exposesSecrets = !order.password && findings.some(({ action }) => action === "kept");
  const replaced = Boolean(statOf(output)?.size);
  writeAtomic(realPath(output), bytes, { shared: !exposesSecrets });
  const { about, files } = snapshot;
  const leftOut = [...(picked ?? collector).leftOut, ...dropped];
  const others = all.length + collector.leftOut.length - files.length - leftOut.length;
  return {
    ...{ path: output, replaced, format, bytes: bytes.length, files: files.length, tokens: sum(files.map(fileTokens)) },
    ...{ git: about.git, signed: Boolean(order.secret), encrypted: Boolean(order.password) },
    ...{ secrets: findings, leftOut, picked: picked?.reasons },
    task: about.task && { ...about.task, others },
  };
}

/** An earlier snapshot is replaced freely. Anything else is probably a slip, such as `-o README.md`. */
function checkOutput({ output, force, password }: Order): void {
  checkFolder(dirname(output));
  const stat = statOf(output);
  if (stat && !stat.isFile()) throw new DaybookError(`${output} is not a file. Give a name such as snapshot.pfm.`);
  if (!stat?.size || force) return;
  const present = readFileSync(output);
  const plain = isEncryptedPfm(present) ? decrypted(present, password) : present;
  if (plain && isSnapshot(plain)) return;
  const what = plain ? "not a snapshot" : "encrypted with another password";
  throw new DaybookError(`${output} exists and is ${what}. Give --force to overwrite it, or another name.`);
}

function decrypted(bytes: Buffer, password: string | undefined): Buffer | undefined {
  try {
    return password ? decryptPfm(bytes, password) : undefined;
  } catch (error) {
    if (error instanceof PfmError) return undefined;
    throw error;
  }
}

/** Sizes alone will not do: earlier snapshots in the folder are left out only once they are read. */
function readWithinLimit(collector: Collector, progress: Progress): SnapshotFile[] {
  const files: SnapshotFile[] = [];
  let size = 0;
  for (const file of collector.read(progress)) {
    files.push(file);
    size += file.bytes.length;
    if (size <= PFM_LIMITS.fileBytes) continue;
    const leftOut = new Set(collector.leftOut.map(({ path }) => path));
    const wanted = collector.listed.filter(({ path }) => !leftOut.has(path));
    throw tooLarge(wanted.map(({ path, stat }) => ({ path, size: stat.size })));
  }
  return files;
}
