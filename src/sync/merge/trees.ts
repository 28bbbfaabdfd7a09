import { DaybookError } from "../../errors.ts";
import { DECLINED_FILE } from "../../promote/declined.ts";
import { SETTINGS_FILE } from "../../store/settings.ts";
import { condemnedBy } from "../condemned.ts";
import { copyPath } from "../copies.ts";
import { fileOf, isIdentity, isNote, type Sides, type Tree, type Versions } from "../tree.ts";
import { dropUndone, type IsUndone } from "../undoing.ts";
import { followMoves, sortNamesakes } from "./align.ts";
import { mergeArchive, mergeDeclined, mergeFileNotes, mergeIdentity, mergeSettings } from "./data.ts";
import { mergeNote, wasReworded } from "./note.ts";
import { mergeMaps, type Winner } from "./values.ts";

export interface Merged {
  files: Tree;
  /** The files that hold this machine's side of a conflict. */
  copies: string[];
}

/** Both sides' work in one tree. It reads nothing, and leaves its arguments as they are. */
export function mergeTrees(given: Sides<Tree>, isUndone: IsUndone = () => false): Merged {
  const sides = { base: new Map(given.base), ours: new Map(given.ours), theirs: new Map(given.theirs) };
  const { base, ours, theirs } = sides;
  for (const [side, other] of [
    [ours, theirs],
    [theirs, ours],
  ] as const) {
    for (const { path, origin } of condemnedBy(side, base, other)) {
      other.delete(path);
      base.delete(origin);
    }
  }
  const undone = dropUndone(sides, isUndone);
  const copies = followMoves(sides);
  sortNamesakes(sides, undone);

  const others: Tree = new Map();
  const files = mergeMaps(sides, (versions, path) => {
    const [kept, other] =
      undone.has(path) && wasReworded(path, versions)
        ? [versions.theirs, versions.ours]
        : [mergeFile(path, versions, "theirs"), mergeFile(path, versions, "ours")];
    if (!kept.equals(other)) others.set(copyPath(path, other), other);
    return kept;
  });
  return { files: new Map([...others, ...files]), copies: [...copies, ...others.keys()] };
}

function mergeFile(path: string, versions: Versions<Buffer>, winner: Winner): Buffer {
  try {
    return mergeByKind(path, versions, winner) ?? versions[winner];
  } catch (error) {
    // What cannot be read is kept whole.
    if (error instanceof DaybookError) return versions[winner];
    throw error;
  }
}

function mergeByKind(path: string, versions: Versions<Buffer>, winner: Winner): Buffer | undefined {
  if (isNote(path)) return mergeNote(path, versions, winner);
  if (path.endsWith(".pfm")) return mergeArchive(versions, winner);
  if (isIdentity(path)) return mergeIdentity(versions, winner);
  if (fileOf(path) === DECLINED_FILE) return mergeDeclined(versions, winner);
  if (fileOf(path) === SETTINGS_FILE) return mergeSettings(versions, winner);
  return fileOf(path) === "files.ini" ? mergeFileNotes(versions, winner) : undefined;
}
