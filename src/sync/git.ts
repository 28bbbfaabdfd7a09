import { spawnSync } from "node:child_process";
import { isatty } from "node:tty";
import { DaybookError, errorCode } from "../errors.ts";
import { redact } from "../secrets/index.ts";
import { oneLine } from "../text/prose.ts";

const TIMEOUT_MS = 600_000;
/** The user's own settings are needed to reach the remote. These are the ones that must not apply. */
const OVERRIDES = [
  "core.fsmonitor=false",
  "core.ignoreCase=false",
  "gc.autoDetach=false",
  "maintenance.autoDetach=false",
  "protocol.ext.allow=never",
  "push.gpgSign=false",
  "push.followTags=false",
  "push.negotiate=false",
  "push.pushOption=",
  "push.recurseSubmodules=no",
  "fetch.recurseSubmodules=no",
];
/** Inside a git hook these point at another repository. */
const REPOSITORY_VARIABLE =
  /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|NAMESPACE|PREFIX|QUARANTINE_PATH|SHALLOW_FILE|GRAFT_FILE|.*OBJECT_DIRECTOR.*)$/;

export class GitFailed extends DaybookError {
  /** What git said, on one line. */
  readonly reason: string;

  constructor(reason: string) {
    super(`git failed: ${reason}. Nothing was lost. Mend that, then sync again.`);
    this.reason = reason;
  }
}

export interface GitOptions {
  input?: Buffer | string;
  timeout?: number;
}

/** Runs git on a bare repository, with none of the user's hooks. */
export function runGit(folder: string, env: NodeJS.ProcessEnv, args: string[], options: GitOptions = {}): Buffer {
  const settings = [...OVERRIDES, `core.hooksPath=${folder}/no-hooks`].flatMap((setting) => ["-c", setting]);
  const inherited = Object.fromEntries(Object.entries(env).filter(([name]) => !REPOSITORY_VARIABLE.test(name)));
  const { status, stdout, stderr, error } = spawnSync("git", [...settings, `--git-dir=${folder}`, ...args], {
    // With no terminal, nobody would see a question about a password.
    env: { ...inherited, GIT_DEFAULT_HASH: "sha1", LC_ALL: "C", ...(!isatty(0) && { GIT_TERMINAL_PROMPT: "0" }) },
    ...{ cwd: folder, timeout: TIMEOUT_MS, maxBuffer: Infinity, windowsHide: true },
    ...options,
  });
  if (status === 0) return stdout;
  if (errorCode(error) === "ENOENT") throw new DaybookError("sync needs git, which is not on the PATH. Install it.");
  if (errorCode(error) === "ETIMEDOUT") throw new GitFailed("there was no answer in time");
  const said = String(stderr ?? "")
    .split(/\n\s*\n/)[0]
    ?.replace(/^hint:.*|^(fatal|error): /gm, "");
  throw new GitFailed(oneLine(redact(said || error?.message || "it was stopped"), 400).replace(/\.$/, ""));
}
