import { homedir } from "node:os";
import { join, resolve } from "node:path";

export function userHomeOf(env: NodeJS.ProcessEnv): string {
  return (process.platform === "win32" ? env.USERPROFILE : env.HOME) || homedir();
}

export function withTildeExpanded(path: string, env: NodeJS.ProcessEnv): string {
  return path.replace(/^~(?=$|[\\/])/, () => userHomeOf(env));
}

export function homeOf(env: NodeJS.ProcessEnv): string {
  // No shell expands the tilde when the variable is set in Claude Code's settings.
  const chosen = withTildeExpanded(env.DAYBOOK_HOME ?? "", env);
  return resolve(chosen || join(userHomeOf(env), ".daybook"));
}
