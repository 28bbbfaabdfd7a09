import { join } from "node:path";
import { linkStat } from "../code/source.ts";
import { readBytes, readOwnJson, statOf } from "../disk/files.ts";
import { pathInside, realPath } from "../disk/paths.ts";
import { DaybookError } from "../errors.ts";
import type { Change } from "../store/change.ts";
import { git } from "../store/repository.ts";
import type { Store } from "../store/store.ts";
import { MarkedFile } from "./block.ts";
import type { Target } from "./targets.ts";

const MAX_FILE_BYTES = 8 << 20;

/** A target's file as it stands. */
export interface Connection {
  /** With links resolved: CLAUDE.md is often a link to AGENTS.md. */
  path: string;
  /** Undefined if there is no such file. */
  marked: MarkedFile | undefined;
}

export function openConnection(store: Store, target: Target): Connection {
  const path = realPath(join(store.root, target.file));
  const route = pathInside(store.root, path);
  if (!route || /(^|\/)\.git\//i.test(route) || !/\.(md|mdc|markdown|txt)$|rules$/i.test(route)) {
    throw new DaybookError(
      `it is a link to ${path}, which is no document of this project. Replace the link with a file.`,
    );
  }
  const stat = statOf(path);
  if (!stat && linkStat(path)) throw new DaybookError("it is a link to nothing. Remove the link, or make its file.");
  if (stat && !stat.isFile()) throw new DaybookError("it is not an ordinary file. Move it away.");
  if (stat && stat.size > MAX_FILE_BYTES) throw new DaybookError("it is over 8 MB, which no agent loads. Shorten it.");
  const bytes = readBytes(path);
  return { path, marked: bytes && new MarkedFile(bytes) };
}

/** Which files the user has let private notes into. Not kept in the file, where a clone could say yes for them. */
export class Consents {
  private readonly store: Store;
  private readonly path: string;
  private readonly answers: Record<string, boolean>;

  constructor(store: Store) {
    this.store = store;
    this.path = join(store.state, "connections.json");
    this.answers = readOwnJson(this.path) ?? {};
  }

  /** With no answer, only a file that git ignores gets them: any other may be committed next. */
  allowsPrivate(file: string): boolean {
    return this.answers[file] ?? this.isIgnored(file);
  }

  record(change: Change, file: string, answer: boolean | undefined): void {
    if (this.answers[file] === answer) return;
    if (answer === undefined) delete this.answers[file];
    else this.answers[file] = answer;
    change.write(this.path, JSON.stringify(this.answers));
  }

  private isIgnored(file: string): boolean {
    const { repository, root, env } = this.store;
    return repository !== undefined && git(root, ["check-ignore", "--quiet", "--", file], env) !== undefined;
  }
}
