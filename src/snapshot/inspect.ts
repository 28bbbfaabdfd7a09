import { join } from "node:path";
import { statOf } from "../disk/files.ts";
import { pathInside, realPath } from "../disk/paths.ts";
import type { Progress } from "../progress.ts";
import { Collector } from "./collect.ts";
import { compare } from "./diff.ts";
import { type Keys, type Opened, openSnapshot } from "./open.ts";
import { commitText } from "./outline.ts";
import type { Compared, Scanned } from "./report.ts";
import { secretsIn } from "./secrets.ts";
import { selector } from "./selection.ts";
import type { Selection, Snapshot, SnapshotFile } from "./snapshot.ts";
import { describe, findSource, type Source } from "./source.ts";

interface Surroundings {
  cwd: string;
  env: NodeJS.ProcessEnv;
  progress: Progress;
}

const isFolder = (path: string): boolean => statOf(path)?.isDirectory() === true;

/** Looks for secrets in a folder, by default the project, or in a snapshot. Paths here are absolute. */
export async function scan(
  call: Surroundings,
  place: string | undefined,
  selection: Selection,
  keys: Keys,
): Promise<Scanned> {
  if (place !== undefined && !isFolder(place)) {
    const { files } = await openSnapshot(place, keys);
    const isSelected = selector(selection);
    return { ...scanFiles(files.filter(({ path }) => isSelected(path))), leftOut: [] };
  }
  const collector = new Collector(findSource(call, place), selection);
  return { ...scanFiles(collector.read(call.progress)), leftOut: collector.leftOut };
}

function scanFiles(files: Iterable<SnapshotFile>): Omit<Scanned, "leftOut"> {
  const found = Array.from(files, secretsIn);
  return { files: found.length, findings: found.flat() };
}

/** Compares a snapshot with another, with a folder, or by default with the working tree. */
export async function diff(
  call: Surroundings,
  first: string,
  second: string | undefined,
  keys: Keys,
): Promise<Omit<Compared, "failed">> {
  const nameOf = (path: string): string => pathInside(call.cwd, path) ?? path;
  const before = await openSnapshot(first, keys);
  if (second !== undefined && !isFolder(second)) {
    const after = await openSnapshot(second, keys);
    const warnings = [...warningsOf(nameOf(first), before), ...warningsOf(nameOf(second), after)];
    return {
      before: label(nameOf(first), before),
      after: label(nameOf(second), after),
      warnings,
      ...compare(before, after),
    };
  }
  const source = second === undefined ? workingTree(call, before) : findSource(call, second);
  const { selection, task } = before.about;
  const collector = new Collector(source, selection, first);
  const held = new Set(before.files.map((file) => file.path));
  const files = [...collector.read(call.progress)].filter((file) => !task || held.has(file.path));
  const after = { about: { ...describe(source, selection), leftOut: collector.leftOut }, files };
  const labels = { before: label(nameOf(first), before), after: `${source.root} (${commitText(after.about.git)})` };
  return { ...labels, warnings: warningsOf(nameOf(first), before), ...compare(before, after) };
}

function workingTree(call: Surroundings, { about }: Snapshot): Source {
  const project = findSource(call);
  if (!about.folder || !project.repository) return project;
  const root = realPath(join(project.root, about.folder));
  // The snapshot comes from anyone, so its folder may not lead the comparison out of the project.
  return pathInside(project.root, root) !== undefined && isFolder(root) ? { ...project, root } : project;
}

const label = (name: string, { about }: Snapshot): string => `${name} (${about.created}, ${commitText(about.git)})`;

const warningsOf = (name: string, { warnings }: Opened): string[] =>
  warnings.map((warning) => `${name}: every file is whole, but ${warning}.`);
