import { groupBy } from "../text/groups.ts";
import { byText, joined } from "../text/prose.ts";
import { sha256 } from "./format/manifest.ts";
import { patchOf } from "./patch.ts";
import { foldersOf } from "./safe-paths.ts";
import { withoutSecrets } from "./secrets.ts";
import { selector } from "./selection.ts";
import type { Snapshot, SnapshotFile } from "./snapshot.ts";
import { printable, readableText } from "./text-form.ts";

export interface FileChange {
  path: string;
  status: "added" | "removed" | "modified" | "renamed";
  /** The old path of a renamed file. */
  from?: string;
  /** Lines. */
  added: number;
  removed: number;
  /** What the lines do not show. */
  note?: string;
  patch?: string;
}

export interface Comparison {
  changes: FileChange[];
  unchanged: number;
  /** On one side only, and the other side was not meant to hold them. */
  notCompared: string[];
}

export function compare(before: Snapshot, after: Snapshot): Comparison {
  const [old, now] = [byPath(before), byPath(after)];
  const gone = before.files.filter(({ path }) => !now.has(path));
  const fresh = after.files.filter(({ path }) => !old.has(path));
  const [removed, added] = [new Set(gone.filter(wouldHold(after))), new Set(fresh.filter(wouldHold(before)))];
  const notCompared = [...gone, ...fresh].filter((file) => !removed.has(file) && !added.has(file));

  const changes = takeRenames(removed, added);
  for (const file of removed) changes.push(changeOf(file.path, "removed", file, undefined));
  for (const file of added) changes.push(changeOf(file.path, "added", undefined, file));
  let unchanged = 0;
  for (const file of after.files) {
    const earlier = old.get(file.path);
    if (!earlier) continue;
    if (earlier.kind === file.kind && hasSameBytes(earlier, file)) unchanged++;
    else changes.push(changeOf(file.path, "modified", earlier, file));
  }
  changes.sort((a, b) => byText(a.path, b.path));
  return { changes, unchanged, notCompared: notCompared.map(({ path }) => path) };
}

const byPath = ({ files }: Snapshot): Map<string, SnapshotFile> => new Map(files.map((file) => [file.path, file]));

/** Only then does a file's absence from the snapshot mean that it did not exist. */
function wouldHold({ about }: Snapshot): (file: SnapshotFile) => boolean {
  const isSelected = selector(about.selection);
  const leftOut = new Set(about.leftOut.map(({ path }) => path));
  const isLeftOut = (path: string): boolean =>
    leftOut.has(path) || foldersOf(path).some((folder) => leftOut.has(`${folder}/`));
  return ({ path }) => !about.task && isSelected(path) && !isLeftOut(path);
}

function hasSameBytes(a: SnapshotFile, b: SnapshotFile): boolean {
  if (a.bytes.equals(b.bytes)) return true;
  return a.redacted + b.redacted > 0 && withoutSecrets(a).bytes.equals(withoutSecrets(b).bytes);
}

/** Takes the files that moved unchanged out of both sets. */
function takeRenames(removed: Set<SnapshotFile>, added: Set<SnapshotFile>): FileChange[] {
  // A redaction is no change, in a file that moved as in any other.
  const hasRedactions = [...removed, ...added].some(({ redacted }) => redacted > 0);
  const identity = (file: SnapshotFile): string =>
    file.kind + sha256((hasRedactions ? withoutSecrets(file) : file).bytes);
  const sources = groupBy(
    [...removed].filter(({ bytes }) => bytes.length),
    identity,
  );
  return [...added].flatMap((file): FileChange[] => {
    const source = sources.size > 0 && sources.get(identity(file))?.shift();
    if (!source) return [];
    removed.delete(source);
    added.delete(file);
    return [{ path: file.path, status: "renamed", from: source.path, added: 0, removed: 0 }];
  });
}

function changeOf(path: string, status: FileChange["status"], before?: SnapshotFile, after?: SnapshotFile): FileChange {
  // A patch is read by others, so it shows no secret, even one that a snapshot kept.
  const [old, now] = [before, after].map((file) => (file ? readableText(withoutSecrets(file).bytes) : ""));
  const kindNote = before && after && before.kind !== after.kind && `${before.kind} became ${after.kind}`;
  const noted = (note: string | false): FileChange => {
    return { path, status, added: 0, removed: 0, note: joined([kindNote, note], "; ") || undefined };
  };
  if (before && after && hasSameBytes(before, after)) return noted(false);
  if (old === undefined || now === undefined) return noted("binary");
  if (old !== now) return { ...noted(false), ...patchOf(printable(path), status, old, now) };
  if (!before || !after) return noted("empty");
  const isSecretOnly = withoutSecrets(before).bytes.equals(withoutSecrets(after).bytes);
  return noted(isSecretOnly ? "only a secret differs" : "line ends or encoding");
}
