import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { buildSync } from "esbuild";
import { parsePfm, serializePfm } from "../../src/pfm/index.ts";
import { scratch } from "../support/scratch.ts";

const root = resolve(import.meta.dirname, "../..");

/** `daybook pfm` alone, bundled as the plugin is: libraries stay outside. */
export const bundle = join(scratch(), "pfm.cjs");
symlinkSync(join(root, "node_modules"), join(dirname(bundle), "node_modules"), "junction");
buildSync({
  stdin: {
    contents: 'import { runPfm } from "./src/cli/pfm/main.ts"; runPfm(process.argv.slice(2));',
    resolveDir: root,
  },
  outfile: bundle,
  bundle: true,
  platform: "node",
  packages: "external",
  define: { "import.meta.filename": "__filename", "import.meta.dirname": "__dirname" },
});

/** An empty working directory, and the command run in it. Words are a list, or a string split at spaces. */
export function workplace() {
  const cwd = scratch();
  const path = (name) => join(cwd, name);
  const run = (words, { input = "", env = {} } = {}) => {
    const args = Array.isArray(words) ? words : words.split(" ");
    const options = { cwd, input, env: { HOME: cwd, TMPDIR: cwd, ...env }, encoding: "utf8", maxBuffer: 1 << 26 };
    const { status, stdout, stderr } = spawnSync(process.execPath, [bundle, ...args], options);
    return { status, stdout, stderr };
  };
  const write = (name, data) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), data);
  };
  const bytes = (name) => readFileSync(path(name));
  return {
    cwd,
    path,
    run,
    write,
    bytes,
    json: (words) => JSON.parse(run(`${words} --json`).stdout),
    document: (name) => parsePfm(bytes(name)),
    files: () => readdirSync(cwd).sort(),
    put(name, sections, meta = {}) {
      const list = Object.entries(sections).map(([name, content]) => ({ name, content }));
      write(name, serializePfm({ meta: new Map(Object.entries(meta)), sections: list }));
    },
  };
}
