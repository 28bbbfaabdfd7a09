import { chmodSync } from "node:fs";
import { join } from "node:path";
import { readBytes, writeAtomic } from "../disk/files.ts";
import { errorCode } from "../errors.ts";
import { commandAt, ENTRY_FILE, PLUGIN_ENTRY } from "../self.ts";
import { checkFormat, createHome, UnknownFormat } from "../store/format.ts";
import { homeOf } from "../store/home.ts";

/** A script and not a link, which Windows allows only with special rights. */
const SCRIPT = `#!/usr/bin/env node
// Runs the Daybook that was last started. Daybook rewrites this file.
const entry = ${JSON.stringify(PLUGIN_ENTRY)};
if (require("node:fs").existsSync(entry)) {
  process.env.DAYBOOK_HOME ||= __dirname;
  require(entry);
} else {
  console.error(
    \`error: Daybook is no longer at \${entry}. Start Claude Code once with the plugin installed, and this command works again. Your notes in \${__dirname} are untouched.\`,
  );
  process.exitCode = 1;
}
`;

/**
 * Points the home's launcher at this copy of Daybook, and gives its path, which outlasts an update of the plugin. It lies
 * outside the shelves, where no sync, export or import reaches. A home that cannot be written gives the plugin's own path.
 */
export function keepLauncher(env: NodeJS.ProcessEnv): string {
  const home = homeOf(env);
  const path = join(home, ENTRY_FILE);
  try {
    if (!checkFormat(home)) createHome(home);
    if (readBytes(path)?.toString() !== SCRIPT) {
      writeAtomic(path, SCRIPT);
      chmodSync(path, 0o700);
    }
    return path;
  } catch (error) {
    if (errorCode(error) || error instanceof UnknownFormat) return PLUGIN_ENTRY;
    throw error;
  }
}

/** A command for the user to keep in a settings file. */
export const stableCommand = (env: NodeJS.ProcessEnv, words: string): string => commandAt(keepLauncher(env), words);
