import { join } from "node:path";
import { makeFolder, statOf } from "../disk/files.ts";
import { DaybookError } from "../errors.ts";
import { GitFailed, type GitOptions, runGit } from "./git.ts";

/** A branch of its own, so that a remote which holds other things keeps them. */
export const BRANCH = "daybook";
const REF = `refs/heads/${BRANCH}`;
const OUTGOING = "refs/daybook/outgoing";
const GREETING_MS = 90_000;

export interface Entry {
  id: string;
  size: number;
  /** False for a link or a submodule. */
  isFile: boolean;
}

/**
 * A bare copy of the remote. Git only carries bytes here: nothing is checked out, merged or filtered by it,
 * so the user's line ends, attributes and identity have no say, and it cannot write in the store.
 */
export class Mirror {
  private readonly folder: string;
  private readonly remote: string;
  private readonly env: NodeJS.ProcessEnv;

  constructor(folder: string, remote: string, env: NodeJS.ProcessEnv) {
    this.folder = folder;
    this.remote = remote;
    this.env = env;
    makeFolder(folder);
    if (!statOf(join(folder, "objects"))) this.git(["init", "--bare", "--quiet", "--template="]);
  }

  /** The remote's newest commit, fetched; undefined if nothing has been synced to it. */
  fetch(): string | undefined {
    // Tells a damaged mirror, which is made anew, from a remote that is away.
    this.git(["rev-parse", "--git-dir"]);
    if (!this.isPublished()) return undefined;
    this.git(["fetch", "--quiet", "--no-tags", "--", this.remote, `+${REF}:${REF}`]);
    return this.text(["rev-parse", "--verify", REF]);
  }

  /** The newest commit that both descend from, if the mirror has one. */
  commonAncestor(a: string, b: string): string | undefined {
    try {
      return this.text(["merge-base", "--", a, b]);
    } catch (error) {
      if (error instanceof GitFailed) return undefined;
      throw error;
    }
  }

  list(commit: string | undefined): Map<string, Entry> {
    const rows = commit ? this.git(["ls-tree", "-r", "-l", "-z", commit]).toString().split("\0") : [];
    const entries = new Map<string, Entry>();
    for (const row of rows) {
      const [, mode = "", id = "", size, path] = /^(\d+) \w+ (\w+) +(\S+)\t(.+)$/s.exec(row) ?? [];
      if (path) entries.set(path, { id, size: Number(size), isFile: mode.startsWith("100") });
    }
    return entries;
  }

  read(ids: string[]): Map<string, Buffer> {
    const blobs = new Map<string, Buffer>();
    if (ids.length === 0) return blobs;
    const output = this.git(["cat-file", "--batch"], { input: `${[...new Set(ids)].join("\n")}\n` });
    for (let at = 0; at < output.length; ) {
      const start = output.indexOf("\n", at) + 1;
      const [id = "", type, size] = output.toString("latin1", at, start - 1).split(" ");
      if (type !== "blob") throw new GitFailed(`the object ${id} is missing`);
      blobs.set(id, output.subarray(start, start + Number(size)));
      at = start + Number(size) + 1;
    }
    return blobs;
  }

  /** Makes a commit of these changes. Whatever else the parent holds stays in it. */
  commit(parent: string | undefined, changes: Map<string, Buffer | undefined>, message: string, now: Date): string {
    const data = (bytes: Buffer): Buffer[] => [Buffer.from(`data ${bytes.length}\n`), bytes, Buffer.from("\n")];
    const author = `Daybook <daybook@localhost> ${Math.floor(now.getTime() / 1000)} +0000`;
    const input = Buffer.concat([
      Buffer.from(`reset ${OUTGOING}\ncommit ${OUTGOING}\ncommitter ${author}\n`),
      ...data(Buffer.from(`${message}\n`)),
      Buffer.from(parent ? `from ${parent}\n` : ""),
      ...[...changes].flatMap(([path, bytes]) =>
        bytes ? [Buffer.from(`M 100644 inline ${path}\n`), ...data(bytes)] : [Buffer.from(`D ${path}\n`)],
      ),
      Buffer.from("done\n"),
    ]);
    this.git(["fast-import", "--quiet", "--force", "--done"], { input });
    return this.text(["rev-parse", "--verify", OUTGOING]);
  }

  /** Never forced. Gives git's reason if the remote did not take the commit. */
  push(commit: string): string | undefined {
    try {
      this.git(["push", "--quiet", "--no-verify", "--", this.remote, `${commit}:${REF}`]);
      return undefined;
    } catch (error) {
      if (error instanceof GitFailed) return error.reason;
      throw error;
    }
  }

  private isPublished(): boolean {
    try {
      const refs = this.text(["ls-remote", "--", this.remote, REF], { timeout: GREETING_MS });
      return refs.split("\n").some((line) => line.endsWith(`\t${REF}`));
    } catch (error) {
      if (!(error instanceof GitFailed)) throw error;
      throw new DaybookError(
        `the remote ${this.remote} cannot be reached (${error.reason}). Nothing was lost. Check the address, the network and your git credentials, then sync again.`,
      );
    }
  }

  private git(args: string[], options?: GitOptions): Buffer {
    return runGit(this.folder, this.env, args, options);
  }

  private text(args: string[], options?: GitOptions): string {
    return this.git(args, options).toString().trim();
  }
}
