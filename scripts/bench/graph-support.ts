import { mkdirSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { execaSync } from "execa";
import { PLUGIN_ROOT } from "../../src/self.ts";

const made: string[] = [];

export function removeWorkFolders(): void {
  for (const folder of made.splice(0)) rmSync(folder, { recursive: true, force: true });
}
process.once("exit", removeWorkFolders);

/** A folder that is removed when the benchmark ends. */
export function workFolder(parent: string = tmpdir()): string {
  mkdirSync(parent, { recursive: true });
  const folder = realpathSync(mkdtempSync(join(parent, "daybook-bench-")));
  made.push(folder);
  return folder;
}

/** Unpacks a published package with npm's own client, running none of its scripts. */
export function fetchPackage(specifier: string): string {
  const folder = workFolder();
  const { stdout } = execaSync("npm", ["pack", specifier, "--ignore-scripts", "--silent"], { cwd: folder });
  execaSync("tar", ["-xzf", stdout.trim()], { cwd: folder });
  return join(folder, "package");
}

/** Bundles code as the plugin's is, inside the checkout so that it finds the libraries. Imports start at the root. */
export async function bundle(contents: string): Promise<string> {
  const { build } = await import("esbuild");
  const outfile = join(workFolder(join(PLUGIN_ROOT, "node_modules", ".cache")), "lib", "daybook.cjs");
  await build({
    stdin: { contents, resolveDir: PLUGIN_ROOT },
    define: { "import.meta.filename": "__filename", "import.meta.dirname": "__dirname" },
    ...{ outfile, bundle: true, platform: "node", format: "cjs", packages: "external" },
  });
  return outfile;
}

/** The command line, with the code verbs alone. */
export const CODE_PROGRAM = `
  import { makeProgram, runProgram } from "./src/cli/program.ts";
  import { fail } from "./src/cli/terminal.ts";
  import { CODE_VERBS } from "./src/verbs/code.ts";
  runProgram(makeProgram(CODE_VERBS), process.argv.slice(2)).catch(fail);`;
