import { closeSync, openSync } from "node:fs";
import { basename, join } from "node:path";
import { listFolder, statOf } from "../disk/files.ts";
import { pathInside, realPath } from "../disk/paths.ts";
import { asText, parseObject } from "../json.ts";
import { foldersOfProject } from "../store/identity.ts";
import { formerFolders } from "../store/places.ts";
import { findRepository, git } from "../store/repository.ts";
import { type Store, userHomeOf } from "../store/store.ts";
import { unique } from "../text/prose.ts";
import { linesOf } from "./lines.ts";

/** Claude Code cuts a longer folder name, and adds a hash. */
const LONGEST_NAME = 200;
const MOST_ROWS_TO_CWD = 200;

export interface Transcript {
  conversation: string;
  path: string;
  bytes: number;
  modified: number;
}

export const claudeFolder = (env: NodeJS.ProcessEnv): string =>
  env.CLAUDE_CONFIG_DIR || join(userHomeOf(env), ".claude");

/** The transcripts that Claude Code has for this project, its worktrees and subfolders included; oldest first. */
export function transcriptsOf(store: Store): Transcript[] {
  const listing = store.repository && git(store.root, ["worktree", "list", "--porcelain"], store.env);
  const worktrees = [...(listing ?? "").matchAll(/^worktree (.+)/gm)].map(([, path = ""]) => realPath(path));
  const roots = unique([
    store.root,
    ...worktrees,
    ...foldersOfProject(store.home, store.name),
    ...formerFolders(store.home, store.name),
  ]);
  const prefixes = roots.map((root) => root.replace(/[^a-zA-Z0-9]/g, "-").slice(0, LONGEST_NAME));
  const projects = join(claudeFolder(store.env), "projects");
  // `shop-api` and `shop/api` get the same folder name, so each transcript is asked where it was.
  const isOurs = (cwd: string): boolean => {
    const root = store.repository && statOf(cwd) ? findRepository(cwd)?.root : undefined;
    if (root) return roots.includes(root);
    return roots.some((known) =>
      known === realPath(userHomeOf(store.env)) ? known === cwd : pathInside(known, cwd) !== undefined,
    );
  };
  return listFolder(projects)
    .filter((name) => prefixes.some((prefix) => name.startsWith(prefix)))
    .flatMap((name) => listFolder(join(projects, name)).map((file) => join(projects, name, file)))
    .filter((path) => path.endsWith(".jsonl") && !basename(path).startsWith("agent-"))
    .flatMap((path) => {
      const stat = statOf(path);
      if (!stat?.isFile()) return [];
      const cwd = cwdOf(path, stat.size);
      if (cwd ? !isOurs(realPath(cwd)) : !prefixes.includes(basename(join(path, "..")))) return [];
      return [{ conversation: basename(path, ".jsonl"), path, bytes: stat.size, modified: stat.mtimeMs }];
    })
    .sort((a, b) => a.modified - b.modified);
}

function cwdOf(path: string, size: number): string | undefined {
  let file: number | undefined;
  try {
    file = openSync(path, "r");
    let rows = 0;
    for (const { bytes } of linesOf(file, 0, size)) {
      const cwd = asText(parseObject(bytes.toString())?.cwd);
      if (cwd || ++rows > MOST_ROWS_TO_CWD) return cwd || undefined;
    }
  } catch {
    // Whoever reads it in full reports why it cannot be read.
  } finally {
    if (file !== undefined) closeSync(file);
  }
  return undefined;
}
