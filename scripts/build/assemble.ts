import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import manifest from "../../plugin.json" with { type: "json" };
import { CHECKOUT } from "../host/claude.ts";

const COPIED = ["skills", "commands", "template", "hooks/hooks.json", "LICENSE"];

interface Lockfile {
  packages: Record<string, { dev?: boolean; devOptional?: boolean }>;
}

const readJson = <T>(name: string): T => JSON.parse(readFileSync(join(CHECKOUT, name), "utf8"));

/** Adds to the bundles all else that Claude Code installs. */
export function assemble(folder: string): void {
  const write = (name: string, value: object): void => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), `${JSON.stringify(value, null, 2)}\n`);
  };
  for (const name of COPIED) cpSync(join(CHECKOUT, name), join(folder, name), { recursive: true });
  write(".claude-plugin/plugin.json", manifest);
  // biome-ignore lint/suspicious/noTemplateCurlyInString: Claude Code fills it in
  const entry = "${CLAUDE_PLUGIN_ROOT}/lib/daybook.cjs";
  write(".mcp.json", { mcpServers: { memory: { command: "node", args: [entry, "mcp"] } } });

  const { name, version } = manifest;
  const { dependencies, engines } = readJson<{ dependencies: object; engines: object }>("package.json");
  write("package.json", { name, version, private: true, engines, dependencies });
  // The same versions that the tests ran with.
  const runtime = Object.entries(readJson<Lockfile>("package-lock.json").packages).filter(
    ([path, entry]) => path && !entry.dev && !entry.devOptional,
  );
  const packages = { "": { name, version, engines, dependencies }, ...Object.fromEntries(runtime) };
  write("package-lock.json", { name, version, lockfileVersion: 3, requires: true, packages });
}
