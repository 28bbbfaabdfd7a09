import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import { readBytes, statOf } from "../disk/files.ts";
import { realPath, upwards } from "../disk/paths.ts";
import { load } from "../self.ts";
import { userHomeOf } from "./home.ts";

/** What git's own files say. Reading them is quicker than running git, and works without it. */
export interface Repository {
  /** The top folder of this worktree. */
  root: string;
  gitDir: string;
  /** The git folder that all worktrees share. */
  commonDir: string;
}

const readLine = (path: string): string | undefined => readBytes(path)?.toString().trim();

export function findRepository(start: string, userHome?: string): Repository | undefined {
  for (const root of upwards(start)) {
    // A dotfiles repository in the home folder does not own every folder below it.
    if (root === userHome && root !== start) return undefined;
    const dotGit = join(root, ".git");
    const stat = statOf(dotGit);
    if (!stat) continue;
    const gitDir = stat.isFile() ? resolve(root, readLine(dotGit)?.replace(/^gitdir:\s*/, "") ?? "") : dotGit;
    if (!statOf(join(gitDir, "HEAD"))) continue;
    return { root, gitDir, commonDir: realPath(resolve(gitDir, readLine(join(gitDir, "commondir")) ?? ".")) };
  }
  return undefined;
}

/** The main checkout's folder, whichever worktree we are in. */
export function mainFolder({ root, commonDir }: Repository): string {
  if (basename(commonDir) === ".git") return dirname(commonDir);
  return commonDir.endsWith(".git") ? commonDir : root;
}

export function branchOf({ gitDir }: Repository): string | undefined {
  return /^ref: refs\/heads\/(.+)/.exec(readLine(join(gitDir, "HEAD")) ?? "")?.[1];
}

/** Remotes as `host/owner/name`, with no scheme, port or credentials; and those that are folders on this machine. */
export function remotesOf(
  repository: Repository,
  names = ["origin", "upstream"],
): { hosted: string[]; local: string[] } {
  const remotes = { hosted: [] as string[], local: [] as string[] };
  let inRemote = false;
  for (const line of (readLine(join(repository.commonDir, "config")) ?? "").split("\n")) {
    if (/^\s*\[/.test(line)) inRemote = names.includes(/^\s*\[remote "(.*?)"/.exec(line)?.[1] ?? "");
    const url = inRemote ? /^\s*url\s*=\s*"?(.*?)"?\s*$/.exec(line)?.[1]?.replace(/^file:\/\//, "") : undefined;
    if (!url) continue;
    const hosted = isAbsolute(url) ? null : /^(?:\w+:\/\/)?(?:.*@)?([^/:]+)(?::\d+\/|:|(?<=\/\/.*)\/)(.+)/.exec(url);
    if (hosted) remotes.hosted.push(`${hosted[1]}/${hosted[2]?.replace(/^\/|(\.git)?\/?$/g, "")}`.toLowerCase());
    else remotes.local.push(realPath(resolve(mainFolder(repository), url)));
  }
  return remotes;
}

/** Git's output, or undefined if git is missing, fails or takes too long. */
export function git(folder: string, args: string[], env: NodeJS.ProcessEnv): string | undefined {
  const { spawnSync } = load<typeof import("node:child_process")>("node:child_process");
  // Inside a git hook these would point at another repository.
  const { GIT_DIR: _dir, GIT_WORK_TREE: _tree, GIT_INDEX_FILE: _index, ...rest } = env;
  const result = spawnSync("git", ["-c", "core.fsmonitor=false", "-C", folder, ...args], {
    env: { ...rest, GIT_OPTIONAL_LOCKS: "0" },
    encoding: "utf8",
    timeout: 5000,
    maxBuffer: 64 << 20,
    windowsHide: true,
  });
  return result.status === 0 ? result.stdout : undefined;
}

export function firstCommit(repository: Repository, env: NodeJS.ProcessEnv): string | undefined {
  // A shallow clone's oldest commit is not the repository's first.
  if (statOf(join(repository.commonDir, "shallow"))) return undefined;
  return (
    git(repository.root, ["rev-list", "--max-parents=0", "--first-parent", "HEAD", "--"], env)?.trim() || undefined
  );
}

/** A conversation stays with the project that it began in, but follows Claude into another of its worktrees. */
export function sameProjectOr(began: string, now: string, env: NodeJS.ProcessEnv = process.env): string {
  if (!now || began === now) return began;
  const userHome = realPath(userHomeOf(env));
  const [first, second] = [began, now].map((folder) => findRepository(realPath(folder), userHome)?.commonDir);
  return first && first === second ? now : began;
}
