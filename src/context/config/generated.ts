import { closeSync, openSync } from "node:fs";
import { join } from "node:path";
import { readAt } from "../../disk/files.ts";
import { denialsOf, fromStart } from "./deny.ts";
import { reachable } from "./files.ts";
import type { Host } from "./host.ts";

/** Reading a smaller file costs too little to forbid it. */
const WORTH_DENYING = 20_000;
const LOCKFILE = /(?:^|\/)((?:package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|go\.sum|[\w.-]+\.lock))$/;
const BUNDLE = /\.(min\.js|min\.css|js\.map|css\.map)$/;
const MARKED = /@generated\b|\b(?:auto-?generated|generated)\b[^\n]*\n?[^\n]*\bdo not (?:edit|modify)\b/i;
const OUTPUT_FOLDERS = ["dist", "build", "out", "coverage", ".next", ".nuxt", "target", "htmlcov"];

export interface Generated {
  /** From the project's root. */
  glob: string;
  because: string;
  /** Unknown for a folder that git ignores. */
  bytes?: number;
}

/** Generated files that Claude may still read. */
export function findGenerated(host: Host, files: string[]): Generated[] {
  const { root, repository } = host.store;
  const isDenied = denialsOf(host);
  // The settings here reach only what lies below the folder where Claude Code started.
  const isOpen = (file: string): boolean => {
    const name = fromStart(host, file);
    return name !== undefined && !isDenied(name);
  };
  const found = new Map<string, Generated>();
  for (const file of files) {
    const bytes = reachable(join(root, file))?.size ?? 0;
    const kind = bytes >= WORTH_DENYING && isOpen(file) ? kindOf(root, file) : undefined;
    if (kind) found.set(kind.glob, { ...kind, bytes: bytes + (found.get(kind.glob)?.bytes ?? 0) });
  }
  const ignored = OUTPUT_FOLDERS.map((name) => host.nameOf(join(host.start, name))).filter(
    (name) =>
      repository && reachable(join(root, name))?.isDirectory() && !files.some((file) => file.startsWith(`${name}/`)),
  );
  return [
    ...[...found.values()].sort((a, b) => (b.bytes ?? 0) - (a.bytes ?? 0)),
    ...ignored
      .filter((name) => isOpen(`${name}/file`))
      .map((name) => ({ glob: `${name}/**`, because: "build output" })),
  ];
}

function kindOf(root: string, file: string): Generated | undefined {
  const [lockfile, bundle] = [LOCKFILE.exec(file)?.[1], BUNDLE.exec(file)?.[1]];
  if (lockfile) return { glob: `**/${lockfile}`, because: "a lockfile" };
  if (bundle) return { glob: `**/*.${bundle}`, because: "minified code, or a map of it" };
  return MARKED.test(openingOf(join(root, file))) ? { glob: file, because: "it says that it is generated" } : undefined;
}

function openingOf(path: string): string {
  let file: number | undefined;
  try {
    file = openSync(path, "r");
    return readAt(file, 0, 500).toString();
  } catch {
    // What we cannot read, Claude cannot either.
    return "";
  } finally {
    if (file !== undefined) closeSync(file);
  }
}
