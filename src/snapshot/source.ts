import { basename, resolve } from "node:path";
import { statOf } from "../disk/files.ts";
import { pathInside, realPath } from "../disk/paths.ts";
import { DaybookError } from "../errors.ts";
import { version } from "../self.ts";
import { branchOf, findRepository, git, type Repository } from "../store/repository.ts";
import { userHomeOf } from "../store/store.ts";
import type { About, Selection } from "./snapshot.ts";

/** The folder that is packed, scanned or compared. */
export interface Source {
  root: string;
  repository: Repository | undefined;
  env: NodeJS.ProcessEnv;
}

/** The named folder; or else the repository around `cwd`; or else `cwd` itself. */
export function findSource({ cwd, env }: { cwd: string; env: NodeJS.ProcessEnv }, folder?: string): Source {
  const start = realPath(resolve(cwd, folder ?? "."));
  if (!statOf(start)?.isDirectory()) throw new DaybookError(`${start} is not a folder. Check the path.`);
  const repository = findRepository(start, realPath(userHomeOf(env)));
  return { root: folder === undefined ? (repository?.root ?? start) : start, repository, env };
}

/** It names no user, host or absolute path, since a snapshot is made to be passed on. */
export function describe({ root, repository, env }: Source, selection: Selection): About {
  return {
    id: crypto.randomUUID(),
    created: new Date().toISOString().replace(/\.\d+/, ""),
    project: basename(repository?.root ?? root),
    folder: (repository && pathInside(repository.root, root)) ?? "",
    git: repository && {
      commit: git(root, ["rev-parse", "--verify", "--quiet", "HEAD"], env)?.trim(),
      branch: branchOf(repository),
      dirty: Boolean(git(root, ["status", "--porcelain", "--", "."], env)),
    },
    environment: { system: `${process.platform} ${process.arch}`, node: process.versions.node, daybook: version() },
    selection,
    leftOut: [],
  };
}
