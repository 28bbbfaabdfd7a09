import { createRequire } from "node:module";
import { basename, join } from "node:path";
import manifest from "../plugin.json" with { type: "json" };
import { readOwnJson, statOf } from "./disk/files.ts";
import { upwards } from "./disk/paths.ts";

/** Every bundle lies one folder below the plugin's root, as this file does below the checkout's. */
export const PLUGIN_ROOT: string = join(import.meta.dirname, "..");

/** The name of the command line's entry, and of the launcher in the home that stands for it. */
export const ENTRY_FILE = "daybook.cjs";
export const PLUGIN_ENTRY: string = join(PLUGIN_ROOT, "lib", ENTRY_FILE);

export const version = (): string => manifest.version;

function quoted(path: string): string {
  if (process.platform === "win32") return `"${path.replaceAll("\\", "/")}"`;
  return /^[\w/.@+-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}

export const commandAt = (entry: string, words: string): string => `node ${quoted(entry)} ${words}`;

/** A command that works as printed: plugin users have no `daybook` on their PATH. */
export function command(words: string): string {
  // Whoever came through the launcher is told of the launcher.
  const [, script = ""] = process.argv;
  return commandAt(basename(script) === ENTRY_FILE ? script : PLUGIN_ENTRY, words);
}

/** Loads a module on the path that needs it, not at start-up. */
export function load<Module>(name: string): Module {
  return createRequire(import.meta.filename)(name);
}

export function missingLibraries(): string[] {
  const wanted = readOwnJson<{ dependencies?: object }>(join(PLUGIN_ROOT, "package.json"))?.dependencies ?? {};
  const folders = [...upwards(PLUGIN_ROOT)];
  return Object.keys(wanted).filter(
    (name) => !folders.some((folder) => statOf(join(folder, "node_modules", name, "package.json"))),
  );
}

export function installRemedy(): string {
  return `Run \`npm ci --ignore-scripts --prefix ${quoted(PLUGIN_ROOT)}\`, then restart Claude Code.`;
}

export function isOurSkill(name: string): boolean {
  const places = [join("skills", name), join("commands", `${name}.md`)];
  return (
    name.startsWith("daybook:") || (/^[\w-]+$/.test(name) && places.some((place) => statOf(join(PLUGIN_ROOT, place))))
  );
}
