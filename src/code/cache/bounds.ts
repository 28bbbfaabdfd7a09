import { tmpdir } from "node:os";
import { dirname } from "node:path";
import { isRunning } from "../../disk/lock.ts";
import { pathInside, realPath } from "../../disk/paths.ts";
import { DaybookError } from "../../errors.ts";
import { type Store, userHomeOf } from "../../store/store.ts";

/** In a background refresh, this variable holds the id of the Claude Code process that it works for. */
export const OWNER = "DAYBOOK_REFRESH_OWNER";
const CHECK_MS = 250;
const CATCH_ALL = /^(desktop|documents|downloads|library|onedrive|dropbox)$/i;

/** Claude Code started in the home folder, or one like it, is no reason to read everything there. */
export function isProjectFolder({ root, env, repository }: Store): boolean {
  const home = realPath(userHomeOf(env));
  if (root === dirname(root) || pathInside(root, home) !== undefined) return false;
  return repository !== undefined || !(CATCH_ALL.test(pathInside(home, root) ?? "") || root === realPath(tmpdir()));
}

/** Makes a check for long work to call often. In a background refresh it throws once the conversation has ended. */
export function ownerWatch({ env }: Store): () => void {
  const owner = Number(env[OWNER]);
  let checked = 0;
  return () => {
    if (!owner || Date.now() - checked < CHECK_MS) return;
    const isFirst = checked === 0;
    checked = Date.now();
    // A small project is done before the second check.
    if (!isFirst && !isRunning(owner))
      throw new DaybookError("the conversation has ended. The next one goes on from here.");
  };
}
