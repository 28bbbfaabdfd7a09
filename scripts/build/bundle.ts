import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type BuildOptions, build } from "esbuild";
import { CHECKOUT } from "../host/claude.ts";

/** The command line's entry, and the parts that it loads. */
const PARTS = {
  commands: "src/cli/commands.ts",
  mcp: "src/mcp/server.ts",
  rescue: "src/cli/rescue.ts",
};

// CommonJS starts quicker than a module. Libraries stay outside: plugin/ holds our code only.
const COMMON: BuildOptions = {
  ...{ absWorkingDir: CHECKOUT, bundle: true, platform: "node", target: "node20", format: "cjs" },
  ...{ packages: "external", outExtension: { ".js": ".cjs" }, charset: "ascii", logLevel: "warning" },
  define: { "import.meta.dirname": "__dirname", "import.meta.filename": "__filename" },
};

export async function bundle(folder: string): Promise<void> {
  const lib = { ...COMMON, outdir: join(folder, "lib") };
  await Promise.all([
    build({ ...lib, entryPoints: { daybook: "src/cli/main.ts" }, banner: { js: "#!/usr/bin/env node" } }),
    build({ ...lib, entryPoints: PARTS }),
    ...hookScripts().map(([eventName, name]) => {
      const handler = name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
      const contents = `import { runHook } from "./run.ts"; import { ${handler} } from "./${name}.ts"; runHook("${eventName}", ${handler});`;
      const stdin = { contents, resolveDir: join(CHECKOUT, "hooks"), sourcefile: "entry.ts" };
      return build({ ...COMMON, stdin, outfile: join(folder, "hooks", `${name}.cjs`) });
    }),
  ]);
}

/** Each event with the name of its script, as hooks.json has them. */
function hookScripts(): [string, string][] {
  const { hooks } = JSON.parse(readFileSync(join(CHECKOUT, "hooks", "hooks.json"), "utf8"));
  return Object.entries(hooks).map(([eventName, groups]) => [
    eventName,
    /([\w-]+)\.cjs/.exec(JSON.stringify(groups))?.[1] ?? "",
  ]);
}
