import { homedir } from "node:os";
import { join, resolve } from "node:path";

export function userHomeOf(env: NodeJS.ProcessEnv): string {
  return (process.platform === "win32" ? env.USERPROFILE : env.HOME) || homedir();
}

export function homeOf(env: NodeJS.ProcessEnv): string {
  // No shell expands the tilde when the variable is set in Claude Code's settings.
  const chosen = env.DAYBOOK_HOME?.replace(/^~(?=$|[\\/])/, () => userHomeOf(env));
  return resolve(chosen || join(userHomeOf(env), ".daybook"));
}
