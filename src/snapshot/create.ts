import { readFileSync } from "node:fs";
import { statOf, writeAtomic } from "../disk/files.ts";
import { DaybookError } from "../errors.ts";
import { isEncryptedPfm } from "../pfm/encryption.ts";
import { PFM_LIMITS } from "../pfm/index.ts";
import type { Progress } from "../progress.ts";
import type { Picked } from "./budget.ts";
import { Collector, type Listed } from "./collect.ts";
import { encode, type Packaging, tooLarge } from "./encode.ts";
import { isSnapshot } from "./recognise.ts";
import { type Decide, type Review, reviewSecrets } from "./review.ts";
import { type About, type LeftOut, type Selection, type Snapshot, sum } from "./snapshot.ts";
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
  if (!order.pick) checkRoom(collector.listed);
  const all = [...collector.read(progress)];
  if (all.length === 0) {
    throw new DaybookError(`no file in ${source.root} is selected. Check the globs, the preset and .gitignore.`);
  }
  const whole = { about: { ...describe(source, selection), leftOut: collector.leftOut }, files: all };
  const picked = await order.pick?.(whole);
  const { snapshot, findings, dropped } = await reviewSecrets(picked?.snapshot ?? whole, order.decide, progress);

  const bytes = await encode(snapshot, order, progress);
  const exposesSecrets = !order.password && findings.some(({ action }) => action === "kept");
  const replaced = Boolean(statOf(output)?.size);
  writeAtomic(output, bytes, { shared: !exposesSecrets });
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
  const stat = statOf(output);
  if (stat && !stat.isFile()) throw new DaybookError(`${output} is not a file. Give a name such as snapshot.pfm.`);
  if (!stat?.size || force) return;
  const present = readFileSync(output);
  if (isSnapshot(present) || (password && isEncryptedPfm(present))) return;
  throw new DaybookError(`${output} exists and is not a snapshot. Give --force to overwrite it, or another name.`);
}

function checkRoom(listed: Listed[]): void {
  if (sum(listed.map(({ stat }) => stat.size)) <= PFM_LIMITS.fileBytes) return;
  throw tooLarge(listed.map(({ path, stat }) => ({ path, size: stat.size })));
}
