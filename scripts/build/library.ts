import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { execaSync } from "execa";
import { CHECKOUT } from "../host/claude.ts";

const ENTRY = "src/pfm/library.ts";

/** `daybook/pfm`, with its types. One CommonJS file serves `import` and `require`, so its classes exist once. */
export async function buildLibrary(folder: string): Promise<void> {
  const library = join(folder, "library");
  await build({
    ...{ absWorkingDir: CHECKOUT, entryPoints: [ENTRY], outfile: join(library, "pfm.cjs"), bundle: true },
    ...{ platform: "node", target: "node20", format: "cjs", packages: "external", logLevel: "warning" },
    define: { "import.meta.dirname": "__dirname", "import.meta.filename": "__filename" },
  });
  const config = join(library, "tsconfig.json");
  const compilerOptions = {
    ...{
      noEmit: false,
      declaration: true,
      emitDeclarationOnly: true,
      rootDir: CHECKOUT,
      outDir: join(library, "types"),
    },
    typeRoots: [join(CHECKOUT, "node_modules/@types")],
  };
  writeFileSync(
    config,
    JSON.stringify({ extends: join(CHECKOUT, "tsconfig.json"), compilerOptions, include: [join(CHECKOUT, ENTRY)] }),
  );
  execaSync("tsc", ["-p", config], { cwd: CHECKOUT, preferLocal: true });
  rmSync(config);
}
