import { chmodSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { assemble } from "./build/assemble.ts";
import { bundle } from "./build/bundle.ts";
import { buildLibrary } from "./build/library.ts";
import { referencePages } from "./build/reference.ts";
import { CHECKOUT, PLUGIN } from "./host/claude.ts";

function filesIn(folder: string): Map<string, string> {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = entries
    .map((entry) => join(entry.parentPath, entry.name))
    .filter((path) => !relative(folder, path).startsWith("node_modules"));
  return new Map(paths.map((path) => [relative(folder, path), readFileSync(path, "utf8")]));
}

async function build(folder: string): Promise<void> {
  await bundle(folder);
  await buildLibrary(folder);
  assemble(folder);
}

if (process.argv.includes("--check")) {
  const scratch = mkdtempSync(join(tmpdir(), "daybook-build-"));
  await build(scratch);
  const [fresh, committed] = [filesIn(scratch), filesIn(PLUGIN)];
  rmSync(scratch, { recursive: true });
  const differing = [...new Set([...fresh.keys(), ...committed.keys()])].filter(
    (file) => fresh.get(file) !== committed.get(file),
  );
  for (const [file, text] of referencePages())
    if (readFileSync(join(CHECKOUT, file), "utf8") !== text) differing.push(file);
  if (differing.length > 0) {
    console.error(`These differ from a fresh build: ${differing.join(", ")}. Run \`npm run build\` and commit them.`);
    process.exitCode = 1;
  }
} else {
  rmSync(PLUGIN, { recursive: true, force: true });
  await build(PLUGIN);
  // `npm install -g .` links to this very file.
  chmodSync(join(PLUGIN, "lib", "daybook.cjs"), 0o755);
  for (const [file, text] of referencePages()) writeFileSync(join(CHECKOUT, file), text);
}
