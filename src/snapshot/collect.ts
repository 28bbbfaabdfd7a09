import { lstatSync, readFileSync, readlinkSync, type Stats } from "node:fs";
import { join } from "node:path";
import { pathInside, realPath } from "../disk/paths.ts";
import { errorCode } from "../errors.ts";
import type { Progress } from "../progress.ts";
import { byText } from "../text/prose.ts";
import { isSnapshot } from "./recognise.ts";
import { pathFault } from "./safe-paths.ts";
import { selector } from "./selection.ts";
import type { LeftOut, Selection, SnapshotFile } from "./snapshot.ts";
import type { Source } from "./source.ts";
import { walk } from "./walk.ts";

interface Listed {
  path: string;
  stat: Stats;
}

// Past this a file no longer fits in one string.
const LARGEST_FILE = 500 << 20;

/** The files of a folder, and why any that was asked for is missing. */
export class Collector {
  readonly leftOut: LeftOut[] = [];
  readonly listed: Listed[] = [];
  private readonly root: string;

  /** `skip` is the snapshot that is being written or compared, which may lie in the folder. */
  constructor(source: Source, selection: Selection, skip?: string) {
    this.root = source.root;
    const skipped = skip && pathInside(source.root, realPath(skip));
    const { paths, leftOut } = walk(source);
    const isSelected = selector(selection);
    this.leftOut.push(...leftOut);
    for (const path of paths.filter((path) => path !== skipped && isSelected(path)).sort(byText)) {
      const stat = this.attempt(path, () => lstatSync(join(this.root, path)));
      const reason = stat && objection(path, stat);
      if (reason) this.leftOut.push({ path, reason });
      else if (stat) this.listed.push({ path, stat });
    }
  }

  /** One at a time, so that a scan needs little memory. */
  *read(progress: Progress): Generator<SnapshotFile> {
    for (const [done, { path, stat }] of this.listed.entries()) {
      progress("Reading", done, this.listed.length);
      const place = join(this.root, path);
      const bytes = this.attempt(path, () => (stat.isFile() ? readFileSync(place) : readlinkSync(place, "buffer")));
      if (!bytes) continue;
      const kind = stat.isFile() ? (stat.mode & 0o100 ? "executable" : "file") : "link";
      if (isSnapshot(bytes)) this.leftOut.push({ path, reason: "it is a snapshot itself" });
      else yield { path, bytes, kind, redacted: 0 };
    }
  }

  private attempt<Result>(path: string, action: () => Result): Result | undefined {
    try {
      return action();
    } catch (error) {
      const code = errorCode(error);
      if (!code) throw error;
      if (code !== "ENOENT" && code !== "ENOTDIR") this.leftOut.push({ path, reason: `it cannot be read (${code})` });
      else if (path.includes("\ufffd")) this.leftOut.push({ path, reason: "its name is not UTF-8" });
      return undefined;
    }
  }
}

function objection(path: string, stat: Stats): string | undefined {
  if (!stat.isFile() && !stat.isSymbolicLink()) return "it is not a regular file";
  if (stat.size > LARGEST_FILE) return "it is over 500 MiB";
  const fault = pathFault(path);
  return fault && `its name ${fault}`;
}
