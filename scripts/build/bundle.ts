import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type BuildOptions, build } from "esbuild";
import { CHECKOUT } from "../host/claude.ts";

/** The parts that the command line's entry loads. */
const PARTS = {
  commands: "src/cli/commands.ts",
  search: "src/cli/quick-search.ts",
  statusline: "src/cli/quick-statusline.ts",
  pfm: "src/cli/pfm/main.ts",
  rescue: "src/cli/rescue.ts",
};

// CommonJS starts quicker than a module. Libraries stay outside: plugin/ holds our code only.
const COMMON: BuildOptions = {
  ...{ absWorkingDir: CHECKOUT, bundle: true, platform: "node", target: "node20", format: "cjs" },
  ...{ packages: "external", outExtension: { ".js": ".cjs" }, charset: "ascii", logLevel: "warning" },
  // `launch` runs a bundle as a script, which has `require` and no `import()`.
  supported: { "dynamic-import": false },
  define: { "import.meta.dirname": "__dirname", "import.meta.filename": "__filename" },
};

export async function bundle(folder: string): Promise<void> {
  const lib = { ...COMMON, outdir: join(folder, "lib") };
  const fromText = (contents: string, outfile: string): Promise<unknown> =>
    build({
      ...COMMON,
      stdin: { contents, resolveDir: CHECKOUT, sourcefile: "entry.ts" },
      outfile: join(folder, outfile),
    });
  await Promise.all([
    build({ ...lib, entryPoints: { daybook: "src/cli/main.ts" }, banner: { js: "#!/usr/bin/env node" } }),
    build({ ...lib, entryPoints: PARTS }),
    bundlePage(join(folder, "web")),
    ...hookScripts().flatMap(([eventName, name]) => {
      const handler = name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
      const imports = `import { runHook } from "./hooks/run.ts"; import { ${handler} } from "./hooks/${name}.ts";`;
      return [
        fromText(`${imports} runHook("${eventName}", ${handler});`, `lib/hook-${name}.cjs`),
        fromText(`import { launch } from "./src/launch.ts"; launch("hook-${name}");`, `hooks/${name}.cjs`),
      ];
    }),
  ]);
}

/** The dashboard's page. Its libraries stay bare imports, which the server's import map leads to the installed files. */
export async function bundlePage(folder: string): Promise<void> {
  await build({
    ...{ absWorkingDir: join(CHECKOUT, "src/web/page"), outdir: folder, bundle: true, format: "esm", target: "es2023" },
    ...{ packages: "external", charset: "ascii", logLevel: "warning", loader: { ".svg": "copy" } },
    entryPoints: [
      { in: "main.tsx", out: "app" },
      { in: "style/index.css", out: "app" },
      { in: "icon.svg", out: "icon" },
    ],
  });
}

/** Each event with the name of its script, as hooks.json has them. */
function hookScripts(): [string, string][] {
  const { hooks } = JSON.parse(readFileSync(join(CHECKOUT, "hooks", "hooks.json"), "utf8"));
  return Object.entries(hooks).map(([eventName, groups]) => [
    eventName,
    /([\w-]+)\.cjs/.exec(JSON.stringify(groups))?.[1] ?? "",
  ]);
}
